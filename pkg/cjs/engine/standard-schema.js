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
  validate: () => validate
});
module.exports = __toCommonJS(stdin_exports);
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function stepsTo(name, holder) {
  const row = Array.isArray(holder) && /^\[(\d+)\]\.?(.*)$/s.exec(name);
  if (row)
    return [Number(row[1]), ...stepsTo(row[2] ?? "", holder[Number(row[1])])];
  if (!isObject(holder) || Object.hasOwn(holder, name))
    return name ? [name] : [];
  for (const { index } of name.matchAll(/[.[]/g)) {
    const [key, rest] = [name.slice(0, index), name.slice(index).replace(/^\./, "")];
    if (Object.hasOwn(holder, key) && typeof holder[key] === "object")
      return [key, ...stepsTo(rest, holder[key])];
  }
  return name ? [name] : [];
}
function resultOf({ ok, values, errors }, start) {
  if (ok)
    return { value: values };
  const pathTo = (field) => field === null ? [] : [...start, ...stepsTo(field, values)];
  return { issues: errors.map(({ field, message }) => ({ message, path: pathTo(field) })) };
}
function validate(verify, input) {
  if (isObject(input) && isObject(input["values"])) {
    const verdict = verify(input);
    if ("submissionId" in input || !Object.hasOwn(verdict.values, "values"))
      return resultOf(verdict, ["values"]);
  }
  return resultOf(verify({ values: input }), []);
}
