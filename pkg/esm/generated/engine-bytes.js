import '../../esm/embedded/engine.js';
export default () => {
const text = atob(globalThis[Symbol.for('quire-form/engine.wasm#fbff1b2fc5ae')]), bytes = new Uint8Array(text.length);
for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
return bytes;
};
