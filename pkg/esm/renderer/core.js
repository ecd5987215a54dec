// One form in the wasm. Rust decides, and this side does the I/O. The types of what passes are generated from Rust's.
import { errorFrom, toJson } from '../error.js';
import { guarded } from './guarded.js';
/** The lean build cannot run this schema, or cannot say what is wrong with it. */
export class NeedsFullBuild extends Error {
}
const encode = (value) => toJson(value);
const decode = (text) => JSON.parse(text);
function call(use) {
    try {
        return use();
    }
    catch (thrown) {
        if (typeof thrown !== 'string')
            throw thrown;
        const refusal = decode(thrown);
        throw refusal.kind === 'needsFull' ? new NeedsFullBuild() : errorFrom(refusal);
    }
}
export class Core {
    #renderer;
    #answers;
    about;
    handlers;
    isHeldStill = false;
    constructor(glue, schema, settings) {
        this.#answers = this.#renderer = this.newRenderer(glue, schema, settings);
        this.about = decode(this.#renderer.about());
    }
    newRenderer(glue, schema, settings) {
        const notify = (effect, element) => {
            const { kind, ...detail } = decode(effect);
            guarded(() => this.handlers?.[kind](detail, element));
        };
        return call(() => new glue.Renderer(schema, encode(settings), notify));
    }
    /** Hands the visit to one from `newRenderer`, which draws over `root`. */
    carryOnIn(next, view, root) {
        const last = this.#renderer;
        call(() => next.carryOn(last.succession()));
        last.detach();
        last.free();
        this.#answers = this.#renderer = next;
        this.about = decode(next.about());
        this.draw(view, root.ownerDocument, root);
    }
    run(command) {
        call(() => this.#renderer?.run(encode(command)));
    }
    draw(view, document, existing) {
        return this.#renderer?.draw(view, document, existing);
    }
    /** While it is on, nothing is drawn. */
    holdStill(isOn) {
        if (this.isHeldStill === isOn)
            return;
        this.isHeldStill = isOn;
        this.#renderer?.holdStill(isOn);
    }
    values() {
        return decode(this.#answers.values());
    }
    thankYou() {
        return decode(this.#answers.thankYou());
    }
    page() {
        return decode(this.#answers.page());
    }
    isDone() {
        return this.#answers.isDone();
    }
    /** Of a page, among the visible ones. */
    indexOf(page) {
        return this.#renderer?.indexOf(page);
    }
    hasField(name) {
        return this.#renderer?.hasField(name) ?? false;
    }
    phrase(key, { count = 0, label = '' } = {}) {
        return this.#renderer?.phrase(key, count, label) ?? '';
    }
    draft(request) {
        const update = call(() => this.#renderer?.draft(encode(request)));
        return update && decode(update);
    }
    /** Gives the first `synced`, or `null` for a draft that cannot be used. */
    restore(stored) {
        const synced = call(() => this.#renderer?.restore(encode(stored)));
        return synced ? decode(synced) : null;
    }
    /** Every answer, for a form that takes this one's place. */
    snapshot() {
        return this.#renderer ? decode(this.#renderer.snapshot()) : null;
    }
    /** Afterwards commands do nothing, and the answers can still be read. */
    destroy() {
        const [renderer, live] = [this.#renderer, this.#answers];
        const [values, thankYou, page, isDone] = [live.values(), live.thankYou(), live.page(), live.isDone()];
        this.#answers = { values: () => values, thankYou: () => thankYou, page: () => page, isDone: () => isDone };
        this.#renderer = this.handlers = undefined;
        renderer?.detach();
        // This may be running inside one of the renderer's own methods.
        queueMicrotask(() => renderer?.free());
    }
}
