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
  FormPanel: () => FormPanel,
  PagePanel: () => PagePanel
});
module.exports = __toCommonJS(stdin_exports);
var import_aliases = require("../model/aliases.js");
var import_tables = require("../model/tables.js");
var import_templates = require("../model/templates.js");
var import_text = require("../model/text.js");
var import_translatable = require("../model/translatable.js");
var import_dom = require("../parts/dom.js");
var import_inputs = require("../parts/inputs.js");
var import_labelled = require("../parts/labelled.js");
var import_section = require("../parts/section.js");
var import_setting = require("./setting.js");
const FIRST = ["title", "introduction", "stepIndicator", "theme", "review"];
function NameSetting({ form }) {
  const editor = (0, import_dom.useEditor)();
  const [name, alias] = [form.key("name"), form.key("alias")];
  const suggested = (0, import_dom.useRef)(import_templates.UNTITLED_ALIAS);
  function onType(text) {
    let schema = editor.with(name, (0, import_text.withBaseText)(name.value, text));
    if (editor.tree.form.key("alias").text === suggested.current) {
      suggested.current = (0, import_aliases.slugFrom)(text) || import_templates.UNTITLED_ALIAS;
      schema = editor.with(alias, suggested.current, schema);
    }
    editor.commit(schema, { path: name.id, isTyped: true });
  }
  return (0, import_dom.h)(import_labelled.Labelled, { place: name }, (ties) => (0, import_dom.h)(import_inputs.LiveInput, { ties, value: (0, import_text.baseText)(name.value), onType }));
}
function ButtonText({ place }) {
  const editor = (0, import_dom.useEditor)();
  const onType = (text) => editor.set(place, (0, import_text.withBaseText)(place.value, text), { isTyped: true });
  const usual = (0, import_text.inWords)(place.name);
  return (0, import_dom.h)(import_labelled.Labelled, { place, label: `Text of ${usual}`, help: "" }, (ties) => (0, import_dom.h)(import_inputs.LiveInput, { ties, value: (0, import_text.baseText)(place.value), placeholder: usual, onType }));
}
function FormPanel() {
  const { tree: { form }, options } = (0, import_dom.useEditor)();
  const settings = form.key("settings");
  const buttons = import_translatable.BUTTON_PHRASES.map((phrase) => settings.key("messages").entry(phrase));
  const others = (0, import_tables.keyNames)("settings").filter((name) => !FIRST.includes(name) && name !== "thankYou");
  const more = [...others.map((name) => settings.key(name)), ...options.hosted ? [] : [form.key("archived")]];
  return (0, import_dom.h)(
    import_dom.Fragment,
    null,
    (0, import_dom.h)(
      "div",
      { class: "qb-stack" },
      (0, import_dom.h)(NameSetting, { form }),
      !options.hosted && (0, import_dom.h)(import_setting.Setting, { place: form.key("alias") }),
      (0, import_dom.h)(import_setting.Settings, { of: settings, names: FIRST })
    ),
    (0, import_dom.h)(import_section.Section, { title: "Buttons", places: buttons }, buttons.map((place) => (0, import_dom.h)(ButtonText, { key: place.id, place }))),
    (0, import_dom.h)(import_section.Section, { title: "More settings", places: more }, more.map((place) => place.name === "urlParameters" ? (0, import_dom.h)(import_setting.ListSetting, { key: place.id, place }) : (0, import_dom.h)(import_setting.Setting, { key: place.id, place })))
  );
}
function PagePanel({ node: { place } }) {
  const { pageList } = (0, import_dom.useEditor)().tree;
  const logic = ["visibleWhen", "nextWhen", "readOnlyWhen"];
  const more = (0, import_tables.keyNames)("page").filter((name) => ![...logic, "title", "description", "fields", "theme"].includes(name));
  const section = (title, names, startsOpen) => (0, import_dom.h)(
    import_section.Section,
    { title, places: names.map((name) => place.key(name)), startsOpen },
    (0, import_dom.h)(import_setting.Settings, { of: place, names })
  );
  return (0, import_dom.h)(
    import_dom.Fragment,
    null,
    (0, import_dom.h)(
      "div",
      { class: "qb-stack" },
      (0, import_dom.h)(import_setting.Setting, { place: place.key("title"), label: "Page title", help: "" }),
      (0, import_dom.h)(import_setting.Setting, { place: place.key("description"), label: "Description", help: "" })
    ),
    pageList && section("Conditions", logic, true),
    pageList && section("More settings", more, false)
  );
}
