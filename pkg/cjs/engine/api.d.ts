import type { Errors, FieldError, Json, Messages, Problem, Submission, ThankYou, Theme, Values } from '../types.js';
/** The parts of a form post: `FormData`, `URLSearchParams`, or anything else that yields such pairs. */
export type FormPost = Iterable<[string, string | {
    name: string;
    size: number;
    type: string;
}]>;
/** A request body as an object, JSON text or the bytes of that text, or a form post. It needs only `values`. */
export type SubmissionSource = (Partial<Submission> & Pick<Submission, 'values'>) | string | ArrayBufferLike | ArrayBufferView | FormPost;
export interface CompileOptions {
    /** The host's own field types: their names, or the object that `mount` is given. */
    fieldTypes?: string[] | Record<string, unknown>;
}
export interface ImportOptions extends CompileOptions {
    /** The form posts the same data as SurveyJS does, so that stored answers and a back end can stay as they are. */
    keepData?: boolean;
}
export interface Circumstances {
    /**
     * The host's starting answers. With it, a read-only field has that value or its default whatever was posted, and an
     * absent hidden field has too. Pass `{}` when there are none.
     */
    values?: Values;
    /** What conditions may read besides the answers. */
    context?: Values;
    /** An ISO timestamp. Default: the clock. */
    now?: string | Date;
}
export interface Verdict {
    ok: boolean;
    /** Every visible answer, normalised. Store these, not what was sent. */
    values: Values;
    /** The hidden and unknown fields that had a value. */
    dropped: string[];
    errors: FieldError[];
    thankYou: ThankYou;
    /** Signs of spam. They never change `ok`. */
    signals: {
        honeypot: boolean;
        elapsedMs: number | null;
        tooFast: boolean;
    };
    hiddenFields: Values;
    submissionId: string | null;
}
export interface Email {
    type: 'email' | 'autoresponder';
    name: string;
    to: string[];
    cc: string[];
    bcc: string[];
    fromName: string | null;
    fromEmail: string | null;
    replyTo: string | null;
    subject: string;
    html: string;
    /** The same message as plain text. */
    text: string;
}
export interface Webhook {
    type: 'webhook';
    name: string;
    url: string;
    method: 'POST';
    headers: Record<string, string>;
    payload: {
        formId: Json;
        formAlias: string;
        submissionId: string | null;
        submittedUtc: string;
        values: Values;
    };
}
export interface Chat {
    type: 'slack' | 'teams' | 'discord';
    name: string;
    settings: Values;
    url: string;
    method: 'POST';
    headers: Record<string, string>;
    /** The service's own message, to be sent as JSON. */
    payload: Record<string, Json>;
}
export interface Plan {
    /** The names of the rules that match. */
    rules: string[];
    actions: {
        type: string;
        value: Json;
        rule: string;
    }[];
    workflows: (Email | Webhook | Chat)[];
    skipped: {
        type: string;
        rule: string | null;
        workflow: string | null;
        reason: string;
    }[];
}
export interface ComparisonTrace {
    field: string;
    op: string;
    actual: Json;
    expected: Json;
    valueFrom: string | null;
    /** The field is hidden, or the context lacks it. */
    missing: boolean;
    broken: boolean;
    /** For an expression, whose `op` is `expr` and whose text is in `field`: what each name in it read. */
    answers?: Record<string, Json>;
}
export type Trace = {
    result: boolean;
} & (ComparisonTrace | {
    all: Trace[];
} | {
    any: Trace[];
} | {
    not: Trace;
});
export interface VisibilityTrace {
    path: string;
    visible: boolean;
    /** `parent`: its page or group is hidden. `empty`: nothing in it is visible. */
    reason: 'always' | 'condition' | 'parent' | 'empty';
    condition: Trace | null;
}
export interface RuleTrace {
    name: string;
    path: string;
    matched: boolean;
    condition: Trace | null;
}
export interface Explanation {
    pages: (VisibilityTrace & {
        id: string;
        title: string;
    })[];
    fields: (VisibilityTrace & {
        field: string | null;
        label: string;
        page: string;
    })[];
    rules: RuleTrace[];
    workflows: RuleTrace[];
    thankYou: ThankYou;
}
export interface RenderOptions extends Circumstances {
    /** Where the form posts when no script runs. Default `/api/forms/{alias}/submit`. */
    action?: string;
    /** Starts every id. Two forms on one page each need their own. */
    id?: string;
    locale?: string;
    theme?: Theme;
    messages?: Messages;
    /** Answers to show, in place of the defaults. */
    values?: Values;
    /** A post to show again exactly as it was typed, with its Add or Remove carried out. */
    submission?: SubmissionSource;
    errors?: Errors;
    hiddenFields?: Values;
    /** Posted as the submission's id, so that posting the page twice can be recognised. */
    submissionId?: string;
}
/** `Symbol.dispose`, or no key where the project's `lib` lacks it. */
type DisposeKey = SymbolConstructor extends {
    readonly dispose: infer Key extends symbol;
} ? Key : never;
export interface CompiledForm<Answers = Values> extends Record<DisposeKey, () => void> {
    /** It is a Standard Schema. */
    readonly '~standard': {
        readonly version: 1;
        readonly vendor: 'quire-form';
        /** Takes the body that a form posts, or just its answers. */
        readonly validate: (input: unknown) => StandardResult<Answers>;
        /** Only for the compiler. */
        readonly types?: {
            readonly input: Partial<Answers> | {
                values: Partial<Answers>;
            };
            readonly output: Answers;
        };
    };
    readonly warnings: Problem[];
    /** Drops hidden and unknown values, checks the rest, and resolves the thank-you. No submission makes it throw. */
    verify(submission: SubmissionSource, circumstances?: Circumstances): TypedVerdict<Answers>;
    thankYou(submission: SubmissionSource, circumstances?: Circumstances): ThankYou;
    /** Fields are looked up as in a rule. */
    matches(condition: object, submission: SubmissionSource, circumstances?: Circumstances): boolean;
    /** What should be done and sent. The engine sends nothing. */
    plan(submission: SubmissionSource, circumstances?: Circumstances): Plan;
    explain(submission: SubmissionSource, circumstances?: Circumstances): Explanation;
    /** The schema to give a browser. Visitors can read its thank-you rules. */
    publicSchema(): Values | Values[];
    /** HTML that works with no script, and that the renderer takes over. */
    renderHtml(options?: RenderOptions): string;
    /** Frees the form's memory at once, as `using` does. Any other call then throws a `QuireError`, `disposed`. */
    dispose(): void;
}
/** Only the answers of a verdict that is `ok` have the form's types. */
export type TypedVerdict<Answers> = Omit<Verdict, 'ok' | 'values'> & ({
    ok: true;
    values: Answers;
} | {
    ok: false;
    values: Values;
});
export type StandardResult<Answers> = {
    readonly value: Answers;
    readonly issues?: undefined;
} | {
    readonly issues: readonly {
        readonly message: string;
        readonly path: readonly (string | number)[];
    }[];
};
export interface Finding extends Problem {
    line: number;
    column: number;
}
export interface Report {
    errors: Finding[];
    warnings: Finding[];
}
export interface Imported {
    schema: Values;
    /** What did not carry over. A path is in the source, or in the result if it starts with `schema.`. */
    notes: {
        path: string;
        message: string;
    }[];
}
/** A schema after an edit. It is a list only if it was given as a list of steps. */
export type Edited = Values | Values[];
export type OptionValue = string | number | boolean;
/** A page by its id, or a group by its name. The field goes before the one that is at `index` there, or else last. */
export type Destination = ({
    page: string;
} | {
    group: string;
}) & {
    index?: number;
};
export interface FieldUse {
    /** Such as `rules[0].conditions[1].field`. */
    path: string;
    /** As it is written there. */
    name: string;
}
export {};
