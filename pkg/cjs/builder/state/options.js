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
  addLines: () => addLines,
  addOne: () => addOne,
  askToRemove: () => askToRemove,
  changeValue: () => changeValue,
  nounOf: () => nounOf,
  relabel: () => relabel
});
module.exports = __toCommonJS(stdin_exports);
var import_aliases = require("../model/aliases.js");
var import_catalogue = require("../model/catalogue.js");
var import_json = require("../model/json.js");
var import_options = require("../model/options.js");
var import_place = require("../model/place.js");
var import_text = require("../model/text.js");
var import_tree = require("../model/tree.js");
var import_structure = require("./structure.js");
const nounOf = (list) => list.kind === "option" ? "option" : "row";
const asItNowIs = (editor, list) => editor.tree.owner(list.id)?.place.key(list.name) ?? list;
function changeValue(editor, item, to, from, tidy = (schema) => schema) {
  const field = item.parent?.parent;
  const renameOption = { from: JSON.stringify((0, import_options.choiceAt)(item).value), to: JSON.stringify(to) };
  const result = item.kind === "option" ? editor.attempt(field.id, { renameOption }, from) : editor.attempt(item.id, { rename: String(to) }, from);
  if ("refusal" in result)
    return result.refusal;
  editor.commit(tidy(result.schema), { path: item.id });
}
function mayHaveAnswers({ options: { published }, tree }, item) {
  const [field, { value }] = [tree.owner(item.id), (0, import_options.choiceAt)(item)];
  if (!published || !field)
    return false;
  const earlier = new import_tree.Tree(published).nodes.find((node) => (0, import_tree.fullName)(node) === (0, import_tree.fullName)(field));
  return earlier?.place.key(item.parent?.name ?? "").items.some((other) => (0, import_options.choiceAt)(other).value === value) ?? false;
}
function relabel(editor, item, typed) {
  const text = typed.trim();
  if (!text)
    return "It needs some text. To take it out, use Remove.";
  const isRepeat = item.parent?.items.some((other) => other.index !== item.index && other.value === item.value);
  if (isRepeat)
    return editor.set(item, text);
  const mayChangeValue = !mayHaveAnswers(editor, item);
  if (mayChangeValue && typeof item.value === "string")
    return changeValue(editor, item, text, editor.schema, (schema) => editor.with(item, text, schema));
  const [{ value, label: shown }, number] = [(0, import_options.choiceAt)(item), (0, import_options.asNumber)(text)];
  const showsValue = typeof item.value === "number" || (0, import_options.isPlaceholder)(shown) && (0, import_json.isSame)(item.value, { value, label: shown });
  if (mayChangeValue && number !== void 0 && typeof value === "number" && showsValue)
    return changeValue(editor, item, number, editor.schema, (schema) => editor.with(item, number, schema));
  const label = new import_place.Place((0, import_options.spelledOut)(item), item.kind).key("label");
  editor.set(item, (0, import_json.withMember)((0, import_options.spelledOut)(item), String(label.path[0]), (0, import_text.withBaseText)(label.value, text)));
}
function addLines(editor, drawn, text, at = drawn.length) {
  const list = asItNowIs(editor, drawn);
  const isUntouched = (0, import_json.isSame)(list.value, import_catalogue.FIRST_OPTIONS);
  const taken = isUntouched ? [] : list.items.map(import_options.choiceAt);
  const added = (0, import_options.scored)((0, import_options.optionsFromLines)(text, taken), taken);
  const what = (0, import_text.counted)(added.length, nounOf(list));
  if (added.length)
    editor.set(list, isUntouched ? added : (0, import_json.inserted)((0, import_json.itemsOf)(list.value), at, ...added), { what: `Add ${what}` });
  editor.announce(`Added ${what}.`);
}
function addOne(editor, drawn, at) {
  const list = asItNowIs(editor, drawn);
  const taken = list.items.map(import_options.choiceAt);
  const stem = list.kind === "option" ? "Option" : "Row";
  const text = (0, import_aliases.freeName)(`${stem} ${at + 1}`, (name) => taken.some(({ value }) => value === name), ".");
  editor.set(list, (0, import_json.inserted)((0, import_json.itemsOf)(list.value), at, ...(0, import_options.scored)([text], taken)), { what: `Add ${nounOf(list)}` });
  editor.show({ focus: { id: list.item(at).id } });
}
function differences(first, second, path) {
  if (!Array.isArray(first) && !(0, import_json.isObject)(first))
    return (0, import_json.isSame)(first, second) ? [] : [(0, import_json.pathText)(path)];
  const steps = Array.isArray(first) ? [...first.keys()] : Object.keys(first);
  return steps.flatMap((step) => differences((0, import_json.memberOf)(first, step), (0, import_json.memberOf)(second, step), [...path, step]));
}
function usesOf(editor, item) {
  if (item.kind !== "option")
    return editor.usesOf(item.id).map(({ path }) => path);
  const renameOption = { from: JSON.stringify((0, import_options.choiceAt)(item).value), to: '"(removed)"' };
  const result = editor.attempt(item.parent?.parent?.id ?? "", { renameOption });
  const changed = "schema" in result ? differences(editor.schema, result.schema, []) : [];
  return changed.filter((path) => !/options\[\d+\](\.value)?$/i.test(path));
}
function askToRemove(editor, item) {
  const [list, { label }] = [item.parent, (0, import_options.choiceAt)(item)];
  (0, import_structure.deleteUnlessUsed)(editor, label, usesOf(editor, item), () => {
    editor.set(list, (0, import_json.withMember)(list.value, item.index, void 0), { what: `Remove ${label}` });
    editor.announce(`Removed ${label}.`);
  });
}
