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
  serverHtml: () => serverHtml
});
module.exports = __toCommonJS(stdin_exports);
var import_prerender = require("../embed/prerender.js");
var import_form = require("../engine/form.js");
var import_runtime = require("../engine/runtime.js");
var import_error = require("../error.js");
var import_engine_bytes = __toESM(require("../generated/engine-bytes.js"));
var import_engine = __toESM(require("../generated/engine.js"));
var import_props = require("./props.js");
let runtime;
function startedRuntime() {
  if (runtime)
    return runtime;
  const module2 = new WebAssembly.Module((0, import_engine_bytes.default)());
  runtime = new import_runtime.Runtime(import_engine.default, async () => module2);
  runtime.startWith(module2);
  return runtime;
}
function serverHtml(props, id) {
  if (typeof document !== "undefined" || !props.schema)
    return void 0;
  const { action, locale, theme, messages, values, hiddenFields, context } = props;
  try {
    const schema = (0, import_prerender.withoutToday)(JSON.parse((0, import_error.schemaText)(props.schema))).text;
    const form = (0, import_form.compileForm)(startedRuntime(), { schema, options: { fieldTypes: (0, import_props.ownTypeNames)(props) } });
    try {
      const ownId = `qf-${id.replace(/\W/g, "-")}`;
      return form.renderHtml({ id: ownId, action, locale, theme, messages, values, hiddenFields, context });
    } finally {
      form.dispose();
    }
  } catch (error) {
    console.error(error);
    return void 0;
  }
}
