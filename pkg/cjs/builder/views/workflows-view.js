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
  WorkflowsView: () => WorkflowsView
});
module.exports = __toCommonJS(stdin_exports);
var import_aliases = require("../model/aliases.js");
var import_findings = require("../model/findings.js");
var import_json = require("../model/json.js");
var import_tables = require("../model/tables.js");
var import_templates = require("../model/templates.js");
var import_wording = require("../model/wording.js");
var import_workflows = require("../model/workflows.js");
var import_buttons = require("../parts/buttons.js");
var import_dom = require("../parts/dom.js");
var import_remarks = require("../parts/remarks.js");
var import_email_template = require("./email-template.js");
var import_rules_view = require("./rules-view.js");
var import_workflow = require("./workflow.js");
function addWorkflow(editor, type) {
  const address = (0, import_workflows.addressFields)(editor.tree)[0]?.alias;
  const addressKey = { email: "replyToField", autoresponder: "toField" }[type];
  const settings = address && addressKey ? { [addressKey]: address } : {};
  const added = (0, import_rules_view.addNamed)(editor, editor.tree.form.key("workflows"), import_wording.WORKFLOW_TITLES[type] ?? type, (name) => ({
    type,
    name,
    settings
  }));
  editor.show({ sending: added.id });
}
function addTemplate(editor, all) {
  const template = all.entry((0, import_aliases.freeName)("Template", (name) => all.entry(name).value !== void 0, " "));
  editor.set(template, import_templates.FIRST_EMAIL_TEMPLATE, { what: "Add a template" });
  editor.show({ sending: template.id, focus: { id: "template-name" } });
}
function WorkflowsView() {
  const editor = (0, import_dom.useEditor)();
  const { form } = editor.tree;
  const [workflows, all] = [form.key("workflows").items, form.key("emailTemplates")];
  const templates = Object.keys((0, import_json.isObject)(all.value) ? all.value : {}).map((name) => all.entry(name));
  const [both, wanted] = [[...workflows, ...templates], editor.screen.sending ?? ""];
  const open = both.find(({ id }) => id === wanted) ?? both.find(({ id }) => (0, import_json.isWithin)(wanted, id)) ?? both[0];
  const link = (place, title) => (0, import_dom.h)(
    "button",
    { key: place.id, type: "button", class: "qb-link-row", "aria-current": place === open || void 0, onClick: () => editor.show({ sending: place.id }) },
    (0, import_dom.h)("span", null, title),
    place.kind === "workflow" && !place.key("enabled").isOn && (0, import_dom.h)("span", { class: "qb-count" }, "Off"),
    editor.remarksAt(place.id).some(import_findings.isProblem) && (0, import_dom.h)(import_remarks.ProblemFlag, null)
  );
  return (0, import_dom.h)(
    "div",
    { class: "qb-workflows" },
    (0, import_dom.h)(
      "div",
      { class: "qb-side qb-scroll qb-list", "data-pane": true },
      (0, import_dom.h)("h2", null, "Workflows"),
      workflows.map((workflow) => link(workflow, (0, import_wording.workflowTitle)(workflow))),
      import_tables.vocabulary.workflowTypes.map(({ spellings: [type] }) => (0, import_dom.h)(
        import_buttons.Button,
        { key: type, look: "link", icon: "add", onPress: () => addWorkflow(editor, type) },
        (0, import_dom.h)("span", { class: "qb-unseen" }, "Add "),
        import_wording.WORKFLOW_TITLES[type] ?? type
      )),
      (0, import_dom.h)("h2", null, "Email templates"),
      templates.map((template) => link(template, template.name)),
      (0, import_dom.h)(
        import_buttons.Button,
        { look: "link", icon: "add", onPress: () => addTemplate(editor, all) },
        (0, import_dom.h)("span", { class: "qb-unseen" }, "Add "),
        "Template"
      )
    ),
    (0, import_dom.h)(
      "div",
      { class: "qb-scroll", "data-pane": true },
      (0, import_dom.h)("div", { class: "qb-split", key: open?.id }, !open ? (0, import_dom.h)("p", { class: "qb-empty" }, "A workflow sends an email or a message when the form is submitted. Add one from the list.") : open.kind === "workflow" ? (0, import_dom.h)(import_workflow.Workflow, { workflow: open }) : (0, import_dom.h)(import_email_template.EmailTemplate, { template: open }))
    )
  );
}
