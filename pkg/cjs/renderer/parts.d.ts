import type { MountOptions } from './api.js';
import type { Assets } from './assets.js';
import type { Core, Renderer } from './core.js';
/** What `setSchema` and `setLocale` change. */
export interface Edition {
    /** As JSON text. */
    schema: string;
    locale: string;
}
/** What every piece of one form starts from. */
export interface FormParts extends Edition {
    core: Core;
    target: Element;
    /** The target's own window, which in an iframe is not the script's. */
    view: Window;
    options: MountOptions;
    assets: Assets;
    /** Fetches what another edition needs. Rejects as `mount` does. */
    load(edition: Edition): Promise<Renderer>;
}
