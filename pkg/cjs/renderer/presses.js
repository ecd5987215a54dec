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
  holdStillWhilePressed: () => holdStillWhilePressed
});
module.exports = __toCommonJS(stdin_exports);
const PRESSABLE = ".qf-button,.qf-choice,[data-qf-action]";
function holdStillWhilePressed(core, root, view, signal) {
  const release = () => core.holdStill(false);
  const press = ({ button, target }) => core.holdStill(button === 0 && target.closest(PRESSABLE) !== null);
  root.addEventListener("mousedown", press, { signal });
  root.addEventListener("click", release, { signal });
  view.addEventListener("mouseup", () => core.isHeldStill && setTimeout(release), { capture: true, signal });
  for (const type of ["dragstart", "contextmenu", "keydown"])
    view.addEventListener(type, release, { capture: true, signal });
  view.addEventListener("blur", release, { signal });
}
