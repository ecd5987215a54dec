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
  LANGUAGES: () => LANGUAGES,
  languageOf: () => languageOf
});
module.exports = __toCommonJS(stdin_exports);
const LANGUAGES = [
  "ar",
  "cs",
  "da",
  "de",
  "el",
  "es",
  "fa",
  "fi",
  "fr",
  "he",
  "hi",
  "hu",
  "id",
  "it",
  "ja",
  "ko",
  "nb",
  "nl",
  "pl",
  "pt",
  "pt-BR",
  "ro",
  "ru",
  "sk",
  "sv",
  "th",
  "tr",
  "uk",
  "vi",
  "zh",
  "zh-Hant"
];
function languageOf(locale) {
  const [language, ...rest] = locale.trim().toLowerCase().split(/[-_]/);
  const has = (...parts) => parts.some((part) => rest.includes(part));
  if (language === "pt" && has("br"))
    return "pt-BR";
  if (language === "zh" && has("hant", "tw", "hk", "mo") && !has("hans"))
    return "zh-Hant";
  if (language === "no" || language === "nn")
    return "nb";
  return LANGUAGES.find((known) => known === language);
}
