import type { Given } from './answers.js';
import type { Form, MountOptions, WasmSource } from './renderer/api.js';
import type { SchemaSource, TypedSchema, Values } from './types.js';
export { defineSchema } from './define-schema.js';
export type { AnswersOf, FileAnswer, Unchecked } from './answers.js';
export { QuireError } from './error.js';
export type * from './renderer/api.js';
export type * from './types.js';
/** Draws a form in `target`, in place of what it holds. Rejects with a `QuireError`. */
export declare function mount<Answers extends object = Values>(target: Element | string, schema: SchemaSource | TypedSchema<Answers>, options?: MountOptions<Given<Answers>>): Promise<Form<Answers>>;
export declare function mount(target: Element | string, schema: SchemaSource, options?: MountOptions): Promise<Form>;
/** Loads the wasm ahead of time, or from somewhere else. Without it, `mount` loads the build that its form needs. */
export declare function init(source?: WasmSource): Promise<void>;
/** Defines `<quire-form>`. */
export declare function defineElement(): void;
