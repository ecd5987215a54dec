import type { Place } from '../model/place.js';
import { type VNode } from '../parts/dom.js';
export declare function EmailTemplate({ template }: {
    template: Place;
}): VNode;
