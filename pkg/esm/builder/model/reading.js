import { QuireError, toJson } from '../../error.js';
import { BLANK } from './templates.js';
import { Tree } from './tree.js';
/** The engine's limit. */
const MOST_DEPTH = 64;
const fitsIn = (value, depth) => typeof value !== 'object' ||
    value === null ||
    (depth > 0 && Object.values(value).every((inner) => fitsIn(inner, depth - 1)));
/** Gives a copy, or throws a `QuireError`. */
export function readSchema(given) {
    if (given === null || given === undefined)
        return BLANK;
    let schema;
    try {
        schema = JSON.parse(typeof given === 'string' ? given.replace(/^\ufeff/, '') : toJson(given));
    }
    catch (cause) {
        throw cause instanceof QuireError
            ? cause
            : new QuireError('syntax', `The schema is not JSON: ${cause.message}`, cause);
    }
    if (typeof schema !== 'object' || schema === null)
        throw new QuireError('invalidType', 'A schema is an object, or a list of steps.');
    if (!fitsIn(schema, MOST_DEPTH))
        throw new QuireError('limit', 'The schema is nested more than 64 deep, which is the limit.');
    return schema;
}
/** Another product's pages have no `fields`. */
export const isOurs = (schema) => new Tree(schema).pages.some(({ place }) => Array.isArray(place.key('fields').value));
