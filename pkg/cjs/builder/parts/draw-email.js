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
  drawEmail: () => drawEmail
});
module.exports = __toCommonJS(stdin_exports);
const listed = (words) => new Set(words.split(" "));
const ELEMENTS = listed("html body a b big blockquote br caption center code col colgroup dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre s small span strong sub sup table tbody td tfoot th thead tr u ul");
const UNSEEN = listed("head script template title");
const ATTRIBUTES = listed("align alt bgcolor border cellpadding cellspacing class color colspan dir height id lang rowspan scope valign width");
const OWN_STYLES = "html { display: block; font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere } a { color: LinkText; text-decoration: underline }";
let policy;
const withStylesHeldBack = (html) => html.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/"[^"]*"|'[^']*'|\sstyle(?=\s*=)/gi, (part) => /^\s/.test(part) ? " data-held-style" : part)).replace(/<style\b[^<>]*>/gi, '<script type="text/plain" data-held-sheet>').replace(/<\/style\s*>/gi, "<\/script>");
function parse(html) {
  const factory = window.trustedTypes;
  policy ??= factory?.createPolicy("quire-form-builder", { createHTML: (text) => text });
  return new DOMParser().parseFromString(policy?.createHTML(html) ?? html, "text/html");
}
function rebuilt(node) {
  if (node.nodeType === Node.TEXT_NODE)
    return [node.textContent ?? ""];
  if (!(node instanceof Element) || UNSEEN.has(node.localName))
    return [];
  const children = [...node.childNodes].flatMap(rebuilt);
  if (!ELEMENTS.has(node.localName))
    return children;
  const element = document.createElement(node.localName);
  for (const { name, value } of node.attributes) {
    if (name === "data-held-style")
      element.style.cssText = value;
    else if (ATTRIBUTES.has(name) || name === "src" && /^(https:|data:image\/)/i.test(value))
      element.setAttribute(name, value);
  }
  for (const child of children)
    element.append(child);
  return [element];
}
function drawEmail(host, html) {
  const [root, email] = [host.shadowRoot ?? host.attachShadow({ mode: "open" }), parse(withStylesHeldBack(html))];
  root.replaceChildren(...rebuilt(email.documentElement));
  if (!root.adoptedStyleSheets)
    return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([OWN_STYLES, ...[...email.querySelectorAll("[data-held-sheet]")].map(({ textContent }) => textContent)].join("\n"));
  root.adoptedStyleSheets = [sheet];
}
