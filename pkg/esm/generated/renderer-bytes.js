import '../../esm/embedded/renderer.js';
export default () => {
const text = atob(globalThis[Symbol.for('quire-form/renderer.wasm#059f30c18eb1')]), bytes = new Uint8Array(text.length);
for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
return bytes;
};
