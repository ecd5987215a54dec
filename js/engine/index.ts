// The same rules with no DOM: for Node, Deno, Bun, workers and browsers.

import createGlue from '../generated/engine.js';
import type { SchemaSource, TypedSchema, Values } from '../types.js';
import type {
  CompileOptions,
  Destination,
  Edited,
  FieldUse,
  ImportOptions,
  Imported,
  OptionValue,
  Report,
  CompiledForm,
} from './api.js';
import * as edits from './edits.js';
import { Runtime } from './runtime.js';
import * as schemas from './schemas.js';

export { defineSchema } from '../define-schema.js';
export type { AnswersOf, FileAnswer, Unchecked } from '../answers.js';
export { QuireError } from '../error.js';
export type * from './api.js';
export type * from '../types.js';

const runtime = new Runtime(createGlue, async () => (await import('../generated/engine-bytes.js')).default());

/**
 * Loads the wasm, which this module carries. Only a runtime that may not compile bytes, other than workerd, has to
 * call it, with `quire-form/engine.wasm` imported as a module.
 */
export function init(module?: object): Promise<void> {
  return runtime.start(module);
}

/** Reads a schema: an object, JSON text, or the bytes of a file. Rejects with a `QuireError`. */
export function compile<Answers extends object = Values>(
  schema: SchemaSource | TypedSchema<Answers>,
  options?: CompileOptions,
): Promise<CompiledForm<Answers>>;
// A program's own stand-in for `compile` can be held to this one.
export function compile(schema: SchemaSource, options?: CompileOptions): Promise<CompiledForm>;
export function compile(schema: SchemaSource, options?: CompileOptions): Promise<CompiledForm> {
  return schemas.compile(runtime, schema, options);
}

/** Everything that is wrong with a schema, and what is probably not meant, with lines and columns. */
export function lint(schema: SchemaSource, options?: CompileOptions): Promise<Report> {
  return schemas.lint(runtime, schema, options);
}

/** Turns an Umbraco Forms definition, export or uSync file, or a SurveyJS survey, into a schema. */
export function importSchema(source: SchemaSource, options?: ImportOptions): Promise<Imported> {
  return schemas.importSchema(runtime, source, options);
}

/**
 * Gives a field another alias, and rewrites every condition, expression, token, rule and workflow that names it.
 * Like each edit, it takes a field by the name that a rule would use, and resolves to a new schema.
 */
export function renameField(schema: SchemaSource, from: string, to: string, options?: CompileOptions): Promise<Edited> {
  return edits.renameField(runtime, schema, from, to, options);
}

/** Gives an option another value: in the field, in its default, and wherever its answer is compared with it. */
export function renameOption(
  schema: SchemaSource,
  field: string,
  from: OptionValue,
  to: OptionValue,
  options?: CompileOptions,
): Promise<Edited> {
  return edits.renameOption(runtime, schema, field, from, to, options);
}

/** Puts a copy after a field or group. What the original names inside itself, the copy names inside the copy. */
export function duplicateField(schema: SchemaSource, field: string, options?: CompileOptions): Promise<Edited> {
  return edits.duplicateField(runtime, schema, field, options);
}

/** The same for the page with this id. */
export function duplicatePage(schema: SchemaSource, page: string, options?: CompileOptions): Promise<Edited> {
  return edits.duplicatePage(runtime, schema, page, options);
}

/** Moves a field, and rewrites its name if it enters or leaves a nested or repeating group. */
export function moveField(
  schema: SchemaSource,
  field: string,
  to: Destination,
  options?: CompileOptions,
): Promise<Edited> {
  return edits.moveField(runtime, schema, field, to, options);
}

/** All outside a field that names it or anything in it. These would break if it were deleted. */
export function findUses(schema: SchemaSource, field: string, options?: CompileOptions): Promise<FieldUse[]> {
  return edits.findUses(runtime, schema, field, options);
}
