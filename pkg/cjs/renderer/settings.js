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
  nearestLocale: () => nearestLocale,
  settingsFor: () => settingsFor,
  visitIn: () => visitIn
});
module.exports = __toCommonJS(stdin_exports);
function visitIn(view) {
  const parameters = new URLSearchParams(view.location.search);
  return {
    id: `qf-${Math.random().toString(36).slice(2, 8)}`,
    urlParameters: Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, parameters.getAll(name)]))
  };
}
function settingsFor(options, visit, locale, translation) {
  const { values, hiddenFields, context, messages, theme } = options;
  return {
    ...visit,
    values,
    hiddenFields,
    context,
    messages,
    theme: typeof theme === "string" ? theme : null,
    locale,
    translation,
    checks: Object.keys(options.checks ?? {}),
    fieldTypes: Object.keys(options.fieldTypes ?? {})
  };
}
function nearestLocale(element) {
  const { host } = element.getRootNode();
  const lang = element.closest("[lang]")?.getAttribute("lang");
  return lang || (host?.nodeType === 1 ? nearestLocale(host) : element.ownerDocument.documentElement.lang || "en");
}
