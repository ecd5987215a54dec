/* tslint:disable */
/* eslint-disable */
import type * as Wire from './wire.js';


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

export function isFull(): boolean;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_renderer_free: (a: number, b: number) => void;
    readonly isFull: () => number;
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
