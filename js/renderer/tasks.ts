import type { Failure, Outcome } from '../generated/wire.js';
import type { Core } from './core.js';

/** The one thing that the form is waiting for. */
export class Tasks {
  /** What the last task threw. */
  lastError: unknown;
  #core: Core;
  #current: { controller: AbortController; done: Promise<void> } | undefined;

  constructor(core: Core) {
    this.#core = core;
  }

  /** Answers the effect that carried `ticket` with what `work` gives, or with `failure` if it throws. */
  start(ticket: number, failure: Failure, work: (signal: AbortSignal) => Promise<Outcome>): void {
    const controller = new AbortController();
    const finish = (outcome: Outcome): void => {
      if (controller.signal.aborted) return;
      this.#current = undefined;
      this.#core.run({ kind: 'resume', ticket, outcome });
    };
    const fail = (error: unknown): void => {
      this.lastError = error;
      finish({ kind: 'failed', failure });
    };
    this.lastError = undefined;
    const started = Promise.resolve().then(() => withLimit(work, controller.signal));
    this.#current = { controller, done: started.then(finish).catch(fail) };
  }

  abandon(): void {
    this.#current?.controller.abort();
    this.#current = undefined;
  }

  get isIdle(): boolean {
    return !this.#current;
  }

  async idle(): Promise<void> {
    while (this.#current) await this.#current.done;
  }
}

const abortError = (): DOMException => new DOMException('It is no longer wanted.', 'AbortError');

/** The signal's own method is missing from Chrome 99. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError();
}

/**
 * Rejects once `outer` aborts or `limitMs` pass, even if `work` ignores its signal.
 * `work` may call `extend` to start the time again.
 */
export function withLimit<Result>(
  work: (signal: AbortSignal, extend: () => void) => Result | PromiseLike<Result>,
  outer: AbortSignal,
  limitMs?: number,
): Promise<Result> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Result>((resolve, reject) => {
    const stop = (reason: unknown): void => {
      reject(reason as Error);
      controller.abort(reason);
    };
    const extend = (): void => {
      clearTimeout(timer);
      if (limitMs && limitMs < 2 ** 31)
        timer = setTimeout(() => stop(new DOMException('It took too long.', 'TimeoutError')), limitMs);
    };
    throwIfAborted(outer);
    outer.addEventListener('abort', () => stop(abortError()));
    extend();
    Promise.resolve(work(controller.signal, extend)).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
