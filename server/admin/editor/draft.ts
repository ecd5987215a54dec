// A form's draft while it is edited. It saves itself, and goes on trying after the editor has left the screen.

import { ApiError, call, get, hasStatus, path } from '../api/client.js';
import type { Draft, DraftState, FormRecord } from '../api/types.js';
import { type Json, isSame } from '../library.js';
import { tellFailure } from '../parts/toasts.js';
import { unsaved } from '../state/address.js';
import { directory, quietly, reloadDirectory } from '../state/directory.js';
import { Store } from '../state/store.js';

export type Saving =
  { is: 'saved' | 'saving' } | { is: 'failed'; message: string } | { is: 'overtaken'; theirs: Draft };

const PAUSE_MS = 600;
const RETRY_MS = 5000;

/** The server writes the alias itself. */
const withoutAlias = (schema: unknown): Json => ({ ...(schema as object), alias: null });
const isSameForm = (first: unknown, second: unknown): boolean => isSame(withoutAlias(first), withoutAlias(second));

export class OpenDraft {
  readonly saving = new Store<Saving>({ is: 'saved' });
  /** As the editor has it. */
  schema: Json;
  /** As the server had it when the two last agreed. */
  agreed: Json;
  state: DraftState;
  /** Counts the times that the schema came from the server. */
  loads = 0;
  /** An alias or an option counts only when its box is left. This leaves it. */
  settle = (): void => undefined;
  readonly #form: FormRecord;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running: Promise<void> | undefined;
  /** Sent, with no answer: the server may have any of them. */
  #inDoubt: Json[] = [];

  constructor(form: FormRecord, { schema, ...state }: Draft) {
    this.#form = form;
    this.schema = this.agreed = schema as Json;
    this.state = state;
  }

  get isSaved(): boolean {
    return this.saving.value.is === 'saved';
  }

  get route(): string {
    const form = directory.value.forms.find(({ id }) => id === this.#form.id) ?? this.#form;
    return path`/forms/${form.alias}/draft`;
  }

  get headers(): Record<string, string> {
    return { 'If-Match': `"${this.state.version}"` };
  }

  change(schema: Json): void {
    this.schema = schema;
    if (this.isSaved) this.#report({ is: 'saving' });
    this.#saveIn(PAUSE_MS);
  }

  /** Ends when all is saved, or when that has failed. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    if (this.saving.value.is === 'overtaken') return Promise.resolve();
    return (this.#running ??= this.#saveAll().finally(() => (this.#running = undefined)));
  }

  /** Drops what was not saved. */
  take({ schema, ...state }: Draft): void {
    if (!isSameForm(schema, this.schema)) this.loads++;
    this.schema = this.agreed = schema as Json;
    this.#inDoubt = [];
    this.#adopt(state);
    this.#report({ is: 'saved' });
  }

  /** Saves over a draft that the editor has been shown. */
  overwrite(theirs: Draft): Promise<void> {
    this.agreed = theirs.schema as Json;
    this.#adopt(theirs);
    this.#report({ is: 'saving' });
    return this.save();
  }

  /** Gives somebody else's work, if there is any, and takes it up unless that `mustWait`. */
  async refresh(mustWait = (): boolean => false): Promise<Draft | undefined> {
    const { version } = this.state;
    const theirs = await this.stored();
    if (!this.isSaved || this.state.version !== version) return undefined;
    const isNews = !isSameForm(theirs.schema, this.schema);
    if (isNews && mustWait()) return theirs;
    if (isNews) this.settle();
    if (!this.isSaved) return undefined;
    this.take(theirs);
    return isNews ? theirs : undefined;
  }

  /** Somebody may have given the form another alias, and even given this one to another form. */
  async stored(): Promise<Draft> {
    const found = await get<Draft>(this.route).catch((error: unknown) =>
      hasStatus(error, 404) ? undefined : Promise.reject(error as Error),
    );
    if (found?.formId === this.#form.id) return found;
    await reloadDirectory();
    if (directory.value.forms.some(({ id }) => id === this.#form.id)) return get<Draft>(this.route);
    throw new ApiError(404, 'Somebody has deleted this form.');
  }

  #saveIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), ms);
  }

  async #saveAll(): Promise<void> {
    try {
      while (this.schema !== this.agreed) {
        const theirs = await this.#saveOnce();
        if (theirs) return this.#report({ is: 'overtaken', theirs });
      }
      this.#report({ is: 'saved' });
    } catch (error) {
      const { status, message } = error as ApiError;
      this.#report({ is: 'failed', message });
      if (status === 0 || status >= 500) this.#saveIn(RETRY_MS);
    }
  }

  /** Gives the other draft, if there is one in the way. */
  async #saveOnce(): Promise<Draft | undefined> {
    const [sent, { route }] = [this.schema, this];
    try {
      this.#adopt(await call<DraftState>('PUT', route, { body: sent, headers: this.headers }));
      this.agreed = sent;
    } catch (error) {
      if (!hasStatus(error, 412) && !hasStatus(error, 404)) {
        if (this.#inDoubt.at(-1) !== sent) this.#inDoubt.push(sent);
        throw error;
      }
      const theirs = await this.stored();
      // Then something in front of the server refused it, and would again.
      if (theirs.version === this.state.version && this.route === route) throw error;
      // Nobody's work is at stake if it holds what this editor sent or started from.
      const known = [sent, this.agreed, ...this.#inDoubt].find((own) => isSameForm(own, theirs.schema));
      if (known === undefined) return theirs;
      this.agreed = known;
      this.#adopt(theirs);
    }
    this.#inDoubt = [];
    return undefined;
  }

  #adopt(state: DraftState): void {
    const isListedOtherwise =
      !state.author !== !this.state.author || state.revision !== this.state.revision || state.revision === 0;
    this.state = state;
    if (isListedOtherwise) quietly(reloadDirectory());
  }

  #report(saving: Saving): void {
    const isNews = saving.is !== this.saving.value.is && ['failed', 'overtaken'].includes(saving.is);
    if (isNews && !document.querySelector('quire-form-builder'))
      tellFailure(new Error(`Your last changes to “${this.#form.name}” are not saved. Open it under Edit to see why.`));
    if (saving.is === 'saved') unsaved.inTab.delete(this);
    else unsaved.inTab.add(this);
    this.saving.set(saving);
  }
}

const opened = new Map<string, OpenDraft>();

export const saveDrafts = (): Promise<unknown> => Promise.all([...opened.values()].map((draft) => draft.save()));

export const hasUnsavedDraft = ({ id }: FormRecord): boolean => opened.get(id)?.isSaved === false;

export async function openDraft(form: FormRecord): Promise<OpenDraft> {
  const earlier = opened.get(form.id);
  if (earlier && !earlier.isSaved) return earlier;
  const draft = new OpenDraft(form, await get<Draft>(path`/forms/${form.alias}/draft`));
  opened.set(form.id, draft);
  return draft;
}
