// Tells the `values` that a parent only hands back from `onChange` from those that it means to give.
/** A parent that never hands anything back must not make the list grow. */
const MOST_AWAITED = 200;
export class Echoes {
    #awaited = [];
    #replyTimer;
    /** The parent is rendering because of a change, so its values are the visitor's, perhaps altered. */
    get isReplying() {
        return this.#replyTimer !== undefined;
    }
    expect(answers) {
        this.#awaited = [...this.#awaited.slice(-MOST_AWAITED), answers];
        this.#replyTimer ??= setTimeout(() => (this.#replyTimer = undefined));
    }
    /** An echo may come late, and setting it then would undo the keys that were pressed since. */
    take(answers) {
        const entries = Object.entries(answers);
        const at = this.#awaited.findIndex((sent) => Object.keys(sent).length === entries.length && entries.every(([alias, json]) => sent[alias] === json));
        this.#awaited.splice(0, at + 1);
        return at >= 0;
    }
}
