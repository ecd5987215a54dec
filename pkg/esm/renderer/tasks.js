/** The one thing that the form is waiting for. */
export class Tasks {
    /** What the last task threw. */
    lastError;
    #core;
    #current;
    constructor(core) {
        this.#core = core;
    }
    /** Answers the effect that carried `ticket` with what `work` gives, or with `failure` if it throws. */
    start(ticket, failure, work) {
        const controller = new AbortController();
        const finish = (outcome) => {
            if (controller.signal.aborted)
                return;
            this.#current = undefined;
            this.#core.run({ kind: 'resume', ticket, outcome });
        };
        const fail = (error) => {
            this.lastError = error;
            finish({ kind: 'failed', failure });
        };
        this.lastError = undefined;
        const started = Promise.resolve().then(() => withLimit(work, controller.signal));
        this.#current = { controller, done: started.then(finish).catch(fail) };
    }
    abandon() {
        this.#current?.controller.abort();
        this.#current = undefined;
    }
    get isIdle() {
        return !this.#current;
    }
    async idle() {
        while (this.#current)
            await this.#current.done;
    }
}
const abortError = () => new DOMException('It is no longer wanted.', 'AbortError');
/** The signal's own method is missing from Chrome 99. */
export function throwIfAborted(signal) {
    if (signal?.aborted)
        throw abortError();
}
/**
 * Rejects once `outer` aborts or `limitMs` pass, even if `work` ignores its signal.
 * `work` may call `extend` to start the time again.
 */
export function withLimit(work, outer, limitMs) {
    const controller = new AbortController();
    let timer;
    return new Promise((resolve, reject) => {
        const stop = (reason) => {
            reject(reason);
            controller.abort(reason);
        };
        const extend = () => {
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
