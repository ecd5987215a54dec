import type { Json } from '../builder/model/json.js';
/** The schema must be one that compiles. `hostTypes` are the host's own field types. */
export declare function answerTypes(schema: Json, hostTypes?: string[]): string;
