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
  Drafts: () => Drafts
});
module.exports = __toCommonJS(stdin_exports);
const DAY_MS = 864e5;
const MOST_DAYS = 1e6;
const PAUSE_MS = 250;
const identityOf = ({ alias, id }) => alias || id;
const keyOf = (name) => `quire-form:${name}`;
const aliasesIn = (draft) => Object.keys(draft?.answers ?? {});
const fieldsIn = (draft) => aliasesIn(draft).map((key) => key.replace(/^qf-missing:/, ""));
function read(storage, key) {
  const text = storage.getItem(key);
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}
class Drafts {
  #core;
  #name;
  #claimName;
  /** A name for each form that this one has been, by `identityOf`. */
  #names;
  #options;
  #timer;
  /** The draft as this tab last read or wrote it, by which Rust tells its changes from another tab's. */
  #synced = null;
  /** Restores the draft, if there is one. */
  constructor({ core, options, view }, name, claimName, signal) {
    this.#core = core;
    this.#name = name;
    this.#claimName = claimName;
    this.#names = /* @__PURE__ */ new Map([[identityOf(core.about), name]]);
    this.#options = options;
    if (!options.persist)
      return;
    this.#withStorage((storage) => {
      if (!this.#open(storage, keyOf(name)))
        this.#openShared(storage);
    });
    view.addEventListener("pagehide", () => this.flush(), { signal });
    view.document.addEventListener("visibilitychange", () => this.flush(), { signal });
  }
  /** Writing waits a moment, so that it is not part of a keystroke. Leaving the page flushes it. */
  saveSoon() {
    if (this.#options.persist)
      this.#timer ??= setTimeout(() => this.save(), PAUSE_MS);
  }
  /** A schema with another alias has another draft, which is where a reload will look. */
  followAlias() {
    const identity = identityOf(this.#core.about);
    const name = this.#names.get(identity) ?? this.#claimName();
    this.#names.set(identity, name);
    if (name !== this.#name)
      [this.#name, this.#synced] = [name, null];
    this.saveSoon();
  }
  flush() {
    if (this.#timer !== void 0)
      this.save();
  }
  /** Returns whether it was written. */
  save() {
    clearTimeout(this.#timer);
    this.#timer = void 0;
    return this.#withStorage((storage) => {
      const key = keyOf(this.#name);
      const lifetimeMs = Math.round(Math.min(this.#options.persistDays ?? 7, MOST_DAYS) * DAY_MS);
      const update = this.#core.draft({ stored: read(storage, key), synced: this.#synced, lifetimeMs });
      if (!update)
        return;
      const { draft, synced } = update;
      if (draft)
        storage.setItem(key, JSON.stringify(draft));
      else
        storage.removeItem(key);
      this.#synced = synced;
    });
  }
  clear() {
    clearTimeout(this.#timer);
    this.#timer = void 0;
    this.#synced = null;
    this.#withStorage((storage) => {
      storage.removeItem(keyOf(this.#name));
      for (const earlier of [...this.#names.values()].map(keyOf))
        if (fieldsIn(read(storage, earlier)).every(this.#hasField))
          storage.removeItem(earlier);
      const key = this.#sharedKey();
      const shared = key ? read(storage, key) : null;
      if (key && this.#hasOpened(shared) && aliasesIn(shared).every(this.#hasField))
        storage.removeItem(key);
    });
  }
  #open(storage, key) {
    const draft = read(storage, key);
    this.#synced = draft && this.#core.restore(draft);
    if (draft && !this.#synced && !(Number(draft.version) > 1))
      storage.removeItem(key);
    return this.#synced !== null;
  }
  /** The first release kept a draft under `persistKey` alone, whichever form it was of. */
  #sharedKey() {
    const { persistKey } = this.#options;
    return persistKey === void 0 || persistKey === this.#name ? void 0 : keyOf(persistKey);
  }
  /** It may be another form's, so it is copied once and left where it is. */
  #openShared(storage) {
    const key = this.#sharedKey();
    const draft = key ? read(storage, key) : null;
    if (!key || !draft || this.#hasOpened(draft))
      return;
    const hasOurAnswers = aliasesIn(draft).some(this.#hasField);
    const isExpired = Number(draft.expires) <= Date.now();
    if (!(hasOurAnswers || isExpired) || !this.#open(storage, key) || !this.save())
      return;
    storage.setItem(key, JSON.stringify({ ...draft, openedBy: [draft.openedBy ?? [], this.#name].flat() }));
  }
  #hasField = (alias) => this.#core.hasField(alias);
  #hasOpened(draft) {
    return [draft?.openedBy].flat().includes(this.#name);
  }
  #withStorage(use) {
    const { persist } = this.#options;
    if (!persist)
      return false;
    try {
      use(persist === "local" ? localStorage : sessionStorage);
      return true;
    } catch {
      return false;
    }
  }
}
