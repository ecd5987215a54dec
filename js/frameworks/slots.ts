// The places in a form where the app's own components go. The framework draws into them through portals.

import type { FieldType } from '../renderer/api.js';
import type { Json } from '../types.js';
import type { CustomField } from './props.js';

export interface Slot {
  key: number;
  /** Its name among the `components`. */
  type: string;
  box: HTMLElement;
  field: CustomField;
  setValue(value: Json): void;
}

export class Slots {
  #all: readonly Slot[] = [];
  #made = 0;
  #listener: (() => void) | undefined;

  /** A new list after each change. */
  all = (): readonly Slot[] => this.#all;

  subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener;
    return () => this.unsubscribe();
  };

  unsubscribe(): void {
    this.#listener = undefined;
  }

  fieldType(type: string): FieldType {
    return (container, state, host) => {
      // The form may empty its container before the framework has taken its own nodes out.
      const box = container.appendChild(container.ownerDocument.createElement('div'));
      const [key, { locale }] = [this.#made++, host];
      // As in a built-in field, what a half-typed answer hides is kept until the visitor moves on.
      const setValue = (value: Json): void => host.setValue(value, { commit: !box.matches(':focus-within') });
      this.#replace([...this.#all, { key, type, box, field: { ...state, locale }, setValue }]);
      return {
        update: (field) =>
          this.#replace(this.#all.map((slot) => (slot.key === key ? { ...slot, field: { ...field, locale } } : slot))),
        destroy: () => this.#replace(this.#all.filter((slot) => slot.key !== key)),
      };
    };
  }

  #replace(slots: Slot[]): void {
    this.#all = slots;
    this.#listener?.();
  }
}
