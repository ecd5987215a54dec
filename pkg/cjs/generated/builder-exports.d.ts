/* tslint:disable */
/* eslint-disable */
/**
 * A submission, as JSON text.
 */
export type Body = { json: string } | { post: string };

/**
 * Thrown. Its `kind` tells it from a trap.
 */
export interface SchemaError {
    kind: "SchemaError";
    message: string;
    errors: Problem[];
    warnings: Problem[];
}

/**
 * What `JSON.stringify` wrote, or nothing.
 */
export type JsonText = string | undefined;

export interface Action {
    type: string;
    value: Json;
    rule: string;
}

export interface Circumstances {
    values: JsonText;
    context: JsonText;
    now: string | undefined;
}

export interface CompileOptions {
    fieldTypes: string[];
}

export interface FieldError {
    field: string | null;
    code: string;
    message: string;
}

export interface Finding {
    code: string;
    path: string;
    message: string;
    suggestion: string | null;
    line: number;
    column: number;
}

export interface ImportOptions {
    fieldTypes: string[];
    keepData: boolean;
}

export interface Imported {
    schema: Values;
    notes: Note[];
}

export interface Note {
    path: string;
    message: string;
}

export interface Plan {
    rules: string[];
    actions: Action[];
    workflows: (Email | Webhook | Chat)[];
    skipped: Skipped[];
}

export interface Problem {
    code: string;
    path: string;
    message: string;
    suggestion: string | null;
}

export interface RenderOptions {
    action: string | undefined;
    id: string | undefined;
    locale: string | undefined;
    theme: string | undefined;
    messages: JsonText;
    /**
     * The answers to show. Unlike those of `Circumstances`, they overrule nothing.
     */
    values: JsonText;
    submission: Body | undefined;
    errors: JsonText;
    hiddenFields: JsonText;
    submissionId: string | undefined;
    context: JsonText;
    now: string | undefined;
}

export interface Report {
    errors: Finding[];
    warnings: Finding[];
}

export interface Signals {
    honeypot: boolean;
    elapsedMs: number | null;
    tooFast: boolean;
}

export interface Skipped {
    type: string;
    rule: string | null;
    workflow: string | null;
    reason: string;
}

export interface ThankYou {
    title: string;
    message: string;
    redirectUrl: string | null;
    rule: string | null;
}

export interface Use {
    path: string;
    name: string;
}

export interface Verdict {
    ok: boolean;
    values: Values;
    dropped: string[];
    errors: FieldError[];
    thankYou: ThankYou;
    signals: Signals;
    hiddenFields: Values;
    submissionId: string | null;
}

export type Edit = { rename: string } | { renameOption: { from: JsonText; to: JsonText } } | "duplicate" | { move: { into: SchemaNode; index: number | undefined } } | { regroup: Grouping };

export type Grouping = "heading" | "nested" | "repeating";

export type SchemaNode = { field: string } | { page: string } | { path: string };

import type * as Wire from './wire.js';

import type { Json, Values } from '../types.js';
import type { Chat, Email, Explanation, Webhook } from '../engine/api.js';


export class Engine {
    free(): void;
    [Symbol.dispose](): void;
    explain(body: Body, circumstances: Circumstances): Explanation;
    matches(condition: JsonText, body: Body, circumstances: Circumstances): boolean;
    constructor(schema: string, options: CompileOptions);
    plan(body: Body, circumstances: Circumstances): Plan;
    publicSchema(): Values | Values[];
    renderHtml(options: RenderOptions): string;
    thankYou(body: Body, circumstances: Circumstances): ThankYou;
    verify(body: Body, circumstances: Circumstances): Verdict;
    warnings(): Problem[];
}

/**
 * Every method takes `&self`, so a host's callback may call any other.
 */
