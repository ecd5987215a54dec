import type { Failure, Outcome } from '../generated/wire.js';
import type { Core } from './core.js';
/** The one thing that the form is waiting for. */
export declare class Tasks {
    #private;
    /** What the last task threw. */
    lastError: unknown;
    constructor(core: Core);
    /** Answers the effect that carried `ticket` with what `work` gives, or with `failure` if it throws. */
    start(ticket: number, failure: Failure, work: (signal: AbortSignal) => Promise<Outcome>): void;
    abandon(): void;
    get isIdle(): boolean;
    idle(): Promise<void>;
}
/** The signal's own method is missing from Chrome 99. */
export declare function throwIfAborted(signal: AbortSignal | undefined): void;
/**
 * Rejects once `outer` aborts or `limitMs` pass, even if `work` ignores its signal.
 * `work` may call `extend` to start the time again.
 */
export declare function withLimit<Result>(work: (signal: AbortSignal, extend: () => void) => Result | PromiseLike<Result>, outer: AbortSignal, limitMs?: number): Promise<Result>;
