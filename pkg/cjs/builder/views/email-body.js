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
  EmailBody: () => EmailBody
});
module.exports = __toCommonJS(stdin_exports);
var import_dom = require("../parts/dom.js");
var import_draw_email = require("../parts/draw-email.js");
function EmailBody({ html }) {
  const host = (0, import_dom.useRef)(null);
  (0, import_dom.useLayoutEffect)(() => {
    try {
      if (host.current)
        (0, import_draw_email.drawEmail)(host.current, html);
    } catch (error) {
      console.error(error);
    }
  }, [html]);
  return (0, import_dom.h)(
    "div",
    { class: "qb-email", role: "group", "aria-label": "The email", tabIndex: 0 },
    (0, import_dom.h)("div", { ref: host })
  );
}
