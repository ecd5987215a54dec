import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { Worker } from 'node:worker_threads';
import Ajv from 'ajv';
import { QuireError, compile, lint } from 'quire-form/engine';
import { EXAMPLES, SHOWCASES, example, inProject, readJson } from '../support/files.mjs';

const require = createRequire(import.meta.url);
const SCHEMA = {
  fields: [
    { alias: 'n', type: 'number', required: true },
    { alias: 'tick', type: 'checkbox' },
  ],
};

test('it can be required, and runs in a worker', async () => {
  assert.equal((await require('quire-form/engine').compile(SCHEMA)).verify({ values: { n: 0 } }).ok, true);
  const code = `require(${JSON.stringify(require.resolve('quire-form/engine'))}).compile(${JSON.stringify(SCHEMA)})
    .then((form) => require('node:worker_threads').parentPort.postMessage(form.verify({ values: {} }).errors[0].code))`;
  assert.deepEqual(await once(new Worker(code, { eval: true }), 'message'), ['required']);
});

test('verify reads FormData, URLSearchParams, JSON text and bytes', async () => {
  const [form, parts] = [await compile(SCHEMA), new FormData()];
  parts.append('n', '2');
  parts.append('tick', 'on');
  const text = '{"values":{"n":2,"tick":true}}';
  for (const body of [parts, new URLSearchParams('n=2&tick=true'), text, Buffer.from(text)])
    assert.deepEqual(form.verify(body).values, { n: 2, tick: true });
});

test('bytes are read from any buffer or view, of any realm', async () => {
  const form = await compile(SCHEMA);
  const bytes = new TextEncoder().encode('{"values":{"n":200}}');
  const padded = Uint8Array.of(0xff, ...bytes, 0xff);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes });
  const views = [new DataView(padded.buffer, 1, bytes.length), new Uint16Array(bytes.buffer), foreign];
  for (const body of [bytes.buffer, shared.buffer, foreign.buffer, ...views])
    assert.equal(form.verify(body).values.n, 200);
  assert.deepEqual((await compile(new TextEncoder().encode(JSON.stringify(SCHEMA)).buffer)).publicSchema(), SCHEMA);
});

test('an empty file part with no name, as Bun gives it, is no file', async () => {
  const form = await compile({ fields: [{ alias: 'cv', type: 'file' }] });
  const { ok, values } = form.verify(new Map([['cv', { name: undefined, size: 0, type: '' }]]));
  assert.deepEqual([ok, values], [true, form.verify({ values: {} }).values]);
});

test('a body that was not awaited or read is a format error', async () => {
  const [form, text] = [await compile(SCHEMA), '{"values":{"n":1}}'];
  const request = new Request('http://127.0.0.1/', { method: 'POST', body: text });
  for (const body of [Promise.resolve(text), request, request.body, new Blob([text])]) {
    const [{ field, code }] = form.verify(body).errors;
    assert.deepEqual([field, code], [null, 'format']);
  }
});

test('no submission makes verify throw', async () => {
  const [form, circular] = [await compile(SCHEMA), {}];
  circular.values = circular;
  let deep = [];
  for (let depth = 0; depth < 100_000; depth++) deep = [deep];
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const detached = new ArrayBuffer(8);
  structuredClone(detached, { transfer: [detached] });
  for (const body of [
    revoked.proxy,
    detached,
    Uint8Array.of(0xc3, 0x28),
    () => {},
    Symbol('body'),
    { toJSON() {} },
    new Set([1]),
    undefined,
    null,
    5,
    'x',
    [],
    circular,
    { values: { n: 1n } },
    { values: [] },
    { values: { n: {} } },
    { values: { n: '\ud800' } },
  ]) {
    assert.equal(form.verify(body).errors[0].code, 'format');
  }
  assert.equal(form.verify({ values: { n: deep } }).errors[0].code, 'limit');
  function* endless() {
    for (;;) yield ['n', '1'];
  }
  assert.equal(form.verify(endless()).errors[0].code, 'limit');
});

test('a wrong schema or clock is a QuireError', async () => {
  await assert.rejects(
    compile({ fields: [{}] }),
    (error) => error instanceof QuireError && error.path === 'fields[0].alias',
  );
  const form = await compile(SCHEMA);
  assert.throws(() => form.verify({ values: {} }, { now: 'soon' }), /ISO timestamp/);
});

test('the operator cases hold in wasm', async () => {
  const form = await compile({ fields: [] });
  for (const { actual, expect, ...comparison } of readJson(inProject('tests/cases/operators.json'))) {
    const circumstances = { context: { extracted_data: { x: actual } }, now: new Date('2026-12-21T10:00:00Z') };
    assert.equal(
      form.matches({ field: 'extracted_data.x', ...comparison }, { values: {} }, circumstances),
      expect,
      JSON.stringify(comparison),
    );
  }
});

test('compile can be told of the host’s field types', async () => {
  const schema = { fields: [{ alias: 'spot', type: 'map-pin', required: true }] };
  await assert.rejects(compile(schema), { code: 'unknownType' });
  assert.deepEqual((await compile(schema, { fieldTypes: ['mapPin'] })).verify({ values: { spot: { x: 1 } } }).values, {
    spot: { x: 1 },
  });
});

test('the examples pass the linter and the JSON Schema, which refuses a slip', async () => {
  const validate = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(require('quire-form/schema.json'));
  for (const name of [...EXAMPLES, ...SHOWCASES]) {
    assert.deepEqual(await lint(example(name)), { errors: [], warnings: [] });
    assert.ok(validate(example(name)), JSON.stringify(validate.errors));
  }
  assert.ok(!validate({ fields: [{ alias: 'a', requierd: true }] }));
});

test('the reader knows every key and operator that the JSON Schema offers', async () => {
  const { definitions } = require('quire-form/schema.json');
  const everyKey = (name) => Object.fromEntries(Object.keys(definitions[name].properties).map((key) => [key, []]));
  const conditions = definitions.condition.properties.op.anyOf[0].enum.map((op) => ({ field: 'a', op }));
  const pages = [{ ...everyKey('page'), fields: [everyKey('field')] }];
  const { warnings } = await lint({
    ...everyKey('form'),
    settings: everyKey('settings'),
    pages,
    rules: [{ conditions }],
  });
  assert.ok(warnings.length > 0);
  assert.deepEqual(
    warnings.filter(({ code }) => /unknown(Key|Operator)/.test(code)),
    [],
  );
});

test('messages come in the submission’s locale, with dates through Intl', async () => {
  const form = await compile({
    fields: [{ alias: 'a', label: { default: 'Day', de: 'Tag' }, type: 'date', min: '2026-03-01' }],
  });
  assert.equal(
    form.verify({ locale: 'de-AT', values: { a: '2026-01-01' } }).errors[0].message,
    'Tag: Geben Sie 1. März 2026 oder später ein.',
  );
});
