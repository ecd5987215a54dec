import type { FieldType, OptionSource } from '../renderer/api.js';
import type { Values } from '../types.js';
export interface BuilderOptions {
    /** The host's own types, as `mount` takes them. The palette offers each. */
    fieldTypes?: Record<string, FieldType>;
    optionSources?: Record<string, OptionSource>;
    /** What conditions may read in the preview, besides the answers. */
    context?: Values;
    /** For the snippet: where `pkg/` is served. Default `/pkg/`. */
    base?: string;
    /** For the snippet: where the form posts. Default `/api/forms/{alias}/submit`. */
    action?: string;
    /** The host makes, names, publishes and archives forms, so New, the Publish tab and those settings are left out. */
    hosted?: boolean;
    /** The schema that visitors have been answering. Rewording one of its options keeps the value that is stored. */
    published?: object;
}
export interface QuireFormBuilderElement extends HTMLElement {
    /** The form as it now is. It is a copy, so changing it changes nothing. */
    get schema(): Values | Values[];
    /** Opens an object or JSON text, or with nothing a blank form. Another form than the present one clears Undo. */
    set schema(schema: object | string | null | undefined);
    options: BuilderOptions | undefined;
    /** Call it when the form is published. The aliases of fields that were added stop following their labels. */
    keepAliases(): void;
}
export interface SchemaChange {
    readonly schema: Values | Values[];
    /** 0 for the form that was set. Each New gives a higher number, and undoing it brings the earlier one back. */
    readonly formNumber: number;
}
declare global {
    interface HTMLElementTagNameMap {
        'quire-form-builder': QuireFormBuilderElement;
    }
    interface GlobalEventHandlersEventMap {
        'quire:schema': CustomEvent<SchemaChange>;
    }
}
