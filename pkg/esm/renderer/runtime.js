import { QuireError, schemaText } from '../error.js';
import { languageOf } from '../languages.js';
import { buildFor } from './builds.js';
import { Core, NeedsFullBuild } from './core.js';
import { createForm } from './form.js';
import { nearestLocale, settingsFor, visitIn } from './settings.js';
import { keepPlain, watchForNext } from './takeover.js';
import { throwIfAborted } from './tasks.js';
import { Renderers } from './wasm.js';
/** English is better than a form that never appears. */
const TRANSLATION_WAIT_MS = 5000;
export class Runtime {
    assets;
    renderers;
    #translations = new Map();
    /** What was last mounted in each element, or is about to be. */
    #occupants = new WeakMap();
    constructor(assets) {
        this.assets = assets;
        this.renderers = new Renderers(assets);
    }
    async translation(locale) {
        const language = languageOf(locale);
        if (!language)
            return undefined;
        const loading = this.#translations.get(language) ??
            this.assets.translation(language).catch(() => void this.#translations.delete(language));
        this.#translations.set(language, loading);
        return Promise.race([loading, new Promise((resolve) => setTimeout(resolve, TRANSLATION_WAIT_MS))]);
    }
    /** The schema may still be on its way: the language, and any wasm that is preloaded, are fetched beside it. */
    async mount(place, schema, options = {}, cancel) {
        const target = findTarget(place);
        const locale = options.locale || nearestLocale(target);
        const occupant = { ...this.#occupants.get(target) };
        this.#occupants.set(target, occupant);
        const isNextWanted = watchForNext(target);
        try {
            const view = target.ownerDocument.defaultView ?? window;
            const visit = visitIn(view);
            const start = (source, tag, make, signal) => this.#start(target, source, tag, signal, (glue, text, translation) => make(glue, text, settingsFor(options, visit, tag, translation)));
            const [core, text] = await start(schema, locale, (...given) => [new Core(...given), given[1]], cancel);
            const load = (edition) => start(edition.schema, edition.locale, (...given) => core.newRenderer(...given));
            const parts = { core, options, view, schema: text, locale, assets: this.assets, load };
            throwIfAborted(cancel);
            if (this.#occupants.get(target) !== occupant) {
                // A later call has claimed the element, as React's StrictMode does.
                const unwanted = createForm({ ...parts, options: {}, target: document.createElement('div') });
                unwanted.destroy();
                return unwanted;
            }
            occupant.form?.destroy();
            const form = (occupant.form = createForm({ ...parts, target }));
            // After the host's `ready` listeners, which may move the form themselves.
            setTimeout(() => {
                if (isNextWanted())
                    void form.next();
            });
            return form;
        }
        catch (error) {
            if (!cancel?.aborted)
                keepPlain(target);
            throw error;
        }
    }
    /** Calls `make` with the build that runs this schema, once that, its styles and the language are there. */
    async #start(target, schema, locale, cancel, make) {
        const serving = this.renderers.serving(Promise.resolve(schema).then(buildFor));
        const [source, translation, served] = await Promise.all([schema, this.translation(locale), serving]);
        const makeWith = async (glue) => {
            await this.assets.addStyles?.(target, glue.styles);
            throwIfAborted(cancel);
            return make(glue, schemaText(source), translation);
        };
        try {
            return await makeWith(served);
        }
        catch (error) {
            if (!(error instanceof NeedsFullBuild))
                throw error;
            return makeWith(await this.renderers.full());
        }
    }
}
export function findTarget(place) {
    const target = typeof place === 'string' ? document.querySelector(place) : place;
    if (target?.nodeType === 1)
        return target;
    throw new QuireError('target', `There is no element to mount in${typeof place === 'string' ? `: nothing matches "${place}"` : ''}.`);
}
