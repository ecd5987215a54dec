import type { Glue } from '../generated/renderer.js';
import type * as Wire from '../generated/wire.js';
import type { Json, ThankYou, Values } from '../types.js';
import type { PageInfo } from './api.js';
export type Renderer = InstanceType<Glue['Renderer']>;
export type EffectOf<Kind extends Wire.Effect['kind']> = Omit<Extract<Wire.Effect, {
    kind: Kind;
}>, 'kind'>;
export type EffectHandlers = {
    [Kind in Wire.Effect['kind']]: (detail: EffectOf<Kind>, element: HTMLElement) => void;
};
/** The lean build cannot run this schema, or cannot say what is wrong with it. */
export declare class NeedsFullBuild extends Error {
}
export declare class Core {
    #private;
    about: Wire.About;
    handlers: EffectHandlers | undefined;
    isHeldStill: boolean;
    constructor(glue: Glue, schema: string, settings: Wire.Settings);
    newRenderer(glue: Glue, schema: string, settings: Wire.Settings): Renderer;
    /** Hands the visit to one from `newRenderer`, which draws over `root`. */
    carryOnIn(next: Renderer, view: Window, root: Element): void;
    run(command: Wire.Command): void;
    draw(view: Window, document: Document, existing: Element | undefined): HTMLElement;
    /** While it is on, nothing is drawn. */
    holdStill(isOn: boolean): void;
    values(): Values;
    thankYou(): ThankYou;
    page(): PageInfo;
    isDone(): boolean;
    /** Of a page, among the visible ones. */
    indexOf(page: string): number | undefined;
    hasField(name: string): boolean;
    phrase(key: string, { count, label }?: {
        count?: number | undefined;
        label?: string | undefined;
    }): string;
    draft(request: Wire.DraftRequest): Wire.DraftUpdate | undefined;
    /** Gives the first `synced`, or `null` for a draft that cannot be used. */
    restore(stored: Json): Json;
    /** Every answer, for a form that takes this one's place. */
    snapshot(): Json;
    /** Afterwards commands do nothing, and the answers can still be read. */
    destroy(): void;
}
