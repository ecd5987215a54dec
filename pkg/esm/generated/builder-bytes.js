import '../../esm/embedded/builder.js';
export default () => {
const text = atob(globalThis[Symbol.for('quire-form/builder.wasm#19c823767806')]), bytes = new Uint8Array(text.length);
for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
return bytes;
};
