import '../../esm/embedded/engine.js';
export default () => {
const text = atob(globalThis[Symbol.for('quire-form/engine.wasm#4955f81233f2')]), bytes = new Uint8Array(text.length);
for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
return bytes;
};
