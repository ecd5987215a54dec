import type { Json } from './json.js';
/** Gives a copy, or throws a `QuireError`. */
export declare function readSchema(given: object | string | null | undefined): Json;
/** Another product's pages have no `fields`. */
export declare const isOurs: (schema: Json) => boolean;
