// The npm entry. Importing it does nothing, so it is safe on a server.

import type { Given } from './answers.js';
import type { Form, MountOptions, WasmSource } from './renderer/api.js';
import { runtime } from './renderer/bundled.js';
import { defineElement as define } from './renderer/element.js';
import type { SchemaSource, TypedSchema, Values } from './types.js';

export { defineSchema } from './define-schema.js';
export type { AnswersOf, FileAnswer, Unchecked } from './answers.js';
export { QuireError } from './error.js';
export type * from './renderer/api.js';
export type * from './types.js';

/** Draws a form in `target`, in place of what it holds. Rejects with a `QuireError`. */
export function mount<Answers extends object = Values>(
  target: Element | string,
  schema: SchemaSource | TypedSchema<Answers>,
  options?: MountOptions<Given<Answers>>,
): Promise<Form<Answers>>;
// A program's own stand-in for `mount` can be held to this one.
export function mount(target: Element | string, schema: SchemaSource, options?: MountOptions): Promise<Form>;
export function mount(target: Element | string, schema: SchemaSource, options?: MountOptions): Promise<Form> {
  return runtime.mount(target, schema, options);
}

/** Loads the wasm ahead of time, or from somewhere else. Without it, `mount` loads the build that its form needs. */
export function init(source?: WasmSource): Promise<void> {
  return runtime.renderers.init(source);
}

/** Defines `<quire-form>`. */
export function defineElement(): void {
  define(runtime, () => import('./umbraco/client.js'));
}
