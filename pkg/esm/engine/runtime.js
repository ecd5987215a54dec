import { QuireError, errorFrom } from '../error.js';
import { Instance } from './instance.js';
/** The wasm stopped in the middle of a call. */
export class Trap extends QuireError {
    constructor(cause) {
        super('limit', 'The engine had to stop, most likely because this needs more memory than it has.', cause);
    }
}
const isSchemaError = (thrown) => thrown?.kind === 'SchemaError';
/** Keeps a sound instance of the wasm. Nothing else holds one, so one that is let go is collected. */
export class Runtime {
    #createGlue;
    #carriedWasm;
    #started;
    #module;
    #instance;
    constructor(createGlue, carriedWasm) {
        this.#createGlue = createGlue;
        this.#carriedWasm = carriedWasm;
    }
    start(wasm) {
        return (this.#started ??= this.#load(wasm).catch((cause) => {
            this.#started = undefined;
            const message = "WebAssembly cannot be compiled here. Allow 'wasm-unsafe-eval', or pass quire-form/engine.wasm to init().";
            throw new QuireError('noWebAssembly', message, cause);
        }));
    }
    /** For a caller that cannot wait. The first `call` makes the instance. */
    startWith(module) {
        this.#module = module;
        this.#started = Promise.resolve();
    }
    async #load(wasm) {
        this.#instance = await Instance.load(this.#createGlue, wasm ?? (await this.#carriedWasm()));
        this.#module = this.#instance.glue.module();
    }
    /** After `start`. `use` must do nothing but call the wasm, since whatever else it throws counts as a trap. */
    call(use) {
        try {
            return use((this.#instance ??= Instance.of(this.#createGlue, this.#module)));
        }
        catch (error) {
            if (isSchemaError(error))
                throw errorFrom(error);
            // A trap unwinds nothing: the wasm's stack and heap are left as they were at that moment.
            this.#instance = undefined;
            throw new Trap(error);
        }
        finally {
            if (this.#instance?.isBloated)
                this.#instance = undefined;
        }
    }
    free(source) {
        try {
            this.#instance?.free(source);
        }
        catch {
            // The form goes with its instance.
            this.#instance = undefined;
        }
    }
}
