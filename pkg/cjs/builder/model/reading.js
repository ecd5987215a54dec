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
  isOurs: () => isOurs,
  readSchema: () => readSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../../error.js");
var import_templates = require("./templates.js");
var import_tree = require("./tree.js");
const MOST_DEPTH = 64;
const fitsIn = (value, depth) => typeof value !== "object" || value === null || depth > 0 && Object.values(value).every((inner) => fitsIn(inner, depth - 1));
function readSchema(given) {
  if (given === null || given === void 0)
    return import_templates.BLANK;
  let schema;
  try {
    schema = JSON.parse(typeof given === "string" ? given.replace(/^\ufeff/, "") : (0, import_error.toJson)(given));
  } catch (cause) {
    throw cause instanceof import_error.QuireError ? cause : new import_error.QuireError("syntax", `The schema is not JSON: ${cause.message}`, cause);
  }
  if (typeof schema !== "object" || schema === null)
    throw new import_error.QuireError("invalidType", "A schema is an object, or a list of steps.");
  if (!fitsIn(schema, MOST_DEPTH))
    throw new import_error.QuireError("limit", "The schema is nested more than 64 deep, which is the limit.");
  return schema;
}
const isOurs = (schema) => new import_tree.Tree(schema).pages.some(({ place }) => Array.isArray(place.key("fields").value));
