import type { FormParts } from './parts.js';
export declare class Drafts {
    #private;
    /** Restores the draft, if there is one. */
    constructor({ core, options, view }: FormParts, name: string, claimName: () => string, signal: AbortSignal);
    /** Writing waits a moment, so that it is not part of a keystroke. Leaving the page flushes it. */
    saveSoon(): void;
    /** A schema with another alias has another draft, which is where a reload will look. */
    followAlias(): void;
    flush(): void;
    /** Returns whether it was written. */
    save(): boolean;
    clear(): void;
}
