// index.ts for Cloudflare's workerd, which may not compile bytes and imports wasm as a module instead.

import wasm from '../generated/engine-workerd.js';
import createGlue from '../generated/engine.js';
import type { SchemaSource } from '../types.js';
import type { CompileOptions } from './api.js';
import type * as Index from './index.js';
import * as edits from './edits.js';
import { Runtime } from './runtime.js';
import * as schemas from './schemas.js';

export { defineSchema } from '../define-schema.js';
export { QuireError } from '../error.js';

const runtime = new Runtime(createGlue, async () => wasm);

export const init: typeof Index.init = (module) => runtime.start(module);
export const compile: typeof Index.compile = (schema: SchemaSource, options?: CompileOptions) =>
  schemas.compile(runtime, schema, options);
export const lint: typeof Index.lint = (schema, options) => schemas.lint(runtime, schema, options);
export const importSchema: typeof Index.importSchema = (source, options) =>
  schemas.importSchema(runtime, source, options);
export const renameField: typeof Index.renameField = (...given) => edits.renameField(runtime, ...given);
export const renameOption: typeof Index.renameOption = (...given) => edits.renameOption(runtime, ...given);
export const duplicateField: typeof Index.duplicateField = (...given) => edits.duplicateField(runtime, ...given);
export const duplicatePage: typeof Index.duplicatePage = (...given) => edits.duplicatePage(runtime, ...given);
export const moveField: typeof Index.moveField = (...given) => edits.moveField(runtime, ...given);
export const findUses: typeof Index.findUses = (...given) => edits.findUses(runtime, ...given);
