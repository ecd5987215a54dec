// The engine in the browser, for imports and snippets. Its wasm is fetched at the first use.

import { Runtime, createGlue, fetchModule } from '../library.js';
import { FILES } from './site.js';

let runtime: Runtime | undefined;

export async function engine(): Promise<Runtime> {
  if (runtime) return runtime;
  const wasm = await fetchModule(`${FILES}engine.wasm`, 'Reload this page.');
  return (runtime ??= new Runtime(createGlue, async () => wasm));
}
