import type { Messages, SchemaSource } from '../types.js';
import type { Form, MountOptions } from './api.js';
import type { Assets } from './assets.js';
import { Renderers } from './wasm.js';
type Source = SchemaSource | Promise<SchemaSource>;
export declare class Runtime {
    #private;
    readonly assets: Assets;
    readonly renderers: Renderers;
    constructor(assets: Assets);
    translation(locale: string): Promise<Messages | undefined>;
    /** The schema may still be on its way: the language, and any wasm that is preloaded, are fetched beside it. */
    mount(place: Element | string, schema: Source, options?: MountOptions, cancel?: AbortSignal): Promise<Form>;
}
export declare function findTarget(place: Element | string): Element;
export {};
