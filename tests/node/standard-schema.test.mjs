import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { compile } from 'quire-form/engine';
import { snippet } from '../support/files.mjs';

const form = await compile({
  fields: [
    { alias: 'email', type: 'email', required: true },
    { alias: 'price', type: 'number', readOnly: true, default: 5 },
    { alias: 'a.b', type: 'group', repeat: {}, fields: [{ alias: 'c.d', type: 'number', max: 1 }] },
  ],
});
const GOOD = { email: 'jo@example.com', price: 5, 'a.b': [] };
const pathsOf = (compiled, input) => compiled['~standard'].validate(input).issues?.map(({ path }) => path);

test('it takes a request’s body or bare answers, and an issue’s path leads into what it was given', async () => {
  for (const input of [{ ...GOOD, price: 0, extra: 1 }, { values: GOOD }])
    assert.deepEqual(form['~standard'].validate(input), { value: GOOD });
  const values = { 'a.b': [{ 'c.d': 1 }, { 'c.d': 2 }] };
  assert.deepEqual(pathsOf(form, values), [['email'], ['a.b', 1, 'c.d']]);
  assert.deepEqual(pathsOf(form, { values }), [
    ['values', 'email'],
    ['values', 'a.b', 1, 'c.d'],
  ]);
  for (const input of [undefined, null, 'text', [], 5n]) assert.notEqual(pathsOf(form, input), undefined);

  const tricky = await compile({ fields: [{ alias: 'values', type: 'group', nest: true, fields: [{ alias: 'x' }] }] });
  for (const input of [{ values: { x: 'y' } }, { submissionId: '1', values: { values: { x: 'y' } } }])
    assert.deepEqual(tricky['~standard'].validate(input), { value: { values: { x: 'y' } } });
});

test('Hono and tRPC take it, as the manual shows', async () => {
  const code = snippet('docs/typescript.md', 'sValidator(').replace(/^import .*\n/gm, '');
  const run = new Function('form', 'Hono', 'sValidator', 'initTRPC', `${code} return { app, router };`);
  const { app, router } = run(form, Hono, sValidator, initTRPC);
  const post = (values) =>
    app.request('/subscribe', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ values }),
    });
  assert.deepEqual(await (await post(GOOD)).json(), { thankYou: { title: 'We will write to jo@example.com' } });
  const refused = await post({});
  assert.deepEqual([refused.status, (await refused.json()).errors[0].field], [422, 'values.email']);
  assert.equal(await router.createCaller({}).subscribe(GOOD), 'jo@example.com');
  await assert.rejects(router.createCaller({}).subscribe({}), { code: 'BAD_REQUEST' });
});
