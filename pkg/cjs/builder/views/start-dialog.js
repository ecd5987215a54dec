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
  StartDialog: () => StartDialog
});
module.exports = __toCommonJS(stdin_exports);
var import_decode = require("../../decode.js");
var import_reading = require("../model/reading.js");
var import_templates = require("../model/templates.js");
var import_buttons = require("../parts/buttons.js");
var import_dialog = require("../parts/dialog.js");
var import_dom = require("../parts/dom.js");
var import_labelled = require("../parts/labelled.js");
var import_screen = require("../state/screen.js");
var import_import_notes = require("./import-notes.js");
function start(editor, schema, what, notes = []) {
  editor.commit(schema, { what, select: "none", replaces: true });
  editor.screen = {
    ...(0, import_screen.firstScreen)(),
    ...notes.length > 0 && { imported: { formNumber: editor.formNumber, notes }, dialog: { is: "notes" } }
  };
  editor.announce(`${what}. Undo brings the last form back.`);
}
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
async function open(editor, source) {
  const text = typeof source === "string" ? source : (0, import_decode.decode)(source);
  const json = parsed(text) === void 0 ? void 0 : (0, import_reading.readSchema)(text);
  if (json && (0, import_reading.isOurs)(json))
    return start(editor, json, "Open a form");
  const imported = await editor.machinery.assets.importSchema(text, { fieldTypes: editor.options.fieldTypes });
  if (editor.screen.dialog?.is === "start")
    start(editor, imported.schema, "Import a form", (0, import_import_notes.gatherNotes)(imported, json));
}
function StartDialog() {
  const editor = (0, import_dom.useEditor)();
  const [[pasted, setPasted], [refusal, setRefusal], [isBusy, setBusy]] = [(0, import_dom.useState)(""), (0, import_dom.useState)(""), (0, import_dom.useState)(false)];
  async function attempt(read) {
    setBusy(true);
    setRefusal("");
    try {
      await open(editor, await read());
    } catch (error) {
      const isUnknown = error.code === "unknownFormat";
      setRefusal(isUnknown ? "This is not a form of Quire Form, Umbraco Forms or SurveyJS." : `This could not be opened. ${error.message}`);
    }
    setBusy(false);
  }
  function onFile({ currentTarget }) {
    const chooser = currentTarget;
    const file = chooser.files?.[0];
    if (file)
      void attempt(async () => new Uint8Array(await file.arrayBuffer())).then(() => chooser.value = "");
  }
  return (0, import_dom.h)(
    import_dialog.Dialog,
    { title: "Start another form" },
    (0, import_dom.h)("div", { class: "qb-templates" }, import_templates.TEMPLATES.map(({ title, about, schema }) => (0, import_dom.h)(
      "button",
      { key: title, type: "button", onClick: () => start(editor, schema, `Start from ${title}`) },
      (0, import_dom.h)("b", null, title),
      " ",
      (0, import_dom.h)("span", { class: "qb-help" }, about)
    ))),
    (0, import_dom.h)("h3", null, "Or import one"),
    (0, import_dom.h)(import_labelled.Labelled, { label: "A file", help: "From Quire Form, Umbraco Forms, uSync or SurveyJS." }, (ties) => (0, import_dom.h)("input", { ...ties, type: "file", accept: ".json,.config,.xml", onChange: onFile })),
    (0, import_dom.h)(import_labelled.Labelled, { label: "Or its text" }, (ties) => (0, import_dom.h)("textarea", { ...ties, class: "qb-code", rows: 3, value: pasted, onInput: (event) => setPasted((0, import_dom.valueOf)(event)) })),
    (0, import_dom.h)(
      "div",
      { class: "qb-row" },
      (0, import_dom.h)(import_buttons.Button, { onPress: () => void attempt(async () => pasted) }, "Import"),
      (0, import_dom.h)("span", { role: "status" }, isBusy && "Importing\u2026")
    ),
    (0, import_dom.h)("p", { class: "qb-refusal-text", role: "alert" }, refusal)
  );
}
