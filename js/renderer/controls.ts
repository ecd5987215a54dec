// Controls written in JavaScript: the host's `fieldTypes`, and the built-in ones, which load on demand.

import type { HostedState } from '../generated/wire.js';
import type { Control, ControlHost } from './api.js';
import { simplified } from './builds.js';
import type { EffectOf } from './core.js';
import type { Files } from './files.js';
import { focusedIn } from './focus.js';
import { guarded } from './guarded.js';
import type { FormParts } from './parts.js';
import type { Pending } from './pending.js';
import type { SearchHost } from './search/contract.js';

interface Live {
  state: HostedState;
  /** What a control reads only when it is built. */
  builtFor: string;
  locale: string;
  control?: Control | undefined;
}

/** A module that is fetched when it is first needed, and again if that failed. */
class OnDemand<Module> {
  module: Module | undefined;
  loading: Promise<unknown> | undefined;
  #fetch: () => Promise<Module>;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  load(): Promise<unknown> {
    return (this.loading ??= this.#fetch().then(
      (module) => (this.module = module),
      () => (this.loading = undefined),
    ));
  }
}

export class Controls {
  #parts: FormParts;
  #root: HTMLElement;
  #pending: Pending;
  #signal: AbortSignal;
  #live = new Map<HTMLElement, Live>();
  #files: Files;
  #locale: string;
  #search = new OnDemand(() => this.#parts.assets.search());
  #rich = new OnDemand(() => this.#parts.assets.rich());
  #lookedUp = new Set<string>();

  constructor(parts: FormParts, root: HTMLElement, pending: Pending, files: Files, signal: AbortSignal) {
    this.#parts = parts;
    this.#root = root;
    this.#pending = pending;
    this.#files = files;
    this.#locale = parts.locale;
    this.#signal = signal;
    root.addEventListener('focusout', () => setTimeout(() => this.#catchUpWithLocale()), { signal });
  }

  show(container: HTMLElement, state: HostedState): void {
    const [known, locale, { core, options }] = [this.#live.get(container), this.#locale, this.#parts];
    const own = Object.entries(options.fieldTypes ?? {}).find(([name]) => simplified(name) === simplified(state.type));
    // A built-in control's `config` is a part of its state.
    const builtFor = JSON.stringify([state.type, state.source, state.multiple, own && state.config]);
    // One that is in use keeps its language until it is left.
    if (known?.builtFor === builtFor && (known.locale === locale || focusedIn(container))) {
      known.state = state;
      known.control?.update?.(state);
      return;
    }
    const live: Live = { state, builtFor, locale };
    // First, since emptying the box may fire the old control's events.
    this.#live.set(container, live);
    if (known) {
      guarded(() => known.control?.destroy?.());
      container.replaceChildren();
    }
    const host: ControlHost = {
      locale,
      // A row's name changes when an earlier row is removed.
      setValue: (value, { commit = true } = {}) => {
        if (this.#live.get(container) === live && this.#isDrawn(container))
          core.run({ kind: 'edit', name: live.state.name, value, commit });
      },
    };
    if (own) live.control = own[1](container, state, host) ?? undefined;
    else void this.#startBuiltIn(container, live, host);
  }

  /** A new session is about to take over, which knows no labels. */
  startOverIn(locale: string): void {
    this.#locale = locale;
    this.#lookedUp.clear();
  }

  /** Destroys the controls whose field is no longer drawn. */
  sweep(): void {
    for (const [container, { control }] of this.#live) {
      if (this.#isDrawn(container)) continue;
      this.#live.delete(container);
      guarded(() => control?.destroy?.());
    }
  }

  /** Finds the labels of values that the host gave a remote field. Each is asked for once. */
  async lookUp({ source: name, values }: EffectOf<'lookUp'>): Promise<void> {
    const [{ core, options }, locale] = [this.#parts, this.#locale];
    const source = options.optionSources?.[name];
    const wanted = values.filter((value) => !this.#lookedUp.has(`${name}\n${value}`));
    for (const value of wanted) this.#lookedUp.add(`${name}\n${value}`);
    if (!source || !wanted.length) return;
    await this.#search.load();
    const choices = await this.#search.module?.findLabels(source, wanted, { locale, signal: this.#signal });
    if (choices?.length) core.run({ kind: 'labels', source: name, choices });
  }

  /** Resolves once the controls that load on demand are there. */
  async ready(): Promise<void> {
    await Promise.all([this.#search.loading, this.#rich.loading]);
  }

  #catchUpWithLocale(): void {
    for (const [container, { state, locale }] of this.#live)
      if (locale !== this.#locale) guarded(() => this.show(container, state));
  }

  #isDrawn(container: HTMLElement): boolean {
    return this.#root.parentNode !== null && this.#root.contains(container);
  }

  async #startBuiltIn(container: HTMLElement, live: Live, host: ControlHost): Promise<void> {
    const { core, options } = this.#parts;
    const say: SearchHost['say'] = (key, parts) => core.phrase(key, parts);
    const isSearch = live.state.type === 'search';
    const needed = isSearch ? this.#search : this.#rich;
    if (!needed.module) await needed.load();
    if (this.#live.get(container) !== live) return;
    container.replaceChildren();
    if (isSearch && this.#search.module) {
      live.control = this.#search.module.search(container, live.state, {
        ...host,
        say,
        noteDroppedText: () => this.#pending.noteDroppedText(live.state.name),
        waitFor: (work) => this.#pending.add(work),
        source: options.optionSources?.[live.state.source ?? ''],
      });
    } else if (!isSearch && this.#rich.module) {
      live.control = this.#rich.module.create(container, live.state, { ...host, say, files: this.#files });
    } else {
      container.append(retryButton(say('retry'), () => void this.#startBuiltIn(container, live, host)));
    }
  }
}

export function retryButton(text: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'qf-button',
    textContent: text,
    onclick,
  });
}
