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
  App: () => App
});
module.exports = __toCommonJS(stdin_exports);
var import_build_view = require("./build/build-view.js");
var import_findings = require("./model/findings.js");
var import_text = require("./model/text.js");
var import_buttons = require("./parts/buttons.js");
var import_dom = require("./parts/dom.js");
var import_focus = require("./parts/focus.js");
var import_tabs = require("./parts/tabs.js");
var import_dialogs = require("./views/dialogs.js");
var import_preview_view = require("./views/preview-view.js");
var import_publish_view = require("./views/publish-view.js");
var import_rules_view = require("./views/rules-view.js");
var import_translations_view = require("./views/translations-view.js");
var import_workflows_view = require("./views/workflows-view.js");
const VIEWS = {
  build: ["Build", import_build_view.BuildView],
  rules: ["Thank-you and rules", import_rules_view.RulesView],
  workflows: ["Workflows", import_workflows_view.WorkflowsView],
  translations: ["Translations", import_translations_view.TranslationsView],
  preview: ["Preview", import_preview_view.PreviewView],
  publish: ["Publish", import_publish_view.PublishView]
};
const NOT_OURS = "[data-unsettled], .qf-root, dialog";
function onKeyDown(editor, event) {
  const [target, key] = [event.target, event.key.toLowerCase()];
  if (key === "enter" && target.matches("input:not([type=file], .qf-root *)"))
    return event.preventDefault();
  if (key === "f6" && !editor.screen.dialog)
    (0, import_focus.focusNextPane)(event.currentTarget, event.shiftKey ? -1 : 1);
  else if (!(event.ctrlKey || event.metaKey) || event.altKey || target.closest(NOT_OURS))
    return;
  else if (key === "z" && !event.shiftKey)
    editor.undo();
  else if (key === "z" || key === "y")
    editor.redo();
  else
    return;
  event.preventDefault();
}
function leaveBox({ target }) {
  const focused = (0, import_dom.rootOf)(target).activeElement;
  if (focused?.matches("input, textarea") && target.closest(".qb-pick, [role=tab], [role=treeitem]"))
    focused.blur();
}
function Bar({ panel }) {
  const editor = (0, import_dom.useEditor)();
  const { last, next } = editor.history;
  const problems = editor.remarks.filter(import_findings.isProblem);
  const tabs = Object.entries(VIEWS).filter(([name]) => name !== "publish" || !editor.options.hosted).map(([name, [title]]) => [name, title]);
  return (0, import_dom.h)(
    "div",
    { class: "qb-bar", "data-pane": true },
    (0, import_dom.h)(import_tabs.Tabs, { label: "Parts of the builder", panel, tabs, chosen: editor.screen.view, onChoose: (view) => editor.show({ view }) }),
    (0, import_dom.h)(
      "div",
      { class: "qb-row" },
      problems.length > 0 && (0, import_dom.h)(
        "span",
        { class: "qb-problems", "data-level": problems[0]?.level },
        (0, import_dom.h)(import_buttons.Button, { icon: "problem", onPress: () => editor.show({ dialog: { is: "problems" } }) }, (0, import_text.counted)(problems.length, "problem"))
      ),
      editor.screen.imported?.formNumber === editor.formNumber && (0, import_dom.h)(import_buttons.Button, { onPress: () => editor.show({ dialog: { is: "notes" } }) }, "Import notes"),
      (0, import_dom.h)(import_buttons.IconButton, { icon: "undo", label: last ? `Undo: ${last.what}` : "Undo", isOff: !last, onPress: () => editor.undo() }),
      (0, import_dom.h)(import_buttons.IconButton, { icon: "redo", label: next ? `Redo: ${next.what}` : "Redo", isOff: !next, onPress: () => editor.redo() }),
      !editor.options.hosted && (0, import_dom.h)(import_buttons.Button, { onPress: () => editor.show({ dialog: { is: "start" } }) }, "New")
    )
  );
}
function App() {
  const [editor, panel] = [(0, import_dom.useEditor)(), (0, import_dom.useId)()];
  const { view, announcement, refusal } = editor.screen;
  const [, Chosen] = VIEWS[view];
  return (0, import_dom.h)(
    "div",
    { class: "qb-root", lang: "en", dir: "ltr", onKeyDown: (event) => onKeyDown(editor, event), onPointerDownCapture: leaveBox, onFocusOut: () => editor.history.close() },
    (0, import_dom.h)(Bar, { panel }),
    (0, import_dom.h)(
      "div",
      { class: "qb-view", id: panel, role: "tabpanel", "aria-labelledby": `${panel}-${view}` },
      (0, import_dom.h)(Chosen, null)
    ),
    (0, import_dom.h)(import_dialogs.Dialogs, null),
    (0, import_dom.h)("div", { class: "qb-unseen", role: "status" }, announcement),
    (0, import_dom.h)("div", { role: "alert" }, refusal && (0, import_dom.h)(
      "div",
      { class: "qb-refusal" },
      (0, import_dom.h)("p", null, refusal),
      (0, import_dom.h)(import_buttons.IconButton, { icon: "close", label: "Dismiss", onPress: () => editor.show({ refusal: void 0 }) })
    ))
  );
}
