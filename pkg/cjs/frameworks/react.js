"use client";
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
  QuireForm: () => QuireForm
});
module.exports = __toCommonJS(stdin_exports);
var React = __toESM(require("react"));
var import_react_dom = require("react-dom");
var import_server_html = require("./server-html.js");
var import_binding = require("./binding.js");
const LEFT_ALONE = { __html: "" };
const NO_SLOTS = [];
const SlotContent = React.memo(function SlotContent2({ slot, component }) {
  const { field, setValue, box } = slot;
  return (0, import_react_dom.createPortal)(React.createElement(component, { value: field.value, onChange: setValue, field }), box);
});
function FormWithRef(props, ref) {
  const target = React.useRef(null);
  const [form, setForm] = React.useState();
  const [binding] = React.useState(() => new import_binding.Binding(props, setForm));
  const slots = React.useSyncExternalStore(binding.slots.subscribe, binding.slots.all, () => NO_SLOTS);
  const html = (0, import_server_html.serverHtml)(props, React.useId());
  React.useImperativeHandle(ref, () => form ?? null, [form]);
  React.useEffect(() => binding.update(target.current, props));
  React.useInsertionEffect(() => () => {
    binding.slots.unsubscribe();
    binding.destroy();
  }, [binding]);
  const { id, className, style, components } = props;
  return React.createElement(React.Fragment, null, React.createElement("div", {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => /^(data|aria)-/.test(name))),
    ref: target,
    id,
    className,
    style,
    "data-qf-lacks-defaults": "",
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: html === void 0 ? LEFT_ALONE : { __html: html }
  }), slots.map((slot) => {
    const component = components?.[slot.type];
    return component && React.createElement(SlotContent, { key: slot.key, slot, component });
  }));
}
const QuireForm = Object.assign(React.forwardRef(FormWithRef), { displayName: "QuireForm" });
