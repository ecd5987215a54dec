// The same rules with no DOM: for Node, Deno, Bun, workers and browsers.
import createGlue from '../generated/engine.js';
import * as edits from './edits.js';
import { Runtime } from './runtime.js';
import * as schemas from './schemas.js';
export { defineSchema } from '../define-schema.js';
export { QuireError } from '../error.js';
const runtime = new Runtime(createGlue, async () => (await import('../generated/engine-bytes.js')).default());
/**
 * Loads the wasm, which this module carries. Only a runtime that may not compile bytes, other than workerd, has to
 * call it, with `quire-form/engine.wasm` imported as a module.
 */
export function init(module) {
    return runtime.start(module);
}
export function compile(schema, options) {
    return schemas.compile(runtime, schema, options);
}
/** Everything that is wrong with a schema, and what is probably not meant, with lines and columns. */
export function lint(schema, options) {
    return schemas.lint(runtime, schema, options);
}
/** Turns an Umbraco Forms definition, export or uSync file, or a SurveyJS survey, into a schema. */
export function importSchema(source, options) {
    return schemas.importSchema(runtime, source, options);
}
/**
 * Gives a field another alias, and rewrites every condition, expression, token, rule and workflow that names it.
 * Like each edit, it takes a field by the name that a rule would use, and resolves to a new schema.
 */
export function renameField(schema, from, to, options) {
    return edits.renameField(runtime, schema, from, to, options);
}
/** Gives an option another value: in the field, in its default, and wherever its answer is compared with it. */
export function renameOption(schema, field, from, to, options) {
    return edits.renameOption(runtime, schema, field, from, to, options);
}
/** Puts a copy after a field or group. What the original names inside itself, the copy names inside the copy. */
export function duplicateField(schema, field, options) {
    return edits.duplicateField(runtime, schema, field, options);
}
/** The same for the page with this id. */
export function duplicatePage(schema, page, options) {
    return edits.duplicatePage(runtime, schema, page, options);
}
/** Moves a field, and rewrites its name if it enters or leaves a nested or repeating group. */
export function moveField(schema, field, to, options) {
    return edits.moveField(runtime, schema, field, to, options);
}
/** All outside a field that names it or anything in it. These would break if it were deleted. */
export function findUses(schema, field, options) {
    return edits.findUses(runtime, schema, field, options);
}
