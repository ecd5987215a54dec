import { QuireError, schemaText } from '../error.js';
import type { Glue } from '../generated/renderer.js';
import type { Settings } from '../generated/wire.js';
import { type Language, languageOf } from '../languages.js';
import type { Messages, SchemaSource } from '../types.js';
import type { Form, MountOptions } from './api.js';
import type { Assets } from './assets.js';
import { buildFor } from './builds.js';
import { Core, NeedsFullBuild } from './core.js';
import { createForm } from './form.js';
import type { FormParts } from './parts.js';
import { nearestLocale, settingsFor, visitIn } from './settings.js';
import { keepPlain, watchForNext } from './takeover.js';
import { throwIfAborted } from './tasks.js';
import { type Loaded, Renderers } from './wasm.js';

/** English is better than a form that never appears. */
const TRANSLATION_WAIT_MS = 5000;

type Source = SchemaSource | Promise<SchemaSource>;
type Maker<Made> = (glue: Glue, text: string, settings: Settings) => Made;

export class Runtime {
  readonly assets: Assets;
  readonly renderers: Renderers;
  #translations = new Map<Language, Promise<Messages | undefined>>();
  /** What was last mounted in each element, or is about to be. */
  #occupants = new WeakMap<Element, { form?: Form }>();

  constructor(assets: Assets) {
    this.assets = assets;
    this.renderers = new Renderers(assets);
  }

  async translation(locale: string): Promise<Messages | undefined> {
    const language = languageOf(locale);
    if (!language) return undefined;
    const loading =
      this.#translations.get(language) ??
      this.assets.translation(language).catch(() => void this.#translations.delete(language));
    this.#translations.set(language, loading);
    return Promise.race([loading, new Promise<undefined>((resolve) => setTimeout(resolve, TRANSLATION_WAIT_MS))]);
  }

  /** The schema may still be on its way: the language, and any wasm that is preloaded, are fetched beside it. */
  async mount(
    place: Element | string,
    schema: Source,
    options: MountOptions = {},
    cancel?: AbortSignal,
  ): Promise<Form> {
    const target = findTarget(place);
    const locale = options.locale || nearestLocale(target);
    const occupant = { ...this.#occupants.get(target) };
    this.#occupants.set(target, occupant);
    const isNextWanted = watchForNext(target);
    try {
      const view = target.ownerDocument.defaultView ?? window;
      const visit = visitIn(view);
      const start = <Made>(source: Source, tag: string, make: Maker<Made>, signal?: AbortSignal): Promise<Made> =>
        this.#start(target, source, tag, signal, (glue, text, translation) =>
          make(glue, text, settingsFor(options, visit, tag, translation)),
        );
      const [core, text] = await start(schema, locale, (...given) => [new Core(...given), given[1]] as const, cancel);
      const load: FormParts['load'] = (edition) =>
        start(edition.schema, edition.locale, (...given) => core.newRenderer(...given));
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
        if (isNextWanted()) void form.next();
      });
      return form;
    } catch (error) {
      if (!cancel?.aborted) keepPlain(target);
      throw error;
    }
  }

  /** Calls `make` with the build that runs this schema, once that, its styles and the language are there. */
  async #start<Made>(
    target: Element,
    schema: Source,
    locale: string,
    cancel: AbortSignal | undefined,
    make: (glue: Glue, text: string, translation: Messages | undefined) => Made,
  ): Promise<Made> {
    const serving = this.renderers.serving(Promise.resolve(schema).then(buildFor));
    const [source, translation, served] = await Promise.all([schema, this.translation(locale), serving]);
    const makeWith = async (glue: Loaded): Promise<Made> => {
      await this.assets.addStyles?.(target, glue.styles);
      throwIfAborted(cancel);
      return make(glue, schemaText(source), translation);
    };
    try {
      return await makeWith(served);
    } catch (error) {
      if (!(error instanceof NeedsFullBuild)) throw error;
      return makeWith(await this.renderers.full());
    }
  }
}

export function findTarget(place: Element | string): Element {
  const target = typeof place === 'string' ? document.querySelector(place) : (place as Element | null);
  if (target?.nodeType === 1) return target;
  throw new QuireError(
    'target',
    `There is no element to mount in${typeof place === 'string' ? `: nothing matches "${place}"` : ''}.`,
  );
}
