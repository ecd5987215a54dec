// index.ts for Cloudflare's workerd, which may not compile bytes and imports wasm as a module instead.
import wasm from '../generated/engine-workerd.js';
import createGlue from '../generated/engine.js';
import * as edits from './edits.js';
import { Runtime } from './runtime.js';
import * as schemas from './schemas.js';
export { defineSchema } from '../define-schema.js';
export { QuireError } from '../error.js';
const runtime = new Runtime(createGlue, async () => wasm);
export const init = (module) => runtime.start(module);
export const compile = (schema, options) => schemas.compile(runtime, schema, options);
export const lint = (schema, options) => schemas.lint(runtime, schema, options);
export const importSchema = (source, options) => schemas.importSchema(runtime, source, options);
export const renameField = (...given) => edits.renameField(runtime, ...given);
export const renameOption = (...given) => edits.renameOption(runtime, ...given);
export const duplicateField = (...given) => edits.duplicateField(runtime, ...given);
export const duplicatePage = (...given) => edits.duplicatePage(runtime, ...given);
export const moveField = (...given) => edits.moveField(runtime, ...given);
export const findUses = (...given) => edits.findUses(runtime, ...given);
