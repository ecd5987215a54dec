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
  Binding: () => Binding,
  fingerprintsOf: () => fingerprintsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_error = require("../error.js");
var import_bundled = require("../renderer/bundled.js");
var import_props = require("./props.js");
var import_slots = require("./slots.js");
function fingerprintsOf(props) {
  const { persist, persistKey, history, hiddenFields, context, messages, theme, checks } = props;
  const settings = [hiddenFields, context, messages, theme, Object.keys(checks ?? {}), (0, import_props.ownTypeNames)(props)];
  const values = Object.entries(props.values ?? {}).filter(([, value]) => value !== void 0);
  return {
    visit: (0, import_error.toJson)([persist || false, persistKey, history || false]),
    session: (0, import_error.toJson)(settings) + (0, import_error.schemaText)(props.schema),
    locale: props.locale ?? "",
    values: Object.fromEntries(values.map(([alias, value]) => [alias, (0, import_error.toJson)(value)]))
  };
}
class Binding {
  slots = new import_slots.Slots();
  #props;
  #onForm;
  #life;
  #lastFailure;
  constructor(props, onForm) {
    this.#props = props;
    this.#onForm = onForm;
  }
  /** To be called after each render. It does nothing unless something has changed. */
  update(target, props) {
    this.#props = props;
    this.#follow(target).then(() => this.#lastFailure = void 0, (error) => {
      if (String(error) !== this.#lastFailure)
        this.#report(error);
      this.#lastFailure = String(error);
    });
  }
  destroy() {
    this.#life?.end.abort();
    this.#life?.form?.destroy();
    this.#life = void 0;
  }
  async #follow(target) {
    if (!this.#props.schema)
      return;
    const [life, wanted] = [this.#life, fingerprintsOf(this.#props)];
    const hasFailed = life && !life.form && !life.isBusy;
    if (!life || life.given.visit !== wanted.visit || hasFailed && life.given.session !== wanted.session)
      return this.#start(target, wanted);
    this.#refreshOptions(life);
    const { form, given } = life;
    if (!form || life.isBusy)
      return;
    const hasNewStarts = this.#takeStartingValues(life, form, wanted);
    const needsSession = hasNewStarts || given.session !== wanted.session;
    if (!needsSession && given.locale === wanted.locale)
      return this.#setValues(life, wanted);
    life.given = { ...wanted, values: given.values };
    await this.#whileBusy(life, target, async () => {
      const changes = [
        needsSession && form.setSchema(this.#props.schema),
        given.locale !== wanted.locale && form.setLocale(wanted.locale)
      ];
      for (const outcome of await Promise.allSettled(changes))
        if (outcome.status === "rejected")
          this.#report(outcome.reason);
    });
  }
  /** A record that arrives late is still where the form starts, so a draft and the visitor's typing win over it. */
  #takeStartingValues({ given, startingValues }, form, wanted) {
    const arrivals = Object.entries(wanted.values).filter(([alias]) => !Object.hasOwn(given.values, alias));
    if (!arrivals.length)
      return false;
    const answers = form.values();
    const news = arrivals.filter(([alias, json]) => json !== (0, import_error.toJson)(answers[alias]));
    for (const [alias, json] of arrivals)
      given.values[alias] = json;
    for (const [alias, json] of news)
      startingValues[alias] = JSON.parse(json);
    return news.length > 0;
  }
  async #start(target, given) {
    if (this.#life?.form)
      this.#onForm(void 0);
    this.destroy();
    const startingValues = Object.assign(/* @__PURE__ */ Object.create(null), JSON.parse((0, import_error.toJson)(this.#props.values ?? {})));
    const life = { end: new AbortController(), options: {}, startingValues, given, isBusy: false };
    this.#life = life;
    this.#refreshOptions(life);
    await this.#whileBusy(life, target, async () => {
      const form = await import_bundled.runtime.mount(target, (0, import_error.schemaText)(this.#props.schema), life.options, life.end.signal);
      if (life !== this.#life)
        return form.destroy();
      life.form = form;
      for (const name of Object.keys(import_props.EVENT_PROPS))
        form.on(name, (detail) => this.#props[import_props.EVENT_PROPS[name]]?.(detail));
      this.#onForm(form);
    });
  }
  /** Props that change meanwhile are followed afterwards, so only the last of them costs anything. */
  async #whileBusy(life, target, work) {
    life.isBusy = true;
    await work().catch((error) => life === this.#life && this.#report(error));
    life.isBusy = false;
    if (life === this.#life)
      await this.#follow(target);
  }
  #setValues(life, wanted) {
    const changed = Object.entries(wanted.values).filter(([alias, json]) => life.given.values[alias] !== json);
    life.given = { ...wanted, values: { ...life.given.values, ...wanted.values } };
    if (changed.length)
      life.form?.setValues(Object.fromEntries(changed.map(([alias, json]) => [alias, JSON.parse(json)])));
  }
  #refreshOptions({ options, startingValues }) {
    const { components, fieldTypes, optionSources } = this.#props;
    const latestSource = (name) => (request) => this.#props.optionSources?.[name]?.(request) ?? [];
    for (const key of Object.keys(options))
      Reflect.deleteProperty(options, key);
    Object.assign(options, this.#props, {
      values: startingValues,
      fieldTypes: { ...fieldTypes, ...byName(components, (name) => this.slots.fieldType(name)) },
      optionSources: byName(optionSources, latestSource)
    });
  }
  #report(error) {
    const { code = "unknown", message = String(error) } = Object(error);
    console.error(error);
    this.#props.onError?.({ code, message, status: null, cause: error });
  }
}
function byName(named, make) {
  return Object.fromEntries(Object.keys(named ?? {}).map((name) => [name, make(name)]));
}
