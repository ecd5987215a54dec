import { QuireError, errorFrom } from '../error.js';
import type { SchemaError } from '../generated/engine-exports.js';
import type { Glue } from '../generated/engine.js';
import { type FormSource, Instance } from './instance.js';

/** The wasm stopped in the middle of a call. */
export class Trap extends QuireError {
  constructor(cause: unknown) {
    super('limit', 'The engine had to stop, most likely because this needs more memory than it has.', cause);
  }
}

const isSchemaError = (thrown: unknown): thrown is SchemaError =>
  (thrown as Partial<SchemaError> | null)?.kind === 'SchemaError';

/** Keeps a sound instance of the wasm. Nothing else holds one, so one that is let go is collected. */
export class Runtime {
  readonly #createGlue: () => Glue;
  readonly #carriedWasm: () => Promise<object>;
  #started: Promise<void> | undefined;
  #module!: WebAssembly.Module;
  #instance: Instance | undefined;

  constructor(createGlue: () => Glue, carriedWasm: () => Promise<object>) {
    this.#createGlue = createGlue;
    this.#carriedWasm = carriedWasm;
  }

  start(wasm?: object): Promise<void> {
    return (this.#started ??= this.#load(wasm).catch((cause: unknown) => {
      this.#started = undefined;
      const message =
        "WebAssembly cannot be compiled here. Allow 'wasm-unsafe-eval', or pass quire-form/engine.wasm to init().";
      throw new QuireError('noWebAssembly', message, cause);
    }));
  }

  /** For a caller that cannot wait. The first `call` makes the instance. */
  startWith(module: WebAssembly.Module): void {
    this.#module = module;
    this.#started = Promise.resolve();
  }

  async #load(wasm: object | undefined): Promise<void> {
    this.#instance = await Instance.load(this.#createGlue, wasm ?? (await this.#carriedWasm()));
    this.#module = this.#instance.glue.module();
  }

  /** After `start`. `use` must do nothing but call the wasm, since whatever else it throws counts as a trap. */
  call<Result>(use: (instance: Instance) => Result): Result {
    try {
      return use((this.#instance ??= Instance.of(this.#createGlue, this.#module)));
    } catch (error) {
      if (isSchemaError(error)) throw errorFrom(error);
      // A trap unwinds nothing: the wasm's stack and heap are left as they were at that moment.
      this.#instance = undefined;
      throw new Trap(error);
    } finally {
      if (this.#instance?.isBloated) this.#instance = undefined;
    }
  }

  free(source: FormSource): void {
    try {
      this.#instance?.free(source);
    } catch {
      // The form goes with its instance.
      this.#instance = undefined;
    }
  }
}
