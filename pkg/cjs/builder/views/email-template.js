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
  EmailTemplate: () => EmailTemplate
});
module.exports = __toCommonJS(stdin_exports);
var import_json = require("../model/json.js");
var import_wording = require("../model/wording.js");
var import_workflows = require("../model/workflows.js");
var import_buttons = require("../parts/buttons.js");
var import_dom = require("../parts/dom.js");
var import_inputs = require("../parts/inputs.js");
var import_labelled = require("../parts/labelled.js");
var import_suggesting = require("../parts/suggesting.js");
var import_message_preview = require("./message-preview.js");
function EmailTemplate({ template }) {
  const editor = (0, import_dom.useEditor)();
  const [all, { name }] = [template.parent, template];
  const users = editor.tree.form.key("workflows").items.filter((workflow) => (0, import_workflows.settingOf)(workflow, "template").text === name);
  const inUsers = (value, schema) => users.reduce((changed, user) => editor.with((0, import_workflows.settingOf)(user, "template"), value, changed), schema);
  function rename(typed) {
    const to = typed.trim();
    if (!to)
      return "A template needs a name.";
    if (to !== name && all.entry(to).value !== void 0)
      return "Another template has this name.";
    editor.commit(inUsers(to, editor.with(all, (0, import_json.withKeyRenamed)(all.value, name, to))), {
      what: `Rename ${name}`,
      path: all.entry(to).id
    });
    editor.show({ sending: all.entry(to).id });
  }
  function remove() {
    editor.commit(inUsers(void 0, editor.with(template, void 0)), { what: `Remove ${name}`, path: template.id });
    editor.announce(`Removed ${name}.${users.length ? " Emails that used it now have no template." : ""}`);
  }
  const lacksBody = template.text.split("{body}").length !== 2;
  const remarks = lacksBody ? [{ path: template.id, level: "warning", words: "Put {body} in once, where the message goes." }] : editor.remarksAt(template.id);
  return (0, import_dom.h)(
    import_dom.Fragment,
    null,
    (0, import_dom.h)(
      "div",
      { class: "qb-panel qb-stack", role: "group", "aria-label": `Template ${name}` },
      (0, import_dom.h)(
        "div",
        { class: "qb-heading" },
        (0, import_dom.h)("h3", null, "Email template"),
        (0, import_dom.h)(import_buttons.IconButton, { icon: "close", label: `Remove ${name}`, onPress: remove })
      ),
      (0, import_dom.h)(import_labelled.Labelled, { label: "Name", help: users.length ? `Used by ${users.map(import_wording.workflowTitle).join(", ")}.` : "No email uses it yet." }, (ties) => (0, import_dom.h)(import_inputs.SettledInput, { ties: { ...ties, "data-focus": "template-name" }, value: name, onSettle: rename })),
      (0, import_dom.h)(import_labelled.Labelled, { place: template, label: "HTML", help: "", remarks }, (ties) => (0, import_dom.h)(import_suggesting.Suggesting, { ties, label: "HTML", value: template.text, path: template.id, dialect: "sent", rows: 16, isCode: true, more: [{ label: "The message", text: "{body}" }], onType: (text) => editor.set(template, text, { isTyped: true }) }))
    ),
    (0, import_dom.h)(import_message_preview.MessagePreview, { workflow: { type: "email", settings: { to: import_message_preview.NO_ADDRESS, template: name } } })
  );
}
