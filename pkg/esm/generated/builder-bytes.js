import '../../esm/embedded/builder.js';
export default () => {
const text = atob(globalThis[Symbol.for('quire-form/builder.wasm#4100ce836851')]), bytes = new Uint8Array(text.length);
for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
return bytes;
};
