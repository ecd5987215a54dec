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
  Controls: () => Controls,
  retryButton: () => retryButton
});
module.exports = __toCommonJS(stdin_exports);
var import_builds = require("./builds.js");
var import_focus = require("./focus.js");
var import_guarded = require("./guarded.js");
class OnDemand {
  module;
  loading;
  #fetch;
  constructor(fetch) {
    this.#fetch = fetch;
  }
  load() {
    return this.loading ??= this.#fetch().then((module2) => this.module = module2, () => this.loading = void 0);
  }
}
class Controls {
  #parts;
  #root;
  #pending;
  #signal;
  #live = /* @__PURE__ */ new Map();
  #files;
  #locale;
  #search = new OnDemand(() => this.#parts.assets.search());
  #rich = new OnDemand(() => this.#parts.assets.rich());
  #lookedUp = /* @__PURE__ */ new Set();
  constructor(parts, root, pending, files, signal) {
    this.#parts = parts;
    this.#root = root;
    this.#pending = pending;
    this.#files = files;
    this.#locale = parts.locale;
    this.#signal = signal;
    root.addEventListener("focusout", () => setTimeout(() => this.#catchUpWithLocale()), { signal });
  }
  show(container, state) {
    const [known, locale, { core, options }] = [this.#live.get(container), this.#locale, this.#parts];
    const own = Object.entries(options.fieldTypes ?? {}).find(([name]) => (0, import_builds.simplified)(name) === (0, import_builds.simplified)(state.type));
    const builtFor = JSON.stringify([state.type, state.source, state.multiple, own && state.config]);
    if (known?.builtFor === builtFor && (known.locale === locale || (0, import_focus.focusedIn)(container))) {
      known.state = state;
      known.control?.update?.(state);
      return;
    }
    const live = { state, builtFor, locale };
    this.#live.set(container, live);
    if (known) {
      (0, import_guarded.guarded)(() => known.control?.destroy?.());
      container.replaceChildren();
    }
    const host = {
      locale,
      // A row's name changes when an earlier row is removed.
      setValue: (value, { commit = true } = {}) => {
        if (this.#live.get(container) === live && this.#isDrawn(container))
          core.run({ kind: "edit", name: live.state.name, value, commit });
      }
    };
    if (own)
      live.control = own[1](container, state, host) ?? void 0;
    else
      void this.#startBuiltIn(container, live, host);
  }
  /** A new session is about to take over, which knows no labels. */
  startOverIn(locale) {
    this.#locale = locale;
    this.#lookedUp.clear();
  }
  /** Destroys the controls whose field is no longer drawn. */
  sweep() {
    for (const [container, { control }] of this.#live) {
      if (this.#isDrawn(container))
        continue;
      this.#live.delete(container);
      (0, import_guarded.guarded)(() => control?.destroy?.());
    }
  }
  /** Finds the labels of values that the host gave a remote field. Each is asked for once. */
  async lookUp({ source: name, values }) {
    const [{ core, options }, locale] = [this.#parts, this.#locale];
    const source = options.optionSources?.[name];
    const wanted = values.filter((value) => !this.#lookedUp.has(`${name}
${value}`));
    for (const value of wanted)
      this.#lookedUp.add(`${name}
${value}`);
    if (!source || !wanted.length)
      return;
    await this.#search.load();
    const choices = await this.#search.module?.findLabels(source, wanted, { locale, signal: this.#signal });
    if (choices?.length)
      core.run({ kind: "labels", source: name, choices });
  }
  /** Resolves once the controls that load on demand are there. */
  async ready() {
    await Promise.all([this.#search.loading, this.#rich.loading]);
  }
  #catchUpWithLocale() {
    for (const [container, { state, locale }] of this.#live)
      if (locale !== this.#locale)
        (0, import_guarded.guarded)(() => this.show(container, state));
  }
  #isDrawn(container) {
    return this.#root.parentNode !== null && this.#root.contains(container);
  }
  async #startBuiltIn(container, live, host) {
    const { core, options } = this.#parts;
    const say = (key, parts) => core.phrase(key, parts);
    const isSearch = live.state.type === "search";
    const needed = isSearch ? this.#search : this.#rich;
    if (!needed.module)
      await needed.load();
    if (this.#live.get(container) !== live)
      return;
    container.replaceChildren();
    if (isSearch && this.#search.module) {
      live.control = this.#search.module.search(container, live.state, {
        ...host,
        say,
        noteDroppedText: () => this.#pending.noteDroppedText(live.state.name),
        waitFor: (work) => this.#pending.add(work),
        source: options.optionSources?.[live.state.source ?? ""]
      });
    } else if (!isSearch && this.#rich.module) {
      live.control = this.#rich.module.create(container, live.state, { ...host, say, files: this.#files });
    } else {
      container.append(retryButton(say("retry"), () => void this.#startBuiltIn(container, live, host)));
    }
  }
}
function retryButton(text, onclick) {
  return Object.assign(document.createElement("button"), {
    type: "button",
    className: "qf-button",
    textContent: text,
    onclick
  });
}
