var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Runtime: () => Runtime,
  Trap: () => Trap
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../error.js");
var import_instance = require("./instance.js");
class Trap extends import_error.QuireError {
  constructor(cause) {
    super("limit", "The engine had to stop, most likely because this needs more memory than it has.", cause);
  }
}
const isSchemaError = (thrown) => thrown?.kind === "SchemaError";
class Runtime {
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
    return this.#started ??= this.#load(wasm).catch((cause) => {
      this.#started = void 0;
      const message = "WebAssembly cannot be compiled here. Allow 'wasm-unsafe-eval', or pass quire-form/engine.wasm to init().";
      throw new import_error.QuireError("noWebAssembly", message, cause);
    });
  }
  /** For a caller that cannot wait. The first `call` makes the instance. */
  startWith(module2) {
    this.#module = module2;
    this.#started = Promise.resolve();
  }
  async #load(wasm) {
    this.#instance = await import_instance.Instance.load(this.#createGlue, wasm ?? await this.#carriedWasm());
    this.#module = this.#instance.glue.module();
  }
  /** After `start`. `use` must do nothing but call the wasm, since whatever else it throws counts as a trap. */
  call(use) {
    try {
      return use(this.#instance ??= import_instance.Instance.of(this.#createGlue, this.#module));
    } catch (error) {
      if (isSchemaError(error))
        throw (0, import_error.errorFrom)(error);
      this.#instance = void 0;
      throw new Trap(error);
    } finally {
      if (this.#instance?.isBloated)
        this.#instance = void 0;
    }
  }
  free(source) {
    try {
      this.#instance?.free(source);
    } catch {
      this.#instance = void 0;
    }
  }
}
