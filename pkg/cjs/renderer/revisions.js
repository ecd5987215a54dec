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
  Revisions: () => Revisions
});
module.exports = __toCommonJS(stdin_exports);
var import_focus = require("./focus.js");
const POLL_MS = 30;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
class Revisions {
  #wiring;
  #signal;
  /** The last that was accepted, whether or not it is drawn yet. */
  #edition;
  #hasNewSchema = false;
  #waiting;
  #queue = Promise.resolve();
  constructor(wiring, signal) {
    this.#wiring = wiring;
    this.#signal = signal;
    this.#edition = { schema: wiring.schema, locale: wiring.locale };
    signal.addEventListener("abort", () => this.#waitWith(void 0));
  }
  /** Changes go in the order of their calls. One that fails leaves the form as it was. */
  make(change) {
    const making = this.#queue.then(async () => {
      const edition = { ...this.#edition, ...change };
      this.#waitWith(await this.#wiring.load(edition));
      this.#edition = edition;
      this.#hasNewSchema ||= "schema" in change;
      await this.drawOnceAtRest();
    });
    this.#queue = making.catch(() => void 0);
    return making;
  }
  /** A thank-you stays until the form is reset. */
  async drawOnceAtRest() {
    const { core, tasks, pending } = this.#wiring;
    await pause(0);
    while (!this.#signal.aborted && tasks.isIdle && (core.isHeldStill || !pending.isIdle))
      await pause(POLL_MS);
    if (this.#signal.aborted)
      this.#waitWith(void 0);
    else if (!tasks.isIdle)
      void tasks.idle().then(() => this.drawOnceAtRest());
    else if (this.#waiting && !core.isDone())
      this.#draw();
  }
  #waitWith(renderer) {
    this.#waiting?.free();
    this.#waiting = renderer;
  }
  #draw() {
    const { core, root, view, controls, drafts, events, history, warnings } = this.#wiring;
    core.run({ kind: "readControls" });
    const renderer = this.#waiting;
    if (!renderer)
      return;
    const [values, page] = [core.values(), core.page()].map((it) => JSON.stringify(it));
    const refocus = (0, import_focus.noteFocus)(root);
    drafts.flush();
    controls.startOverIn(this.#edition.locale);
    this.#waiting = void 0;
    core.carryOnIn(renderer, view, root);
    if (this.#hasNewSchema)
      warnings.splice(0, Infinity, ...core.about.warnings);
    this.#hasNewSchema = false;
    core.run({ kind: "flush" });
    controls.sweep();
    void controls.ready().then(refocus);
    drafts.followAlias();
    history?.claimEntry();
    if (JSON.stringify(core.values()) !== values)
      events.emit("change", { field: null, value: null, values: core.values() });
    if (JSON.stringify(core.page()) !== page)
      events.emit("page", core.page());
  }
}
