// Loading the renderer's wasm: one build for the page if that can be done, and the lean one if that will do.

import type { Glue } from '../generated/renderer.js';
import { fetchModule, startWasm } from '../load-wasm.js';
import type { WasmSource } from './api.js';
import type { Assets } from './assets.js';
import type { Build } from './builds.js';

export const WHERE_TO_SERVE = 'Serve the wasm file there, or pass its URL to init().';
/** How long a lean form waits to learn whether another form's schema needs the full build anyway. */
const OTHER_SCHEMAS_MS = 150;

/** A build that has started, with the styles that its file carries, if any. */
export type Loaded = Glue & { styles?: string };

async function start(assets: Assets, find: () => WasmSource | Promise<WasmSource>): Promise<Loaded> {
  const glue: Loaded = assets.createGlue();
  await startWasm(async () => {
    const found = await find();
    const module = await glue.start(
      typeof found === 'string' || found instanceof URL ? await fetchModule(found, WHERE_TO_SERVE) : found,
    );
    glue.styles = new TextDecoder().decode(WebAssembly.Module.customSections(module, 'styles')[0]);
  });
  return glue;
}

export class Renderers {
  #assets: Assets;
  /** One load is shared by all callers, and forgotten if it fails. Which build the host gave is not known yet. */
  #loads = new Map<Build | 'given', Promise<Loaded>>();
  #undecided = new Set<Promise<unknown>>();
  #isFullWanted = false;

  constructor(assets: Assets) {
    this.#assets = assets;
  }

  /** With no source and no preload it is the full build, since any form may follow. */
  async init(source?: WasmSource): Promise<void> {
    const earlier = this.#loads.get('given') ?? this.#loads.get('full');
    if (earlier) await earlier;
    else if (source) await this.#load('given', () => start(this.#assets, () => source));
    else await this.#own(this.#preloaded() ?? 'full');
  }

  /** Starts on a build that the page is fetching anyway. */
  usePreload(): void {
    const build = this.#loads.size ? undefined : this.#preloaded();
    if (build) this.#own(build).catch(() => undefined);
  }

  /** One that runs a form which needs `needed`. */
  async serving(needed: Promise<Build>): Promise<Loaded> {
    this.usePreload();
    const deciding = needed.then((build) => (this.#isFullWanted ||= build === 'full'));
    const decided: Promise<unknown> = deciding.catch(() => undefined).then(() => this.#undecided.delete(decided));
    this.#undecided.add(decided);
    await deciding;
    await decided;
    if ((await needed) === 'full') return this.full();
    if (!this.#loads.size && this.#undecided.size) {
      await Promise.race([
        Promise.all(this.#undecided),
        new Promise((resolve) => setTimeout(resolve, OTHER_SCHEMAS_MS)),
      ]);
    }
    return this.#begun() ?? this.#own(this.#isFullWanted ? 'full' : 'lean');
  }

  async full(): Promise<Loaded> {
    const given = await this.#loads.get('given');
    return given?.isFull() ? given : this.#own('full');
  }

  #begun(): Promise<Loaded> | undefined {
    return this.#loads.values().next().value;
  }

  #preloaded(): Build | undefined {
    const linked = [...(globalThis.document?.querySelectorAll<HTMLLinkElement>('link[href*=".wasm"]') ?? [])];
    const isLinked = (build: Build): boolean => linked.some(({ href }) => href === this.#assets.wasmUrl(build)?.href);
    return (['full', 'lean'] as const).find(isLinked);
  }

  #own(build: Build): Promise<Loaded> {
    return this.#load(build, () => {
      const starting = start(this.#assets, () => this.#assets.wasm(build));
      // A site may serve only the file that the first release had.
      return build === 'lean' ? starting.catch(() => this.#own('full')) : starting;
    });
  }

  #load(name: Build | 'given', begin: () => Promise<Loaded>): Promise<Loaded> {
    const loading =
      this.#loads.get(name) ??
      begin().catch((error: unknown) => {
        this.#loads.delete(name);
        throw error;
      });
    this.#loads.set(name, loading);
    return loading;
  }
}
