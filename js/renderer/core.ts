// One form in the wasm. Rust decides, and this side does the I/O. The types of what passes are generated from Rust's.

import { errorFrom, toJson } from '../error.js';
import type { Glue } from '../generated/renderer.js';
import type * as Wire from '../generated/wire.js';
import type { Json, ThankYou, Values } from '../types.js';
import type { PageInfo } from './api.js';
import { guarded } from './guarded.js';

export type Renderer = InstanceType<Glue['Renderer']>;

export type EffectOf<Kind extends Wire.Effect['kind']> = Omit<Extract<Wire.Effect, { kind: Kind }>, 'kind'>;

export type EffectHandlers = { [Kind in Wire.Effect['kind']]: (detail: EffectOf<Kind>, element: HTMLElement) => void };

/** The lean build cannot run this schema, or cannot say what is wrong with it. */
export class NeedsFullBuild extends Error {}

const encode = <Value>(value: Value): Wire.Text<Value> => toJson(value) as Wire.Text<Value>;
const decode = <Value>(text: Wire.Text<Value>): Value => JSON.parse(text) as Value;

function call<Result>(use: () => Result): Result {
  try {
    return use();
  } catch (thrown) {
    if (typeof thrown !== 'string') throw thrown;
    const refusal = decode(thrown as Wire.Text<Wire.Refusal>);
    throw refusal.kind === 'needsFull' ? new NeedsFullBuild() : errorFrom(refusal);
  }
}

/** What can still be asked of a form that has been destroyed. */
type Answers = Pick<Renderer, 'values' | 'thankYou' | 'page' | 'isDone'>;

export class Core {
  #renderer: Renderer | undefined;
  #answers: Answers;
  about: Wire.About;
  handlers: EffectHandlers | undefined;
  isHeldStill = false;

  constructor(glue: Glue, schema: string, settings: Wire.Settings) {
    this.#answers = this.#renderer = this.newRenderer(glue, schema, settings);
    this.about = decode(this.#renderer.about());
  }

  newRenderer(glue: Glue, schema: string, settings: Wire.Settings): Renderer {
    const notify = (effect: Wire.Text<Wire.Effect>, element: HTMLElement): void => {
      const { kind, ...detail } = decode(effect);
      guarded(() => this.handlers?.[kind](detail as never, element));
    };
    return call(() => new glue.Renderer(schema, encode(settings), notify));
  }

  /** Hands the visit to one from `newRenderer`, which draws over `root`. */
  carryOnIn(next: Renderer, view: Window, root: Element): void {
    const last = this.#renderer as Renderer;
    call(() => next.carryOn(last.succession()));
    last.detach();
    last.free();
    this.#answers = this.#renderer = next;
    this.about = decode(next.about());
    this.draw(view, root.ownerDocument, root);
  }

  run(command: Wire.Command): void {
    call(() => this.#renderer?.run(encode(command)));
  }

  draw(view: Window, document: Document, existing: Element | undefined): HTMLElement {
    return this.#renderer?.draw(view, document, existing) as HTMLElement;
  }

  /** While it is on, nothing is drawn. */
  holdStill(isOn: boolean): void {
    if (this.isHeldStill === isOn) return;
    this.isHeldStill = isOn;
    this.#renderer?.holdStill(isOn);
  }

  values(): Values {
    return decode(this.#answers.values());
  }

  thankYou(): ThankYou {
    return decode(this.#answers.thankYou());
  }

  page(): PageInfo {
    return decode(this.#answers.page());
  }

  isDone(): boolean {
    return this.#answers.isDone();
  }

  /** Of a page, among the visible ones. */
  indexOf(page: string): number | undefined {
    return this.#renderer?.indexOf(page);
  }

  hasField(name: string): boolean {
    return this.#renderer?.hasField(name) ?? false;
  }

  phrase(key: string, { count = 0, label = '' } = {}): string {
    return this.#renderer?.phrase(key, count, label) ?? '';
  }

  draft(request: Wire.DraftRequest): Wire.DraftUpdate | undefined {
    const update = call(() => this.#renderer?.draft(encode(request)));
    return update && decode(update);
  }

  /** Gives the first `synced`, or `null` for a draft that cannot be used. */
  restore(stored: Json): Json {
    const synced = call(() => this.#renderer?.restore(encode(stored)));
    return synced ? decode(synced) : null;
  }

  /** Every answer, for a form that takes this one's place. */
  snapshot(): Json {
    return this.#renderer ? decode(this.#renderer.snapshot()) : null;
  }

  /** Afterwards commands do nothing, and the answers can still be read. */
  destroy(): void {
    const [renderer, live] = [this.#renderer, this.#answers];
    const [values, thankYou, page, isDone] = [live.values(), live.thankYou(), live.page(), live.isDone()];
    this.#answers = { values: () => values, thankYou: () => thankYou, page: () => page, isDone: () => isDone };
    this.#renderer = this.handlers = undefined;
    renderer?.detach();
    // This may be running inside one of the renderer's own methods.
    queueMicrotask(() => renderer?.free());
  }
}
