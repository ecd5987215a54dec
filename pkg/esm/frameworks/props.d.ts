import type { Given } from '../answers.js';
import type { ControlState, FormEvents, MountOptions } from '../renderer/api.js';
import type { SchemaSource, TypedSchema, Values } from '../types.js';
/** What the React and Vue components share: the schema, the options of `mount`, and the events. */
export interface FormProps<Answers extends object = Values> extends MountOptions<Given<Answers>> {
    /** When it changes, the answers that still fit are kept, and the page. Nothing is shown until there is one. */
    schema: SchemaSource | TypedSchema<Answers> | null | undefined;
    /** Starting answers. An answer that changes here later is set in the form. */
    values?: Values;
    onReady?: (detail: FormEvents<Answers>['ready']) => void;
    onChange?: (detail: FormEvents<Answers>['change']) => void;
    onPage?: (detail: FormEvents<Answers>['page']) => void;
    onInvalid?: (detail: FormEvents<Answers>['invalid']) => void;
    /** The form's `submit` event. `onSubmit` is the option that replaces the POST. */
    onBeforeSubmit?: (detail: FormEvents<Answers>['submit']) => void;
    onSuccess?: (detail: FormEvents<Answers>['success']) => void;
    /** Also hears of a schema that cannot run. */
    onError?: (detail: FormEvents<Answers>['error']) => void;
}
/** What a component of your own is told of its field. */
export interface CustomField extends ControlState {
    locale: string;
}
export declare const EVENT_PROPS: {
    readonly ready: "onReady";
    readonly change: "onChange";
    readonly page: "onPage";
    readonly invalid: "onInvalid";
    readonly submit: "onBeforeSubmit";
    readonly success: "onSuccess";
    readonly error: "onError";
};
/** The props as this package reads them, whatever the framework's components are. */
export type AnyProps = FormProps & {
    components?: Record<string, unknown>;
};
export declare const ownTypeNames: ({ fieldTypes, components }: AnyProps) => string[];
