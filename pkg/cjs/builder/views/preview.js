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
  Preview: () => Preview
});
module.exports = __toCommonJS(stdin_exports);
class Preview {
  #editor;
  #onSeen;
  #target = document.createElement("div");
  #form;
  #engine;
  #shown = { schema: "", locale: "" };
  #queue = Promise.resolve();
  constructor(editor, onSeen) {
    this.#editor = editor;
    this.#onSeen = onSeen;
  }
  /** A form that is already running keeps its answers and its page. */
  show(schema, locale, stage) {
    return this.#inTurn(async () => {
      const [{ machinery, options }, before] = [this.#editor, this.#shown];
      const engine = await machinery.compile(schema, options);
      this.#engine?.dispose();
      [this.#engine, this.#shown] = [engine, { schema, locale }];
      if (this.#form) {
        if (schema !== before.schema)
          await this.#form.setSchema(schema);
        if (locale !== before.locale)
          await this.#form.setLocale(locale);
      } else {
        await this.#start();
        stage?.replaceChildren(this.#target);
      }
      this.#explain();
    });
  }
  stop() {
    void this.#inTurn(async () => {
      this.#form?.destroy();
      this.#engine?.dispose();
    });
  }
  #inTurn(work) {
    const working = this.#queue.then(work);
    this.#queue = working.catch(() => void 0);
    return working;
  }
  async #start() {
    const [editor, { schema, locale }] = [this.#editor, this.#shown];
    const { fieldTypes, optionSources, context } = editor.options;
    const onSubmit = () => ({ thankYou: { ...form.thankYou(), redirectUrl: null } });
    const options = { fieldTypes, optionSources, context, locale, onSubmit };
    const form = this.#form = await editor.machinery.mount(this.#target, schema, options);
    form.setValues(editor.screen.answers);
    if (editor.screen.page !== void 0)
      await form.goTo(editor.screen.page);
    form.on("change", ({ field, values }) => {
      const alias = Object.keys(values).find((key) => field === key || field?.startsWith(`${key}.`) || field?.startsWith(`${key}[`));
      if (alias !== void 0)
        editor.screen.answers = { ...editor.screen.answers, [alias]: values[alias] ?? null };
      this.#explain();
    });
    form.on("page", () => this.#explain());
  }
  #explain() {
    const [form, engine, { screen, options }] = [this.#form, this.#engine, this.#editor];
    if (!form || !engine)
      return;
    const submission = {
      values: form.values(),
      locale: this.#shown.locale,
      utcOffset: -(/* @__PURE__ */ new Date()).getTimezoneOffset()
    };
    const circumstances = { context: options.context };
    screen.page = this.#target.querySelector("[data-page]")?.dataset["page"];
    this.#onSeen({
      explanation: engine.explain(submission, circumstances),
      page: screen.page,
      unsent: engine.plan(submission, circumstances).skipped
    });
  }
}
