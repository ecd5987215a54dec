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
  Tree: () => Tree,
  fullName: () => fullName,
  groupingOf: () => groupingOf,
  holdsFields: () => holdsFields,
  isInside: () => isInside,
  isPage: () => isPage,
  pageOf: () => pageOf,
  scopeOf: () => scopeOf
});
module.exports = __toCommonJS(stdin_exports);
var import_catalogue = require("./catalogue.js");
var import_json = require("./json.js");
var import_place = require("./place.js");
var import_tables = require("./tables.js");
var import_text = require("./text.js");
const isPage = (node) => node.parent === void 0;
const holdsFields = (node) => isPage(node) || node.type === "group";
const isInside = (node, outer) => node !== void 0 && (node === outer || isInside(node.parent, outer));
const pageOf = (node) => node.parent ? pageOf(node.parent) : node;
function groupingOf({ type, place }) {
  if (type === "group" && place.key("repeat").isOn)
    return "repeating";
  return type === "matrix" || type === "group" && place.key("nest").isOn ? "nested" : "heading";
}
function scopeOf(holder) {
  return !holder || groupingOf(holder) !== "heading" ? holder : scopeOf(holder.parent);
}
let lastKey = 0;
function fullName({ alias, parent }) {
  const scope = scopeOf(parent);
  return parent ? `${scope ? fullName(scope) : ""}.${alias}` : alias;
}
function passKeys(earlier, nodes) {
  const [free, waiting] = [new Set(earlier), new Set(nodes)];
  const likenesses = [
    ({ place }) => place.value,
    (node) => `${node.type} ${fullName(node)}`,
    ({ id, alias }) => `${id} ${alias}`,
    ({ alias }) => alias,
    ({ id }) => id
  ];
  for (const likeness of likenesses) {
    const candidates = /* @__PURE__ */ new Map();
    for (const node of [...free].reverse()) {
      const alike = candidates.get(likeness(node)) ?? [];
      alike.push(node);
      candidates.set(likeness(node), alike);
    }
    for (const node of waiting) {
      const match = candidates.get(likeness(node))?.pop();
      if (!match || !free.delete(match))
        continue;
      node.key = match.key;
      waiting.delete(node);
    }
  }
}
class Tree {
  form;
  nodes = [];
  pages;
  /** Nothing for a form that has its fields itself. */
  pageList;
  #byId = /* @__PURE__ */ new Map();
  constructor(schema, earlier) {
    this.form = new import_place.Place(schema, "form");
    const lists = [this.form.as("page"), this.form.key("pages"), this.form.key("schema").key("pages")];
    this.pageList = lists.find(({ items }) => items.length > 0);
    this.pages = (this.pageList?.items ?? [this.form]).map((place, at) => {
      const title = (0, import_text.shortened)((0, import_text.baseText)(place.key("title").value)) || `Page ${at + 1}`;
      const alias = this.pageList && place.key("id").text || `page-${(this.pageList ? place.index : 0) + 1}`;
      return this.#add({ place, type: "page", alias, title, parent: void 0 });
    });
    if (earlier)
      passKeys(earlier.nodes, this.nodes);
  }
  /** The innermost page or field that a path lies in. A form's own keys lie in none. */
  owner(path) {
    for (let end = path.length; end > 0; end = path.lastIndexOf("]", end - 2) + 1) {
      const node = this.#byId.get(path.slice(0, end));
      if (node || end < 2)
        return node;
    }
    const [page] = this.pages;
    return page && !this.pageList && (0, import_json.isWithin)(path, this.form.key("fields").id) ? page : void 0;
  }
  withKey(key) {
    return this.nodes.find((node) => node.key === key);
  }
  siblings(node) {
    return node.parent?.children ?? this.pages;
  }
  aliasesIn(holder) {
    const scope = scopeOf(holder);
    const members = this.nodes.filter(({ parent }) => parent && scopeOf(parent) === scope);
    return new Set(members.map(({ alias }) => alias));
  }
  #add(known) {
    const node = { ...known, id: known.place.id, index: this.nodes.length, key: ++lastKey, children: [] };
    this.nodes.push(node);
    this.#byId.set(node.id, node);
    const fields = holdsFields(node) ? node.place.key("fields").items : [];
    node.children = fields.filter(({ value }) => (0, import_json.isObject)(value)).map((place) => this.#addField(place, node));
    return node;
  }
  #addField(place, parent) {
    const [written, alias] = [place.key("type").text || "text", place.key("alias").text];
    const type = (0, import_tables.fieldTypeOf)(written)?.spellings[0] ?? written;
    const text = (0, import_text.baseText)(place.key("label").value) || (0, import_text.baseText)(place.key("content").value).replace(/[#*]/g, "");
    return this.#add({ place, type, alias, title: (0, import_text.shortened)(text) || alias || (0, import_catalogue.typeTitle)(type), parent });
  }
}
