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
var import_echoes = require("./echoes.js");
var import_props = require("./props.js");
var import_slots = require("./slots.js");
function answersOf(values) {
  const given = Object.entries(values ?? {}).filter(([, value]) => value !== void 0);
  return Object.fromEntries(given.map(([alias, value]) => [alias, (0, import_error.toJson)(value)]));
}
function fingerprintsOf(props) {
  const { persist, persistKey, history, hiddenFields, context, messages, theme, checks } = props;
  const settings = [hiddenFields, context, messages, theme, Object.keys(checks ?? {}), (0, import_props.ownTypeNames)(props)];
  return {
    visit: (0, import_error.toJson)([persist || false, persistKey, history || false]),
    session: (0, import_error.toJson)(settings) + (0, import_error.schemaText)(props.schema),
    locale: props.locale ?? "",
    values: answersOf(props.values)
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
    if (this.#life && !this.#props.schema)
      this.#refreshOptions(this.#life);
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
    const hasNewStarts = this.#takeValues(life, form, wanted.values);
    const needsSession = hasNewStarts || given.session !== wanted.session;
    if (!needsSession && given.locale === wanted.locale)
      return this.#setValues(life, form, wanted.values);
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
  /** Takes those that are not to be set: echoes, and starting values. Returns whether there is a new starting value. */
  #takeValues({ given, echoes, startingValues }, form, values) {
    if (!changedIn(values, given.values).length)
      return false;
    if (echoes.take(values)) {
      Object.assign(given.values, values);
      return false;
    }
    if (echoes.isReplying)
      return false;
    const arrivals = Object.entries(values).filter(([alias]) => !Object.hasOwn(given.values, alias));
    for (const [alias, json] of arrivals)
      given.values[alias] = json;
    const shown = form.values();
    const forLaterFields = changedIn(values, given.values).filter(([alias]) => !Object.hasOwn(shown, alias));
    Object.assign(startingValues, parsed([...arrivals, ...forLaterFields]));
    return arrivals.length > 0;
  }
  #setValues({ given }, form, values) {
    const changed = changedIn(values, given.values);
    Object.assign(given.values, values);
    if (changed.length)
      form.setValues(parsed(changed));
  }
  async #start(target, given) {
    if (this.#life?.form)
      this.#onForm(void 0);
    this.destroy();
    const startingValues = parsed(Object.entries(given.values));
    const life = {
      end: new AbortController(),
      options: {},
      startingValues,
      given,
      echoes: new import_echoes.Echoes(),
      isBusy: false
    };
    this.#life = life;
    this.#refreshOptions(life);
    await this.#whileBusy(life, target, async () => {
      const form = await import_bundled.runtime.mount(target, (0, import_error.schemaText)(this.#props.schema), life.options, life.end.signal);
      if (life !== this.#life)
        return form.destroy();
      life.form = form;
      form.on("change", (detail) => {
        if (this.#props.onChange)
          life.echoes.expect(answersOf(detail.values));
      });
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
const changedIn = (values, before) => Object.entries(values).filter(([alias, json]) => before[alias] !== json);
const parsed = (entries) => Object.fromEntries(entries.map(([alias, json]) => [alias, JSON.parse(json)]));
function byName(named, make) {
  return Object.fromEntries(Object.keys(named ?? {}).map((name) => [name, make(name)]));
}
