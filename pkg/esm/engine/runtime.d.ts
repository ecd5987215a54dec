import { QuireError } from '../error.js';
import type { Glue } from '../generated/engine.js';
import { type FormSource, Instance } from './instance.js';
/** The wasm stopped in the middle of a call. */
export declare class Trap extends QuireError {
    constructor(cause: unknown);
}
/** Keeps a sound instance of the wasm. Nothing else holds one, so one that is let go is collected. */
export declare class Runtime {
    #private;
    constructor(createGlue: () => Glue, carriedWasm: () => Promise<object>);
    start(wasm?: object): Promise<void>;
    /** For a caller that cannot wait. The first `call` makes the instance. */
    startWith(module: WebAssembly.Module): void;
    /** After `start`. `use` must do nothing but call the wasm, since whatever else it throws counts as a trap. */
    call<Result>(use: (instance: Instance) => Result): Result;
    free(source: FormSource): void;
}
