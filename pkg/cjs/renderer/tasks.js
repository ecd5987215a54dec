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
  Tasks: () => Tasks,
  throwIfAborted: () => throwIfAborted,
  withLimit: () => withLimit
});
module.exports = __toCommonJS(stdin_exports);
class Tasks {
  /** What the last task threw. */
  lastError;
  #core;
  #current;
  constructor(core) {
    this.#core = core;
  }
  /** Answers the effect that carried `ticket` with what `work` gives, or with `failure` if it throws. */
  start(ticket, failure, work) {
    const controller = new AbortController();
    const finish = (outcome) => {
      if (controller.signal.aborted)
        return;
      this.#current = void 0;
      this.#core.run({ kind: "resume", ticket, outcome });
    };
    const fail = (error) => {
      this.lastError = error;
      finish({ kind: "failed", failure });
    };
    this.lastError = void 0;
    const started = Promise.resolve().then(() => withLimit(work, controller.signal));
    this.#current = { controller, done: started.then(finish).catch(fail) };
  }
  abandon() {
    this.#current?.controller.abort();
    this.#current = void 0;
  }
  get isIdle() {
    return !this.#current;
  }
  async idle() {
    while (this.#current)
      await this.#current.done;
  }
}
const abortError = () => new DOMException("It is no longer wanted.", "AbortError");
function throwIfAborted(signal) {
  if (signal?.aborted)
    throw abortError();
}
function withLimit(work, outer, limitMs) {
  const controller = new AbortController();
  let timer;
  return new Promise((resolve, reject) => {
    const stop = (reason) => {
      reject(reason);
      controller.abort(reason);
    };
    const extend = () => {
      clearTimeout(timer);
      if (limitMs && limitMs < 2 ** 31)
        timer = setTimeout(() => stop(new DOMException("It took too long.", "TimeoutError")), limitMs);
    };
    throwIfAborted(outer);
    outer.addEventListener("abort", () => stop(abortError()));
    extend();
    Promise.resolve(work(controller.signal, extend)).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
