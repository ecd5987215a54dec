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
  PreviewView: () => PreviewView
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../../error.js");
var import_translatable = require("../model/translatable.js");
var import_buttons = require("../parts/buttons.js");
var import_dom = require("../parts/dom.js");
var import_inputs = require("../parts/inputs.js");
var import_preview = require("./preview.js");
var import_problems = require("./problems.js");
var import_reasons = require("./reasons.js");
function PreviewView() {
  const [editor, stage] = [(0, import_dom.useEditor)(), (0, import_dom.useRef)(null)];
  const [[width, setWidth], [locale, setLocale], [starts, setStarts]] = [
    (0, import_dom.useState)("desktop"),
    (0, import_dom.useState)("en"),
    (0, import_dom.useState)(0)
  ];
  const [seen, setSeen] = (0, import_dom.useState)();
  const languages = (0, import_dom.useMemo)(() => (0, import_translatable.languageChoices)(editor.schema), [editor.schema]);
  const preview = (0, import_dom.useMemo)(() => new import_preview.Preview(editor, setSeen), [starts]);
  (0, import_dom.useEffect)(() => () => preview.stop(), [preview]);
  (0, import_dom.useEffect)(() => {
    preview.show(JSON.stringify(editor.schema), locale, stage.current).catch((error) => {
      if (!(error instanceof import_error.QuireError))
        throw error;
      setSeen("broken");
    });
  }, [preview, editor.schema, locale]);
  function restart() {
    editor.show({ answers: {}, page: void 0 });
    setStarts(starts + 1);
  }
  return (0, import_dom.h)(
    "div",
    { class: "qb-preview" },
    (0, import_dom.h)(
      "div",
      { class: "qb-stage", "data-pane": true },
      (0, import_dom.h)(
        "div",
        { class: "qb-row" },
        (0, import_dom.h)(
          "div",
          { role: "radiogroup", "aria-label": "Width" },
          (0, import_dom.h)(import_inputs.Segments, { value: width, entries: [
            ["desktop", "Desktop"],
            ["phone", "Phone"]
          ], onChoose: setWidth })
        ),
        languages.length > 1 && (0, import_dom.h)(import_inputs.Select, { ties: { "aria-label": "Language" }, value: locale, entries: languages, onChoose: setLocale }),
        (0, import_dom.h)(import_buttons.Button, { onPress: restart }, "Start again")
      ),
      seen === "broken" && (0, import_dom.h)(
        "div",
        { class: "qb-panel qb-stack" },
        (0, import_dom.h)("h2", null, "The form cannot run yet"),
        (0, import_dom.h)(import_problems.ProblemList, { onlyErrors: true })
      ),
      (0, import_dom.h)("div", { class: "qb-device", "data-width": width, hidden: seen === "broken", ref: stage })
    ),
    typeof seen === "object" && (0, import_dom.h)(
      "div",
      { class: "qb-side qb-scroll", role: "group", "aria-label": "Reasons", tabIndex: 0, "data-pane": true },
      (0, import_dom.h)(import_reasons.Reasons, { ...seen })
    )
  );
}
