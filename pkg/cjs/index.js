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
  QuireError: () => import_error.QuireError,
  defineElement: () => defineElement,
  defineSchema: () => import_define_schema.defineSchema,
  init: () => init,
  mount: () => mount
});
module.exports = __toCommonJS(stdin_exports);
var import_bundled = require("./renderer/bundled.js");
var import_element = require("./renderer/element.js");
var import_define_schema = require("./define-schema.js");
var import_error = require("./error.js");
function mount(target, schema, options) {
  return import_bundled.runtime.mount(target, schema, options);
}
function init(source) {
  return import_bundled.runtime.renderers.init(source);
}
function defineElement() {
  (0, import_element.defineElement)(import_bundled.runtime, () => Promise.resolve().then(() => __toESM(require("./umbraco/client.js"))));
}
