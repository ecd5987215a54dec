import type { SchemaSource, TypedSchema, Values } from '../types.js';
import type { CompileOptions, Destination, Edited, FieldUse, ImportOptions, Imported, OptionValue, Report, CompiledForm } from './api.js';
export { defineSchema } from '../define-schema.js';
export type { AnswersOf, FileAnswer, Unchecked } from '../answers.js';
export { QuireError } from '../error.js';
export type * from './api.js';
export type * from '../types.js';
/**
 * Loads the wasm, which this module carries. Only a runtime that may not compile bytes, other than workerd, has to
 * call it, with `quire-form/engine.wasm` imported as a module.
 */
export declare function init(module?: object): Promise<void>;
/** Reads a schema: an object, JSON text, or the bytes of a file. Rejects with a `QuireError`. */
export declare function compile<Answers extends object = Values>(schema: SchemaSource | TypedSchema<Answers>, options?: CompileOptions): Promise<CompiledForm<Answers>>;
export declare function compile(schema: SchemaSource, options?: CompileOptions): Promise<CompiledForm>;
/** Everything that is wrong with a schema, and what is probably not meant, with lines and columns. */
export declare function lint(schema: SchemaSource, options?: CompileOptions): Promise<Report>;
/** Turns an Umbraco Forms definition, export or uSync file, or a SurveyJS survey, into a schema. */
export declare function importSchema(source: SchemaSource, options?: ImportOptions): Promise<Imported>;
/**
 * Gives a field another alias, and rewrites every condition, expression, token, rule and workflow that names it.
 * Like each edit, it takes a field by the name that a rule would use, and resolves to a new schema.
 */
export declare function renameField(schema: SchemaSource, from: string, to: string, options?: CompileOptions): Promise<Edited>;
/** Gives an option another value: in the field, in its default, and wherever its answer is compared with it. */
export declare function renameOption(schema: SchemaSource, field: string, from: OptionValue, to: OptionValue, options?: CompileOptions): Promise<Edited>;
/** Puts a copy after a field or group. What the original names inside itself, the copy names inside the copy. */
export declare function duplicateField(schema: SchemaSource, field: string, options?: CompileOptions): Promise<Edited>;
/** The same for the page with this id. */
export declare function duplicatePage(schema: SchemaSource, page: string, options?: CompileOptions): Promise<Edited>;
/** Moves a field, and rewrites its name if it enters or leaves a nested or repeating group. */
export declare function moveField(schema: SchemaSource, field: string, to: Destination, options?: CompileOptions): Promise<Edited>;
/** All outside a field that names it or anything in it. These would break if it were deleted. */
export declare function findUses(schema: SchemaSource, field: string, options?: CompileOptions): Promise<FieldUse[]>;
