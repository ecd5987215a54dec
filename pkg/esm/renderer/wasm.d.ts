import type { Glue } from '../generated/renderer.js';
import type { WasmSource } from './api.js';
import type { Assets } from './assets.js';
import type { Build } from './builds.js';
export declare const WHERE_TO_SERVE = "Serve the wasm file there, or pass its URL to init().";
/** A build that has started, with the styles that its file carries, if any. */
export type Loaded = Glue & {
    styles?: string;
};
export declare class Renderers {
    #private;
    constructor(assets: Assets);
    /** With no source and no preload it is the full build, since any form may follow. */
    init(source?: WasmSource): Promise<void>;
    /** Starts on a build that the page is fetching anyway. */
    usePreload(): void;
    /** One that runs a form which needs `needed`. */
    serving(needed: Promise<Build>): Promise<Loaded>;
    full(): Promise<Loaded>;
}
