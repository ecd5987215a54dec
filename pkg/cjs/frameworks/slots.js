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
  Slots: () => Slots
});
module.exports = __toCommonJS(stdin_exports);
class Slots {
  #all = [];
  #made = 0;
  #listener;
  /** A new list after each change. */
  all = () => this.#all;
  subscribe = (listener) => {
    this.#listener = listener;
    return () => this.unsubscribe();
  };
  unsubscribe() {
    this.#listener = void 0;
  }
  fieldType(type) {
    return (container, state, host) => {
      const box = container.appendChild(container.ownerDocument.createElement("div"));
      const [key, { locale }] = [this.#made++, host];
      const setValue = (value) => host.setValue(value, { commit: !box.matches(":focus-within") });
      this.#replace([...this.#all, { key, type, box, field: { ...state, locale }, setValue }]);
      return {
        update: (field) => this.#replace(this.#all.map((slot) => slot.key === key ? { ...slot, field: { ...field, locale } } : slot)),
        destroy: () => this.#replace(this.#all.filter((slot) => slot.key !== key))
      };
    };
  }
  #replace(slots) {
    this.#all = slots;
    this.#listener?.();
  }
}
