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
  compile: () => compile,
  defineSchema: () => import_define_schema.defineSchema,
  duplicateField: () => duplicateField,
  duplicatePage: () => duplicatePage,
  findUses: () => findUses,
  importSchema: () => importSchema,
  init: () => init,
  lint: () => lint,
  moveField: () => moveField,
  renameField: () => renameField,
  renameOption: () => renameOption
});
module.exports = __toCommonJS(stdin_exports);
var import_engine = __toESM(require("../generated/engine.js"));
var edits = __toESM(require("./edits.js"));
var import_runtime = require("./runtime.js");
var schemas = __toESM(require("./schemas.js"));
var import_define_schema = require("../define-schema.js");
var import_error = require("../error.js");
const runtime = new import_runtime.Runtime(import_engine.default, async () => (await Promise.resolve().then(() => __toESM(require("../generated/engine-bytes.js")))).default());
function init(module2) {
  return runtime.start(module2);
}
function compile(schema, options) {
  return schemas.compile(runtime, schema, options);
}
function lint(schema, options) {
  return schemas.lint(runtime, schema, options);
}
function importSchema(source, options) {
  return schemas.importSchema(runtime, source, options);
}
function renameField(schema, from, to, options) {
  return edits.renameField(runtime, schema, from, to, options);
}
function renameOption(schema, field, from, to, options) {
  return edits.renameOption(runtime, schema, field, from, to, options);
}
function duplicateField(schema, field, options) {
  return edits.duplicateField(runtime, schema, field, options);
}
function duplicatePage(schema, page, options) {
  return edits.duplicatePage(runtime, schema, page, options);
}
function moveField(schema, field, to, options) {
  return edits.moveField(runtime, schema, field, to, options);
}
function findUses(schema, field, options) {
  return edits.findUses(runtime, schema, field, options);
}
