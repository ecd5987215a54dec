// `setSchema` and `setLocale`. A new session takes over the visit, and draws over what is on the page.
import { noteFocus } from './focus.js';
/** How often to look whether the form has come to rest. */
const POLL_MS = 30;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export class Revisions {
    #wiring;
    #signal;
    /** The last that was accepted, whether or not it is drawn yet. */
    #edition;
    #hasNewSchema = false;
    #waiting;
    #queue = Promise.resolve();
    constructor(wiring, signal) {
        this.#wiring = wiring;
        this.#signal = signal;
        this.#edition = { schema: wiring.schema, locale: wiring.locale };
        signal.addEventListener('abort', () => this.#waitWith(undefined));
    }
    /** Changes go in the order of their calls. One that fails leaves the form as it was. */
    make(change) {
        const making = this.#queue.then(async () => {
            const edition = { ...this.#edition, ...change };
            this.#waitWith(await this.#wiring.load(edition));
            this.#edition = edition;
            this.#hasNewSchema ||= 'schema' in change;
            await this.drawOnceAtRest();
        });
        this.#queue = making.catch(() => undefined);
        return making;
    }
    /** A thank-you stays until the form is reset. */
    async drawOnceAtRest() {
        const { core, tasks, pending } = this.#wiring;
        // Not in the middle of an event, whose listeners are about to be replaced.
        await pause(0);
        while (!this.#signal.aborted && tasks.isIdle && (core.isHeldStill || !pending.isIdle))
            await pause(POLL_MS);
        if (this.#signal.aborted)
            this.#waitWith(undefined);
        // It is not awaited, since the caller may be the very callback that the form is waiting for.
        else if (!tasks.isIdle)
            void tasks.idle().then(() => this.drawOnceAtRest());
        else if (this.#waiting && !core.isDone())
            this.#draw();
    }
    #waitWith(renderer) {
        this.#waiting?.free();
        this.#waiting = renderer;
    }
    #draw() {
        const { core, root, view, controls, drafts, events, history, warnings } = this.#wiring;
        core.run({ kind: 'readControls' });
        // A listener that heard of what was read may have destroyed the form.
        const renderer = this.#waiting;
        if (!renderer)
            return;
        const [values, page] = [core.values(), core.page()].map((it) => JSON.stringify(it));
        const refocus = noteFocus(root);
        drafts.flush();
        controls.startOverIn(this.#edition.locale);
        this.#waiting = undefined;
        core.carryOnIn(renderer, view, root);
        if (this.#hasNewSchema)
            warnings.splice(0, Infinity, ...core.about.warnings);
        this.#hasNewSchema = false;
        core.run({ kind: 'flush' });
        controls.sweep();
        void controls.ready().then(refocus);
        drafts.followAlias();
        history?.claimEntry();
        if (JSON.stringify(core.values()) !== values)
            events.emit('change', { field: null, value: null, values: core.values() });
        if (JSON.stringify(core.page()) !== page)
            events.emit('page', core.page());
    }
}
