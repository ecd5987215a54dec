import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../shell.mjs';

/** What `require` never loads, and the embedded wasm, which it shares. */
const NOT_MIRRORED = /^(cli|embedded)|\bscript\.|workerd|importer/;

/** Mirrors pkg/esm for `require`, with the declarations too: TypeScript takes their format from the nearest package.json. */
export function writeCommonJs() {
  const files = readdirSync(join(root, 'pkg/esm'), { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /\.(js|ts)$/.test(name) && !NOT_MIRRORED.test(name))) {
    const [from, to] = [join(root, 'pkg/esm', file), join(root, 'pkg/cjs', file)];
    mkdirSync(dirname(to), { recursive: true });
    // With no `import.meta`, the embedded wasm is used.
    if (file.endsWith('.js'))
      writeFileSync(
        to,
        transformSync(readFileSync(from), { format: 'cjs', supported: { 'dynamic-import': false }, logLevel: 'error' })
          .code,
      );
    else copyFileSync(from, to);
  }
  copyFileSync(join(root, 'pkg/style.d.ts'), join(root, 'pkg/cjs/style.d.ts'));
  // `imports` too are looked up in the nearest package.json.
  const { imports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').replaceAll('./pkg/esm/', './'));
  writeFileSync(join(root, 'pkg/cjs/package.json'), `${JSON.stringify({ type: 'commonjs', imports }, null, 2)}\n`);
}
