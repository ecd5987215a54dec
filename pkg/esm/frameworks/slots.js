// The places in a form where the app's own components go. The framework draws into them through portals.
export class Slots {
    #all = [];
    #made = 0;
    #listener;
    /** A new list after each change. */
    all = () => this.#all;
    subscribe = (listener) => {
        this.#listener = listener;
        return () => this.unsubscribe();
    };
    unsubscribe() {
        this.#listener = undefined;
    }
    fieldType(type) {
        return (container, state, host) => {
            // The form may empty its container before the framework has taken its own nodes out.
            const box = container.appendChild(container.ownerDocument.createElement('div'));
            const [key, { locale }] = [this.#made++, host];
            // As in a built-in field, what a half-typed answer hides is kept until the visitor moves on.
            const setValue = (value) => host.setValue(value, { commit: !box.matches(':focus-within') });
            this.#replace([...this.#all, { key, type, box, field: { ...state, locale }, setValue }]);
            return {
                update: (field) => this.#replace(this.#all.map((slot) => (slot.key === key ? { ...slot, field: { ...field, locale } } : slot))),
                destroy: () => this.#replace(this.#all.filter((slot) => slot.key !== key)),
            };
        };
    }
    #replace(slots) {
        this.#all = slots;
        this.#listener?.();
    }
}
