import type { CompiledForm } from '../engine/api.js';
import type { Placement } from './placement.js';
export interface Prerendered {
    html: string;
    /** The renderer starts from what the HTML holds, unless it is told that the HTML lacks a default. */
    hasEveryDefault: boolean;
    /** Something still differs from day to day, such as a condition that compares a fixed default with today. */
    showsDate: boolean;
}
export declare function withoutToday(schema: object): {
    text: string;
    hasEveryDefault: boolean;
};
export declare function prerender(schema: object, placement: Placement, compile: (schema: string) => Promise<CompiledForm>): Promise<Prerendered>;
