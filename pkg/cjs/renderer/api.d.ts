import type { Unchecked } from '../answers.js';
import type { Errors, FieldError, Json, Messages, Problem, SchemaSource, Submission, ThankYou, Theme, Values } from '../types.js';
export type Awaitable<T> = T | PromiseLike<T>;
export interface MountOptions<Answers = Values> {
    /** Where to POST. Default `/api/forms/{alias}/submit`. */
    action?: string;
    /** A function is called at each attempt, so it can give a fresh token. */
    headers?: HeadersInit | (() => Awaitable<HeadersInit>);
    credentials?: RequestCredentials;
    /** Milliseconds that the POST may go without progress. Default 30,000. */
    timeout?: number;
    /** Replaces the POST. A throw is a failed attempt. */
    onSubmit?: (submission: Submission<Answers>, attempt: Attempt) => Awaitable<SubmitResult | void>;
    /** Starting answers. */
    values?: Values;
    /** Posted beside the answers. */
    hiddenFields?: Values;
    /** For conditions and rules. Never posted. */
    context?: Values;
    /** More context, asked for before the POST if a thank-you rule reads any. It has 3 seconds. */
    enrich?: (values: Values, signal: AbortSignal) => Awaitable<Values | undefined>;
    /** By alias. Run on Next and Submit, once the built-in checks pass. */
    checks?: Record<string, Check>;
    /** Milliseconds that the checks may take. Default 10,000. */
    checkTimeout?: number;
    /** Where to keep a draft. Default `false`. */
    persist?: 'session' | 'local' | false;
    /** Tells drafts of one form apart, for example by user. */
    persistKey?: string;
    /** Days after its last change that a draft expires. Default 7. */
    persistDays?: number;
    /** The browser's Back and Forward move between pages. */
    history?: boolean;
    /** Default: the nearest `lang`. */
    locale?: string;
    messages?: Messages;
    /** Wins over the schema's. */
    theme?: Theme;
    fieldTypes?: Record<string, FieldType>;
    optionSources?: Record<string, OptionSource>;
    /** Gives a fresh token at each attempt. */
    captcha?: (signal: AbortSignal) => Awaitable<string>;
}
/** Returns a message to refuse the answer. `value` is `null` when there is none. */
export type Check = (value: Json, values: Values, signal: AbortSignal) => Awaitable<string | null | undefined | void>;
export interface Attempt {
    /** The files of the visible file fields. */
    files: {
        field: string;
        file: File;
    }[];
    signal: AbortSignal;
}
/** A `Response` is read as the reply to the form's own POST would be. */
export type SubmitResult = Response | {
    errors?: Errors;
    thankYou?: Partial<ThankYou>;
};
export interface Choice {
    value: string | number;
    label: string;
}
/** Finds the options of a `search` field. */
export type OptionSource = (request: OptionRequest) => Awaitable<OptionPage | (Choice | string)[]>;
export interface OptionRequest {
    query: string;
    /** How many options of this query are shown already. */
    skip: number;
    take: number;
    /** Set when the form needs the labels of these values, which the host gave it. `query` is then empty. */
    values?: (string | number)[];
    locale: string;
    signal: AbortSignal;
}
export interface OptionPage {
    options: (Choice | string)[];
    /** Of all pages together. With it, the visitor is offered the rest. */
    total?: number;
}
/** Builds a control in `container`. The form draws the label, help and error around it. */
export type FieldType = (container: HTMLElement, field: ControlState, host: ControlHost) => Control | void;
export interface Control {
    /** Called whenever the field's state changes, including after the control's own `setValue`. */
    update?(field: ControlState): void;
    destroy?(): void;
}
export interface ControlState {
    /** For the element that takes the focus: the label and the error summary point to it. */
    id: string;
    name: string;
    label: string;
    labelId: string;
    /** For `aria-describedby`. */
    describedBy: string;
    placeholder: string;
    /** The field's HTML autofill token, or empty. */
    autocomplete: string;
    required: boolean;
    readOnly: boolean;
    invalid: boolean;
    multiple: boolean;
    value: Json;
    options: Choice[];
    /** The field's `config` key. */
    config: Json;
}
export interface ControlHost {
    /** Pass `{ commit: false }` while the visitor is still typing, so that what it hides is not yet forgotten. */
    setValue(value: Json, options?: {
        commit?: boolean;
    }): void;
    locale: string;
}
export interface PageInfo {
    id: string;
    /** Among the visible pages, from 0. On the review page it equals `count`. */
    index: number;
    count: number;
}
export interface FormEvents<Answers = Values, Present = Unchecked<Answers>> {
    ready: {
        form: Form<Answers, Present>;
    };
    /** `field` is `null` after a reset, and when a new schema or language has changed the answers. */
    change: {
        field: string | null;
        value: Json;
        readonly values: Present;
    };
    page: PageInfo;
    invalid: {
        errors: FieldError[];
    };
    submit: {
        submission: Submission<Answers>;
        thankYou: ThankYou;
        preventDefault(): void;
    };
    success: {
        submission: Submission<Answers>;
        thankYou: ThankYou;
        response: Json;
    };
    error: {
        code: string;
        message: string;
        status: number | null;
        cause?: unknown;
    };
}
/** `Present` follows from `Answers`. It is apart so that any typed form is also a plain `Form`. */
export interface Form<Answers = Values, Present = Unchecked<Answers>> {
    /** What is wrong with the schema but does not stop it, and the values that a field could not show. */
    readonly warnings: Problem[];
    /** The visible answers, as they would be sent. */
    values(): Present;
    /** A value that is unchanged leaves its field alone. */
    setValues(partial: Values): void;
    /**
     * Keeps the answers that still fit, and the page. Rejects with a `QuireError`, and the form stays as it was. While
     * checks or a submission are under way, or the thank-you is shown, it resolves before the change is drawn.
     */
    setSchema(schema: SchemaSource): Promise<void>;
    /** Changes the language as `setSchema` changes the schema. An empty tag means the nearest `lang`. */
    setLocale(locale: string): Promise<void>;
    /** Resolves to whether it moved. It never submits. */
    next(): Promise<boolean>;
    back(): Promise<boolean>;
    /** Going forward checks every page on the way. */
    goTo(pageId: string): Promise<boolean>;
    /** Resolves to whether the submission succeeded. */
    submit(): Promise<boolean>;
    reset(): void;
    /** Replaces the errors that are shown. Each holds the visitor back until its field is edited. */
    setErrors(errors: Errors): void;
    /** What the present answers would get. */
    thankYou(): ThankYou;
    /** Returns the function that unsubscribes. */
    on<Name extends keyof FormEvents>(name: Name, listener: (detail: FormEvents<Answers, Present>[Name]) => void): () => void;
    destroy(): void;
}
/** Where the wasm comes from, if not from beside the script. */
export type WasmSource = string | URL | BufferSource | WebAssembly.Module;
export interface QuireFormElement extends HTMLElement {
    schema: object | string | undefined;
    /** Wins over the attributes. */
    options: MountOptions | undefined;
    /** The live form, once `quire:ready` has fired. */
    readonly form: Form | undefined;
}
type DomEvents = {
    [Name in keyof FormEvents as `quire:${Name}`]: CustomEvent<FormEvents[Name]>;
};
declare global {
    interface HTMLElementTagNameMap {
        'quire-form': QuireFormElement;
    }
    interface GlobalEventHandlersEventMap extends DomEvents {
    }
}
export {};
