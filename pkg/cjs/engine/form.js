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
  compileForm: () => compileForm
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../error.js");
var import_options = require("./options.js");
var import_runtime = require("./runtime.js");
var import_standard_schema = require("./standard-schema.js");
var import_submission = require("./submission.js");
const DISPOSE = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");
const dropped = typeof FinalizationRegistry === "undefined" ? void 0 : new FinalizationRegistry((free) => free());
class Handle {
  #runtime;
  #source;
  constructor(runtime, source) {
    this.#runtime = runtime;
    this.#source = source;
    dropped?.register(this, runtime.free.bind(runtime, source), this);
  }
  /** Its arguments are made ready first, because whatever `use` throws counts as a trap. */
  call(use) {
    const source = this.#source;
    if (!source)
      throw new import_error.QuireError("disposed", "This form has been disposed of. Compile its schema again.");
    return this.#runtime.call((instance) => use(instance.engineFor(source)));
  }
  dispose() {
    if (this.#source)
      this.#runtime.free(this.#source);
    this.#source = void 0;
    dropped?.unregister(this);
  }
}
const limitVerdict = (message) => ({
  ok: false,
  values: {},
  dropped: [],
  errors: [{ field: null, code: "limit", message }],
  thankYou: { title: "", message: "", redirectUrl: null, rule: null },
  signals: { honeypot: false, elapsedMs: null, tooFast: false },
  hiddenFields: {},
  submissionId: null
});
function verify(handle, submission, given) {
  const [{ body, overLimit }, circumstances] = [(0, import_submission.bodyOf)(submission), (0, import_options.circumstancesOf)(given)];
  try {
    const verdict = handle.call((engine) => engine.verify(body, circumstances));
    const isClosed = verdict.errors[0]?.code === "closed";
    if (!overLimit || isClosed)
      return verdict;
    return { ...verdict, errors: limitVerdict(overLimit).errors };
  } catch (error) {
    if (error instanceof import_runtime.Trap)
      return limitVerdict(error.message);
    throw error;
  }
}
const argumentsOf = (submission, circumstances) => [(0, import_submission.bodyOf)(submission).body, (0, import_options.circumstancesOf)(circumstances)];
function compileForm(runtime, source) {
  const handle = new Handle(runtime, source);
  const dispose = () => handle.dispose();
  return {
    warnings: handle.call((engine) => engine.warnings()),
    verify: (submission, circumstances) => verify(handle, submission, circumstances),
    thankYou(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.thankYou(...given));
    },
    matches(condition, submission, circumstances) {
      const [given, json] = [argumentsOf(submission, { ...circumstances }), (0, import_error.toJson)(condition)];
      return handle.call((engine) => engine.matches(json, ...given));
    },
    plan(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.plan(...given));
    },
    explain(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.explain(...given));
    },
    publicSchema: () => handle.call((engine) => engine.publicSchema()),
    renderHtml(options) {
      const given = (0, import_options.renderOptionsOf)(options);
      return handle.call((engine) => engine.renderHtml(given));
    },
    "~standard": {
      version: 1,
      vendor: "quire-form",
      validate: (input) => (0, import_standard_schema.validate)((submission) => verify(handle, submission, { values: {} }), input)
    },
    dispose,
    [DISPOSE]: dispose
  };
}
