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
  prerender: () => prerender,
  withoutToday: () => withoutToday
});
module.exports = __toCommonJS(stdin_exports);
var import_builds = require("../renderer/builds.js");
const OTHER_DAYS = ["1971-01-01T12:00:00Z", "2999-01-01T12:00:00Z"];
const UNKNOWN_FORMULA = "1 / 0";
const readsToday = (text) => /\btoday\b|\bage\s*\(/i.test(text.replace(/\{[^}]*\}/g, ""));
function holdsDates(field) {
  return Object.entries(field).some(([key, value]) => {
    if ((0, import_builds.simplified)(key) === "fields")
      return Array.isArray(value) && value.some((inner) => holdsDates(Object(inner)));
    return (0, import_builds.simplified)(key) === "type" && /date|month|week/i.test(String(value));
  });
}
const isToday = (value) => typeof value === "string" && /^\s*today([+-]\d+[dwmy])?\s*$/i.test(value);
function expressionIn(value) {
  const found = Object.entries(Object(value)).find(([key]) => (0, import_builds.simplified)(key) === "expr");
  return found && String(found[1]);
}
const isCalculated = (object) => Object.entries(object).some(([key, value]) => (0, import_builds.simplified)(key) === "type" && (0, import_builds.simplified)(String(value)) === "calculated");
function withoutToday(schema) {
  let hasEveryDefault = true;
  let hasUnknown = false;
  let followsAnswers = false;
  function blankToday(_, value) {
    if (!isToday(value))
      return value;
    hasEveryDefault = false;
    return null;
  }
  const text = JSON.stringify(schema, function(written, value) {
    const key = (0, import_builds.simplified)(written);
    const isDefault = key === "default" || key === "defaultvalue";
    const expression = typeof value === "object" && (isDefault || key === "min" || key === "max") ? expressionIn(value) : void 0;
    if (expression !== void 0) {
      followsAnswers ||= isDefault;
      hasEveryDefault &&= !(isDefault && readsToday(expression));
      return readsToday(expression) ? void 0 : value;
    }
    if (isDefault && holdsDates(this))
      return JSON.parse(JSON.stringify(value), blankToday);
    if (typeof value !== "string" || !readsToday(value))
      return value;
    if (key === "formula" || key === "expr" && isCalculated(this)) {
      hasUnknown = true;
      return UNKNOWN_FORMULA;
    }
    return key === "min" || key === "max" ? void 0 : value;
  });
  return { text, hasEveryDefault: hasEveryDefault && !(hasUnknown && followsAnswers) };
}
async function prerender(schema, placement, compile) {
  const { action, locale, id } = placement;
  const { text, hasEveryDefault } = withoutToday(schema);
  const form = await compile(text);
  const html = form.renderHtml({ action, locale, id });
  const showsDate = OTHER_DAYS.some((now) => form.renderHtml({ action, locale, id, now }) !== html);
  form.dispose();
  return { html, hasEveryDefault, showsDate };
}
