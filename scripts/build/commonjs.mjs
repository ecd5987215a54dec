import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../shell.mjs';

/** What `require` never loads, and the embedded wasm, which it shares. */
const NOT_MIRRORED = /^(cli|embedded)|\bscript\.|workerd|importer/;

/**
 * With no `import.meta`, the embedded wasm is used. The root's `imports` do not reach past pkg/cjs/package.json, so a
 * `browser` field there keeps the engine out of a browser's bundle.
 * @param {string} module
 */
function asCommonJs(module) {
  const source = module.replace("from '#server-html'", "from './server-html.js'");
  return transformSync(source, { format: 'cjs', supported: { 'dynamic-import': false }, logLevel: 'error' }).code;
}

/** Mirrors pkg/esm for `require`, with the declarations too: TypeScript takes their format from the nearest package.json. */
export function writeCommonJs() {
  const files = readdirSync(join(root, 'pkg/esm'), { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /\.(js|ts)$/.test(name) && !NOT_MIRRORED.test(name))) {
    const [from, to] = [join(root, 'pkg/esm', file), join(root, 'pkg/cjs', file)];
    mkdirSync(dirname(to), { recursive: true });
    if (file.endsWith('.js')) writeFileSync(to, asCommonJs(readFileSync(from, 'utf8')));
    else copyFileSync(from, to);
  }
  copyFileSync(join(root, 'pkg/style.d.ts'), join(root, 'pkg/cjs/style.d.ts'));
  const browser = { './frameworks/server-html.js': './frameworks/no-server-html.js' };
  writeFileSync(join(root, 'pkg/cjs/package.json'), `${JSON.stringify({ type: 'commonjs', browser }, null, 2)}\n`);
}
