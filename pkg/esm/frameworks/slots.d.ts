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
export declare class Slots {
    #private;
    /** A new list after each change. */
    all: () => readonly Slot[];
    subscribe: (listener: () => void) => (() => void);
    unsubscribe(): void;
    fieldType(type: string): FieldType;
}
