import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../support/files.mjs';

const inPackage = (file) => inProject(`pkg/${file}`);
const files = readdirSync(inPackage(''), { recursive: true }).filter((file) => statSync(inPackage(file)).isFile());
const wasmFiles = files.filter((file) => file.endsWith('.wasm'));
const WASM_IN_BASE64 = new RegExp(`${btoa('\0asm\x01\0')}[\\w+/]{100,}=*`, 'g');

test('the package holds each wasm once as a file, and at most once in base64', () => {
  const modules = wasmFiles.map((file) => readFileSync(inPackage(file), 'base64'));
  assert.equal(new Set(modules).size, wasmFiles.length);

  const embedded = files.flatMap((file) => readFileSync(inPackage(file), 'latin1').match(WASM_IN_BASE64) ?? []);
  // The full renderer's file ends with the script tag's styles, which a bundle has no use for.
  const fileOf = (text) => wasmFiles.find((_, at) => atob(modules[at]).startsWith(atob(text)));
  const copied = embedded.map((text) => fileOf(text) ?? 'a wasm that has no file');
  assert.ok(copied.includes('engine.wasm'));
  assert.deepEqual(copied.sort(), wasmFiles.filter((file) => copied.includes(file)).sort());
});

test('no file of the script tag carries wasm, and only one carries DOMPurify', () => {
  const scripts = files.filter((file) => /^[\w-]+\.js$/.test(file));
  const holding = (pattern) => scripts.filter((file) => readFileSync(inPackage(file), 'utf8').match(pattern));
  assert.deepEqual(holding(WASM_IN_BASE64), []);
  assert.deepEqual(holding(/ALLOWED_URI_REGEXP/), ['quire-form-sanitiser.js']);
});

test('import and require share the embedded copy in one process', async () => {
  const require = createRequire(import.meta.url);
  for (const { compile } of [await import('quire-form/engine'), require('quire-form/engine')])
    assert.equal((await compile({ fields: [{ alias: 'a' }] })).verify({ values: {} }).ok, true);
});

test('the files that a site may have copied by name are still there', () => {
  const released = [
    'engine.wasm',
    'quire-form-controls.js',
    'quire-form-search.js',
    'quire-form-umbraco.js',
    'quire-form-umbraco.js.LICENSE.txt',
    'quire-form.js',
    'quire-form.wasm',
    'schema.json',
    'style.css',
  ];
  assert.deepEqual(
    released.filter((file) => !existsSync(inPackage(file))),
    [],
  );
});

test('by require too, a component renders in Node, and a browser’s bundle has no engine', () => {
  const require = createRequire(import.meta.url);
  const form = require('react').createElement(require('quire-form/react').QuireForm, {
    schema: { fields: [{ alias: 'a', label: '<b>' }] },
  });
  assert.match(require('react-dom/server').renderToString(form), /<label[^>]*>&lt;b&gt;<\/label>/);
  const stdin = { contents: "require('quire-form/react'); require('quire-form/vue');", resolveDir: inProject('.') };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, logLevel: 'error' }).outputFiles;
  assert.equal(text.includes('quire-form/engine.wasm#'), false);
});
