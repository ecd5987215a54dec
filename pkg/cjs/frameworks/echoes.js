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
  Echoes: () => Echoes
});
module.exports = __toCommonJS(stdin_exports);
const MOST_AWAITED = 200;
class Echoes {
  #awaited = [];
  #replyTimer;
  /** The parent is rendering because of a change, so its values are the visitor's, perhaps altered. */
  get isReplying() {
    return this.#replyTimer !== void 0;
  }
  expect(answers) {
    this.#awaited = [...this.#awaited.slice(-MOST_AWAITED), answers];
    this.#replyTimer ??= setTimeout(() => this.#replyTimer = void 0);
  }
  /** An echo may come late, and setting it then would undo the keys that were pressed since. */
  take(answers) {
    const entries = Object.entries(answers);
    const at = this.#awaited.findIndex((sent) => Object.keys(sent).length === entries.length && entries.every(([alias, json]) => sent[alias] === json));
    this.#awaited.splice(0, at + 1);
    return at >= 0;
  }
}
