// The form that the preview runs, and why it behaves as it does.
export class Preview {
    #editor;
    #onSeen;
    #target = document.createElement('div');
    #form;
    #engine;
    #shown = { schema: '', locale: '' };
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
            }
            else {
                await this.#start();
                // Only now, so that finding its page takes no focus.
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
        this.#queue = working.catch(() => undefined);
        return working;
    }
    async #start() {
        const [editor, { schema, locale }] = [this.#editor, this.#shown];
        const { fieldTypes, optionSources, context } = editor.options;
        // Nothing is sent, and a redirect would leave the builder.
        const onSubmit = () => ({ thankYou: { ...form.thankYou(), redirectUrl: null } });
        const options = { fieldTypes, optionSources, context, locale, onSubmit };
        const form = (this.#form = await editor.machinery.mount(this.#target, schema, options));
        // Only what was entered comes back from another tab of the builder, so that a default edited there shows.
        form.setValues(editor.screen.answers);
        if (editor.screen.page !== undefined)
            await form.goTo(editor.screen.page);
        form.on('change', ({ field, values }) => {
            const alias = Object.keys(values).find((key) => field === key || field?.startsWith(`${key}.`) || field?.startsWith(`${key}[`));
            if (alias !== undefined)
                editor.screen.answers = { ...editor.screen.answers, [alias]: values[alias] ?? null };
            this.#explain();
        });
        form.on('page', () => this.#explain());
    }
    #explain() {
        const [form, engine, { screen, options }] = [this.#form, this.#engine, this.#editor];
        if (!form || !engine)
            return;
        const submission = {
            values: form.values(),
            locale: this.#shown.locale,
            utcOffset: -new Date().getTimezoneOffset(),
        };
        const circumstances = { context: options.context };
        screen.page = this.#target.querySelector('[data-page]')?.dataset['page'];
        this.#onSeen({
            explanation: engine.explain(submission, circumstances),
            page: screen.page,
            unsent: engine.plan(submission, circumstances).skipped,
        });
    }
}
