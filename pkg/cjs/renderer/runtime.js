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
  Runtime: () => Runtime,
  findTarget: () => findTarget
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../error.js");
var import_languages = require("../languages.js");
var import_builds = require("./builds.js");
var import_core = require("./core.js");
var import_form = require("./form.js");
var import_settings = require("./settings.js");
var import_takeover = require("./takeover.js");
var import_tasks = require("./tasks.js");
var import_wasm = require("./wasm.js");
const TRANSLATION_WAIT_MS = 5e3;
class Runtime {
  assets;
  renderers;
  #translations = /* @__PURE__ */ new Map();
  /** What was last mounted in each element, or is about to be. */
  #occupants = /* @__PURE__ */ new WeakMap();
  constructor(assets) {
    this.assets = assets;
    this.renderers = new import_wasm.Renderers(assets);
  }
  async translation(locale) {
    const language = (0, import_languages.languageOf)(locale);
    if (!language)
      return void 0;
    const loading = this.#translations.get(language) ?? this.assets.translation(language).catch(() => void this.#translations.delete(language));
    this.#translations.set(language, loading);
    return Promise.race([loading, new Promise((resolve) => setTimeout(resolve, TRANSLATION_WAIT_MS))]);
  }
  /** The schema may still be on its way: the language, and any wasm that is preloaded, are fetched beside it. */
  async mount(place, schema, options = {}, cancel) {
    const target = findTarget(place);
    const locale = options.locale || (0, import_settings.nearestLocale)(target);
    const occupant = { ...this.#occupants.get(target) };
    this.#occupants.set(target, occupant);
    const isNextWanted = (0, import_takeover.watchForNext)(target);
    try {
      const view = target.ownerDocument.defaultView ?? window;
      const visit = (0, import_settings.visitIn)(view);
      const start = (source, tag, make, signal) => this.#start(target, source, tag, signal, (glue, text2, translation) => make(glue, text2, (0, import_settings.settingsFor)(options, visit, tag, translation)));
      const [core, text] = await start(schema, locale, (...given) => [new import_core.Core(...given), given[1]], cancel);
      const load = (edition) => start(edition.schema, edition.locale, (...given) => core.newRenderer(...given));
      const parts = { core, options, view, schema: text, locale, assets: this.assets, load };
      (0, import_tasks.throwIfAborted)(cancel);
      if (this.#occupants.get(target) !== occupant) {
        const unwanted = (0, import_form.createForm)({ ...parts, options: {}, target: document.createElement("div") });
        unwanted.destroy();
        return unwanted;
      }
      occupant.form?.destroy();
      const form = occupant.form = (0, import_form.createForm)({ ...parts, target });
      setTimeout(() => {
        if (isNextWanted())
          void form.next();
      });
      return form;
    } catch (error) {
      if (!cancel?.aborted)
        (0, import_takeover.keepPlain)(target);
      throw error;
    }
  }
  /** Calls `make` with the build that runs this schema, once that, its styles and the language are there. */
  async #start(target, schema, locale, cancel, make) {
    const serving = this.renderers.serving(Promise.resolve(schema).then(import_builds.buildFor));
    const [source, translation, served] = await Promise.all([schema, this.translation(locale), serving]);
    const makeWith = async (glue) => {
      await this.assets.addStyles?.(target, glue.styles);
      (0, import_tasks.throwIfAborted)(cancel);
      return make(glue, (0, import_error.schemaText)(source), translation);
    };
    try {
      return await makeWith(served);
    } catch (error) {
      if (!(error instanceof import_core.NeedsFullBuild))
        throw error;
      return makeWith(await this.renderers.full());
    }
  }
}
function findTarget(place) {
  const target = typeof place === "string" ? document.querySelector(place) : place;
  if (target?.nodeType === 1)
    return target;
  throw new import_error.QuireError("target", `There is no element to mount in${typeof place === "string" ? `: nothing matches "${place}"` : ""}.`);
}
