import type { Wiring } from './effects.js';
import type { Edition } from './parts.js';
export declare class Revisions {
    #private;
    constructor(wiring: Wiring, signal: AbortSignal);
    /** Changes go in the order of their calls. One that fails leaves the form as it was. */
    make(change: Partial<Edition>): Promise<void>;
    /** A thank-you stays until the form is reset. */
    drawOnceAtRest(): Promise<void>;
}
