// Bundles the back office into server/dist/, which is committed so that Cargo alone can build the server.
// With --check it writes nothing, and fails if that folder is stale.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { root } from '../shell.mjs';

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: [
    { in: 'server/admin/main.tsx', out: 'admin' },
    { in: 'server/admin/styles/index.css', out: 'admin' },
  ],
  outdir: 'server/dist',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  banner: { js: '/*! Includes Preact. Its licence is in quire-form-builder.js.LICENSE.txt. */' },
  write: false,
});

for (const { path, text } of outputFiles) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error('server/dist/ is stale. Run `npm run admin` and commit it.');
    process.exit(1);
  }
  writeFileSync(path, text);
}
