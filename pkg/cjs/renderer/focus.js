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
  CONTROLS: () => CONTROLS,
  focusedIn: () => focusedIn,
  moveFocus: () => moveFocus,
  noteFocus: () => noteFocus
});
module.exports = __toCommonJS(stdin_exports);
const CONTROLS = "input:not([type=hidden]),select,textarea,button:not([hidden])";
function moveFocus(root, element, isNewPage) {
  const field = element.closest(".qf-field");
  if (!element.matches(".qf-title,.qf-page,.qf-summary"))
    root.setAttribute("data-laid-out", "");
  element.focus({ preventScroll: true });
  if (element.matches("select[multiple]"))
    element.querySelector("option")?.focus({ preventScroll: true });
  if (isNewPage && root.getBoundingClientRect().top < 0)
    reveal(root, "start");
  const start = element.matches(".qf-page,.qf-summary") ? element.querySelector("*") ?? element : element;
  if (!element.matches(".qf-page"))
    reveal(field ?? element, "nearest");
  reveal(start, "nearest");
  if (isCovered(root, start) || field && isCovered(root, field))
    reveal(start, "center");
}
function reveal(element, block) {
  element.scrollIntoView({ block, inline: "nearest", behavior: "instant" });
}
function isCovered(root, element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const tree = root.getRootNode();
  return [top + 1, bottom - 1].some((y) => {
    const topmost = tree.elementFromPoint?.((left + right) / 2, y);
    return topmost && !root.contains(topmost);
  });
}
function focusedIn(element) {
  const { activeElement } = element.getRootNode();
  return activeElement && element.contains(activeElement) ? activeElement : void 0;
}
const isChoice = (element) => element.matches("[type=radio],[type=checkbox]");
function noteFocus(root) {
  const focused = root && focusedIn(root);
  if (!root || !focused)
    return () => void 0;
  const { value, selectionStart, selectionEnd } = focused;
  const name = focused.closest("[data-field]")?.dataset["field"];
  return () => {
    const now = focusedIn(root);
    const isMisplaced = now === focused && isChoice(now) && now.value !== value;
    if (!isMisplaced && root.ownerDocument.activeElement !== root.ownerDocument.body)
      return;
    const field = name && root.querySelector(`[data-field="${CSS.escape(name)}"]`);
    const controls = field ? [...field.querySelectorAll(CONTROLS)] : [];
    const same = controls.find((control) => control.value === value);
    (same ?? controls[0] ?? root.querySelector(".qf-page"))?.focus({ preventScroll: true });
    if (typeof same?.selectionStart === "number")
      same.setSelectionRange(selectionStart ?? value.length, selectionEnd ?? value.length);
  };
}
