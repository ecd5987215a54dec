import type { Values } from '../types.js';
import type { StandardResult, Verdict } from './api.js';
type Verify = (submission: {
    values: Values;
}) => Verdict;
/** `input` is the body that a form posts, or just its answers. */
export declare function validate(verify: Verify, input: unknown): StandardResult<Values>;
export {};
