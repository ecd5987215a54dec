import { QuireError, toJson } from '../error.js';
import type { Engine } from '../generated/engine-exports.js';
import type { Circumstances, SubmissionSource, CompiledForm, Verdict } from './api.js';
import type { FormSource } from './instance.js';
import { circumstancesOf, renderOptionsOf } from './options.js';
import { type Runtime, Trap } from './runtime.js';
import { validate } from './standard-schema.js';
import { bodyOf } from './submission.js';

/** Where the runtime has no `Symbol.dispose`, compilers of `using` look for this one. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** Frees the forms that are dropped without `dispose`. Older workerd has no such registry. */
const dropped =
  typeof FinalizationRegistry === 'undefined' ? undefined : new FinalizationRegistry<() => void>((free) => free());

/** A form's way into the wasm, whichever instance is running. */
class Handle {
  readonly #runtime: Runtime;
  #source: FormSource | undefined;

  constructor(runtime: Runtime, source: FormSource) {
    this.#runtime = runtime;
    this.#source = source;
    dropped?.register(this, runtime.free.bind(runtime, source), this);
  }

  /** Its arguments are made ready first, because whatever `use` throws counts as a trap. */
  call<Result>(use: (engine: Engine) => Result): Result {
    const source = this.#source;
    if (!source) throw new QuireError('disposed', 'This form has been disposed of. Compile its schema again.');
    return this.#runtime.call((instance) => use(instance.engineFor(source)));
  }

  dispose(): void {
    if (this.#source) this.#runtime.free(this.#source);
    this.#source = undefined;
    dropped?.unregister(this);
  }
}

const limitVerdict = (message: string): Verdict => ({
  ok: false,
  values: {},
  dropped: [],
  errors: [{ field: null, code: 'limit', message }],
  thankYou: { title: '', message: '', redirectUrl: null, rule: null },
  signals: { honeypot: false, elapsedMs: null, tooFast: false },
  hiddenFields: {},
  submissionId: null,
});

function verify(handle: Handle, submission: SubmissionSource, given?: Circumstances): Verdict {
  const [{ body, overLimit }, circumstances] = [bodyOf(submission), circumstancesOf(given)];
  try {
    const verdict = handle.call((engine) => engine.verify(body, circumstances));
    const isClosed = verdict.errors[0]?.code === 'closed';
    if (!overLimit || isClosed) return verdict;
    return { ...verdict, errors: limitVerdict(overLimit).errors };
  } catch (error) {
    if (error instanceof Trap) return limitVerdict(error.message);
    throw error;
  }
}

const argumentsOf = (submission: SubmissionSource, circumstances?: Circumstances) =>
  [bodyOf(submission).body, circumstancesOf(circumstances)] as const;

export function compileForm(runtime: Runtime, source: FormSource): CompiledForm {
  const handle = new Handle(runtime, source);
  const dispose = (): void => handle.dispose();
  return {
    warnings: handle.call((engine) => engine.warnings()),
    verify: (submission, circumstances) => verify(handle, submission, circumstances),
    thankYou(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.thankYou(...given));
    },
    matches(condition, submission, circumstances) {
      const [given, json] = [argumentsOf(submission, { ...circumstances }), toJson(condition)];
      return handle.call((engine) => engine.matches(json, ...given));
    },
    plan(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.plan(...given));
    },
    explain(submission, circumstances) {
      const given = argumentsOf(submission, circumstances);
      return handle.call((engine) => engine.explain(...given));
    },
    publicSchema: () => handle.call((engine) => engine.publicSchema()),
    renderHtml(options) {
      const given = renderOptionsOf(options);
      return handle.call((engine) => engine.renderHtml(given));
    },
    '~standard': {
      version: 1,
      vendor: 'quire-form',
      validate: (input) => validate((submission) => verify(handle, submission, { values: {} }), input),
    },
    dispose,
    [DISPOSE]: dispose,
  };
}