export class Renderer {
    free(): void;
    [Symbol.dispose](): void;
    about(): Wire.Text<Wire.About>;
    /**
     * Before it is drawn.
     */
    carryOn(succession: Wire.Text<Wire.Succession>): void;
    detach(): void;
    draft(request: Wire.Text<Wire.DraftRequest>): Wire.Text<Wire.DraftUpdate>;
    /**
     * Takes over `existing` if a server or an earlier renderer drew it. Returns the form's root.
     */
    draw(window: EventTarget, document: Document, existing?: Element | null): HTMLElement;
    hasField(name: string): boolean;
    /**
     * While it is on, nothing is drawn.
     */
    holdStill(is_on: boolean): void;
    /**
     * Of a page, among the visible ones.
     */
    indexOf(page: string): number | undefined;
    isDone(): boolean;
    constructor(schema: string, settings: Wire.Text<Wire.Settings>, notify: (effect: Wire.Text<Wire.Effect>, element: HTMLElement) => void);
    page(): Wire.Text<Wire.PageInfo>;
    phrase(key: string, count: number, label: string): string;
    /**
     * Gives the first `synced`, or `null` for a draft that cannot be used.
     */
    restore(stored: Wire.Text<Wire.Json>): Wire.Text<Wire.Json>;
    run(command: Wire.Text<Wire.Command>): void;
    /**
     * Every answer, for a form that takes this one's place.
     */
    snapshot(): Wire.Text<Wire.Json>;
    succession(): Wire.Text<Wire.Succession>;
    thankYou(): Wire.Text<Wire.ThankYouReport>;
    values(): Wire.Text<Wire.Values>;
}

export function edit(schema: string, options: CompileOptions, node: SchemaNode, edit: Edit): string;

export function importSchema(source: string, options: ImportOptions): Imported;

export function isFull(): boolean;

export function laterAnswers(schema: string, options: CompileOptions): Use[];

export function lint(schema: string, options: CompileOptions): Report;

export function namesFrom(schema: string, options: CompileOptions, path: string): { path: string; name: string; isColumn: boolean }[];

export function strayTokens(schema: string, options: CompileOptions): Use[];

export function uses(schema: string, options: CompileOptions, node: SchemaNode): Use[];

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_engine_free: (a: number, b: number) => void;
    readonly __wbg_renderer_free: (a: number, b: number) => void;
    readonly edit: (a: number, b: number, c: any, d: any, e: any) => [number, number, number, number];
    readonly engine_explain: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_matches: (a: number, b: any, c: any, d: any) => [number, number, number];
    readonly engine_new: (a: number, b: number, c: any) => [number, number, number];
    readonly engine_plan: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_publicSchema: (a: number) => [number, number, number];
    readonly engine_renderHtml: (a: number, b: any) => [number, number, number, number];
    readonly engine_thankYou: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_verify: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_warnings: (a: number) => [number, number, number, number];
    readonly importSchema: (a: number, b: number, c: any) => [number, number, number];
    readonly isFull: () => number;
    readonly laterAnswers: (a: number, b: number, c: any) => [number, number, number, number];
    readonly lint: (a: number, b: number, c: any) => [number, number, number];
    readonly namesFrom: (a: number, b: number, c: any, d: number, e: number) => [number, number, number];
    readonly renderer_about: (a: number) => any;
    readonly renderer_carryOn: (a: number, b: number, c: number) => [number, number];
    readonly renderer_detach: (a: number) => void;
    readonly renderer_draft: (a: number, b: number, c: number) => [number, number, number];
    readonly renderer_draw: (a: number, b: any, c: any, d: number) => any;
    readonly renderer_hasField: (a: number, b: number, c: number) => number;
    readonly renderer_holdStill: (a: number, b: number) => void;
    readonly renderer_indexOf: (a: number, b: number, c: number) => number;
    readonly renderer_isDone: (a: number) => number;
    readonly renderer_new: (a: number, b: number, c: number, d: number, e: any) => [number, number, number];
    readonly renderer_page: (a: number) => any;
    readonly renderer_phrase: (a: number, b: number, c: number, d: number, e: number, f: number) => any;
    readonly renderer_restore: (a: number, b: number, c: number) => [number, number, number];
    readonly renderer_run: (a: number, b: number, c: number) => [number, number];
    readonly renderer_snapshot: (a: number) => any;
    readonly renderer_succession: (a: number) => any;
    readonly renderer_thankYou: (a: number) => any;
    readonly renderer_values: (a: number) => any;
    readonly strayTokens: (a: number, b: number, c: any) => [number, number, number, number];
    readonly uses: (a: number, b: number, c: any, d: any) => [number, number, number, number];
    readonly wasm_bindgen_d40c52ec9709a63___convert__closures________invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_: (a: number, b: number, c: any) => void;
    readonly wasm_bindgen_d40c52ec9709a63___convert__closures_____invoke___web_sys_44519cbbeba968de___features__gen_Event__Event______true_: (a: number, b: number, c: any) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_destroy_closure: (a: number, b: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
