// `setSchema` and `setLocale`. A new session takes over the visit, and draws over what is on the page.
import { keepingFocus } from './focus.js';
/** How often to look whether the form has come to rest. */
const POLL_MS = 30;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export class Revisions {
    #wiring;
    #signal;
    /** The last that was accepted, whether or not it is drawn yet. */
    #edition;
    #drawn;
    #waiting;
    #queue = Promise.resolve();
    constructor(wiring, signal) {
        this.#wiring = wiring;
        this.#signal = signal;
        this.#edition = this.#drawn = { schema: wiring.schema, locale: wiring.locale };
        signal.addEventListener('abort', () => this.#waitWith(undefined));
    }
    /** Changes go in the order of their calls. One that fails leaves the form as it was. */
    make(change) {
        const making = this.#queue.then(async () => {
            const edition = { ...this.#edition, ...change };
            this.#waitWith(await this.#wiring.load(edition));
            this.#edition = edition;
            const drawing = this.drawOnceAtRest();
            // The caller may be the very callback that the form is waiting for.
            if (this.#wiring.tasks.isIdle)
                await drawing;
        });
        this.#queue = making.catch(() => undefined);
        return making;
    }
    /** A thank-you stays until the form is reset. */
    async drawOnceAtRest() {
        const { core, tasks, pending } = this.#wiring;
        // Not in the middle of an event, whose listeners are about to be replaced.
        await pause(0);
        while (this.#waiting && (core.isHeldStill || !tasks.isIdle || !pending.isIdle))
            await pause(POLL_MS);
        if (this.#signal.aborted)
            this.#waitWith(undefined);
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
        const isNewSchema = this.#edition.schema !== this.#drawn.schema;
        const [values, page] = [core.values(), core.page()].map((it) => JSON.stringify(it));
        [this.#waiting, this.#drawn] = [undefined, this.#edition];
        drafts.flush();
        controls.startOverIn(this.#edition.locale);
        keepingFocus(root, controls, () => {
            core.carryOnIn(renderer, view, root);
            if (isNewSchema)
                warnings.splice(0, Infinity, ...core.about.warnings);
            core.run({ kind: 'flush' });
            controls.sweep();
        });
        drafts.followAlias();
        history?.claimEntry();
        if (JSON.stringify(core.values()) !== values)
            events.emit('change', { field: null, value: null, values: core.values() });
        if (JSON.stringify(core.page()) !== page)
            events.emit('page', core.page());
    }
}
