// Prints what a script-tag visitor downloads, and fails above a limit.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './shell.mjs';

const gzipped = (/** @type {string} */ file) => gzipSync(readFileSync(join(root, 'pkg', file)), { level: 9 }).length;
const kilobytes = (/** @type {number} */ bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const { wasmFileFor } = await import(String(new URL('../pkg/esm/renderer/builds.js', import.meta.url)));
const contactWasm = wasmFileFor(readFileSync(join(root, 'www/forms/contact.json'), 'utf8'));

const DOWNLOADS = [
  { name: 'The contact form', limit: 120_000, files: ['quire-form.js', contactWasm] },
  {
    name: 'Any form',
    limit: 197_000,
    files: ['quire-form.js', 'quire-form.wasm', 'quire-form-search.js', 'quire-form-controls.js'],
  },
];

for (const { name, limit, files } of DOWNLOADS) {
  const total = files.reduce((sum, file) => sum + gzipped(file), 0);
  const parts = files.map((file) => `${file} ${kilobytes(gzipped(file))}`).join(', ');
  console.log(`${name} downloads ${kilobytes(total)} after gzip (${parts}). The limit is ${kilobytes(limit)}.`);
  if (total > limit) process.exitCode = 1;
}
