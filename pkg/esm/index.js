// The npm entry. Importing it does nothing, so it is safe on a server.
import { runtime } from './renderer/bundled.js';
import { defineElement as define } from './renderer/element.js';
export { defineSchema } from './define-schema.js';
export { QuireError } from './error.js';
export function mount(target, schema, options) {
    return runtime.mount(target, schema, options);
}
/** Loads the wasm ahead of time, or from somewhere else. Without it, `mount` loads the build that its form needs. */
export function init(source) {
    return runtime.renderers.init(source);
}
/** Defines `<quire-form>`. */
export function defineElement() {
    define(runtime, () => import('./umbraco/client.js'));
}
