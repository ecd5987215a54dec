var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  translations: () => translations
});
module.exports = __toCommonJS(stdin_exports);
const translations = {
  "ar": () => Promise.resolve().then(() => __toESM(require("./locale-ar.js"))),
  "cs": () => Promise.resolve().then(() => __toESM(require("./locale-cs.js"))),
  "da": () => Promise.resolve().then(() => __toESM(require("./locale-da.js"))),
  "de": () => Promise.resolve().then(() => __toESM(require("./locale-de.js"))),
  "el": () => Promise.resolve().then(() => __toESM(require("./locale-el.js"))),
  "es": () => Promise.resolve().then(() => __toESM(require("./locale-es.js"))),
  "fa": () => Promise.resolve().then(() => __toESM(require("./locale-fa.js"))),
  "fi": () => Promise.resolve().then(() => __toESM(require("./locale-fi.js"))),
  "fr": () => Promise.resolve().then(() => __toESM(require("./locale-fr.js"))),
  "he": () => Promise.resolve().then(() => __toESM(require("./locale-he.js"))),
  "hi": () => Promise.resolve().then(() => __toESM(require("./locale-hi.js"))),
  "hu": () => Promise.resolve().then(() => __toESM(require("./locale-hu.js"))),
  "id": () => Promise.resolve().then(() => __toESM(require("./locale-id.js"))),
  "it": () => Promise.resolve().then(() => __toESM(require("./locale-it.js"))),
  "ja": () => Promise.resolve().then(() => __toESM(require("./locale-ja.js"))),
  "ko": () => Promise.resolve().then(() => __toESM(require("./locale-ko.js"))),
  "nb": () => Promise.resolve().then(() => __toESM(require("./locale-nb.js"))),
  "nl": () => Promise.resolve().then(() => __toESM(require("./locale-nl.js"))),
  "pl": () => Promise.resolve().then(() => __toESM(require("./locale-pl.js"))),
  "pt-BR": () => Promise.resolve().then(() => __toESM(require("./locale-pt-BR.js"))),
  "pt": () => Promise.resolve().then(() => __toESM(require("./locale-pt.js"))),
  "ro": () => Promise.resolve().then(() => __toESM(require("./locale-ro.js"))),
  "ru": () => Promise.resolve().then(() => __toESM(require("./locale-ru.js"))),
  "sk": () => Promise.resolve().then(() => __toESM(require("./locale-sk.js"))),
  "sv": () => Promise.resolve().then(() => __toESM(require("./locale-sv.js"))),
  "th": () => Promise.resolve().then(() => __toESM(require("./locale-th.js"))),
  "tr": () => Promise.resolve().then(() => __toESM(require("./locale-tr.js"))),
  "uk": () => Promise.resolve().then(() => __toESM(require("./locale-uk.js"))),
  "vi": () => Promise.resolve().then(() => __toESM(require("./locale-vi.js"))),
  "zh-Hant": () => Promise.resolve().then(() => __toESM(require("./locale-zh-Hant.js"))),
  "zh": () => Promise.resolve().then(() => __toESM(require("./locale-zh.js")))
};
