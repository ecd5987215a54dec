// The examples of the reference pages, each with the outcome that its page claims.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, importSchema, lint } from 'quire-form/engine';
import { example, inProject, readJson, scratchFolder, snippet } from '../support/files.mjs';
import { writeFiles } from '../support/install.mjs';

const code = (page, marker) => snippet(`docs/${page}.md`, marker);
const json = (page, marker) => JSON.parse(code(page, marker));
const errorsOf = ({ errors }) => errors.map(({ field, code }) => `${field}: ${code}`);

/** Gives `verify` for a schema in which the linter finds nothing. */
async function verifierOf(schema) {
  assert.deepEqual(await lint(schema), { errors: [], warnings: [] });
  const form = await compile(schema);
  return (values) => form.verify({ values }, { now: '2026-04-14T12:00:00Z' });
}

/** Runs a block of commands in a folder that has `files`. It throws if one fails. */
function runInShell(commands, files) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'forms'));
  writeFiles(folder, files);
  const output = execFileSync('sh', ['-ec', commands.replaceAll('npx quire-form', '"$NODE" "$CLI"')], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, CLI: inProject('pkg/esm/cli/main.js') },
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return { output, folder, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

const CONTACT = JSON.stringify(example('contact'));

test('schema: only a business is asked for a company', async () => {
  const verify = await verifierOf(json('schema', '"pages"'));
  const [person, business] = ['Individual', 'Business'].map((type) => verify({ name: 'Jo', type, company: 'Acme' }));
  assert.deepEqual(person.values, { name: 'Jo', type: 'Individual' });
  assert.deepEqual([business.values.company, business.thankYou.title], ['Acme', 'Thanks, Jo']);
});

test('groups: rows, a nested group, a table and a matrix', async () => {
  const markers = ['"guests"', '"nest"', '"layout"', '"matrix"'];
  const verify = await verifierOf({ fields: markers.map((marker) => json('groups', marker)) });
  const values = {
    guests: [{ name: 'Ann' }, { name: 'Bo' }],
    address: { street: '1 High St', city: 'Leeds' },
    costs: [{ item: 'Train', price: 12.5 }],
    marks: { Speed: 3, price: 2 },
  };
  const verdict = verify(values);
  assert.deepEqual([verdict.ok, verdict.values], [true, values]);
  assert.deepEqual(errorsOf(verify({ ...values, guests: [{ name: 'Ann' }, {}] })), ['guests[1].name: required']);
  assert.deepEqual(errorsOf(verify({ ...values, guests: Array(5).fill({ name: 'Ann' }) })), ['guests: maxItems']);
});

test('expressions: a guardian, a departure and a rate', async () => {
  const schema = json('expressions', '"guardian"');
  const verify = await verifierOf(schema);
  assert.deepEqual(
    ['2008-04-15', '2008-04-14'].map((born) => 'guardian' in verify({ born }).values),
    [true, false],
  );
  const arrives = '2026-06-01';
  assert.match((await compile(schema)).renderHtml({ values: { arrives } }), /value="2026-06-08"/);
  assert.deepEqual(
    ['2026-06-08', '2026-06-03'].map((leaves) => verify({ arrives, leaves }).values.rate),
    ['Weekly', 'Nightly'],
  );
  assert.deepEqual(errorsOf(verify({ arrives, leaves: '2026-05-31' })), ['leaves: min']);
});

test('controls: a ranking, a slider, a mask and a signature', async () => {
  const verify = await verifierOf(json('controls', '"fields"'));
  const signed = [{ name: 'signature.png', size: 900, type: 'image/png' }];
  const values = { priorities: ['Speed', 'Price', 'Support'], budget: 1500, phone: '555.123.4567', signed };
  const verdict = verify(values);
  assert.deepEqual([verdict.ok, verdict.values], [true, { ...values, phone: '(555) 123-4567' }]);
});

test('conditions: large teams that are not staff', async () => {
  const visibleWhen = json('conditions', '"all"');
  const verify = await verifierOf({
    fields: [{ alias: 'seats', type: 'number' }, { alias: 'email' }, { alias: 'asked', visibleWhen }],
  });
  const isAsked = (seats, email) => 'asked' in verify({ seats, email }).values;
  assert.deepEqual(
    [isAsked(12, 'ann@example.org'), isAsked(9, 'ann@example.org'), isAsked(12, 'ann@example.com')],
    [true, false, false],
  );
  const form = await compile({ fields: [{ alias: 'agent' }] });
  assert.deepEqual(
    [7, '7'].map((value) => form.matches({ field: 'agent', op: 'equals', value }, { values: { agent: '007' } })),
    [true, false],
  );
});

test('rules: a large team is redirected and tagged, and sales hear of everyone', async () => {
  const form = await compile(json('rules', '"rules"'));
  const outcome = (seats) => {
    const submission = { values: { seats, email: 'ann@example.org' } };
    const { actions, workflows } = form.plan(submission);
    const tags = actions.filter(({ type }) => type === 'add_tag').map(({ value }) => value);
    return [form.thankYou(submission).redirectUrl, tags, workflows.map(({ subject }) => subject)];
  };
  assert.deepEqual(outcome(80), ['/calendar?seats=80', ['enterprise'], ['80 seats']]);
  assert.deepEqual(outcome(5), [null, [], ['5 seats']]);
});

test('sending: `verify` takes the request', async () => {
  const request = json('sending', '"submittedUtc"');
  const form = await compile({ fields: [{ alias: 'name' }, { alias: 'seats', type: 'number' }] });
  const { ok, values, signals } = form.verify(request);
  assert.deepEqual([ok, values, signals.elapsedMs], [true, request.values, request.signals.elapsedMs]);
});

test('importing: the command and the function give the same form', async () => {
  const source = code('importing', '"radiogroup"');
  const { folder } = runInShell(code('importing', 'npx'), { 'survey.json': source });
  const schema = readJson(join(folder, 'form.json'));
  assert.deepEqual(
    schema.pages[0].fields.map(({ type }) => type),
    ['radio', 'textarea'],
  );
  const verify = await verifierOf(schema);
  assert.deepEqual(
    ['No', 'Yes'].map((happy) => 'why' in verify({ happy }).values),
    [true, false],
  );
  const AsyncFunction = (async () => {}).constructor;
  const call = code('importing', 'importSchema(').replace(/^import .*/, '');
  const run = new AsyncFunction('importSchema', 'source', `${call} return { schema, notes };`);
  assert.deepEqual(await run(importSchema, source), { schema, notes: [] });
});

test('engine and typescript: the commands', () => {
  const values = { name: 'Jo', email: 'jo@example.com', type: 'Individual', topic: 'Sales', message: 'Hi' };
  const { output, read } = runInShell(code('engine', 'npx quire-form check'), {
    'contact.json': CONTACT,
    'forms/contact.json': CONTACT,
    'submission.json': JSON.stringify({ values: { ...values, consent: true } }),
    'survey.json': code('importing', '"radiogroup"'),
  });
  assert.match(output, /"ok": ?true/);
  assert.match(read('snippet.html'), /<quire-form [^>]*action="\/api\/contact"/);
  assert.match(read('schema.json'), /"happy"/);
  const types = runInShell(code('typescript', 'npx'), { 'contact.json': CONTACT }).read('contact.ts');
  assert.match(types, /export type Answers\b/);
  assert.equal(read('contact.ts'), types);
});

test('embedding: the snippet is in German, with the given base and action', () => {
  const html = runInShell(code('embedding', 'npx'), { 'contact.json': CONTACT }).read('snippet.html');
  assert.match(html, /src="\/assets\/quire-form\/quire-form\.js"/);
  assert.match(html, /action="\/api\/contact"/);
  assert.match(html, /Schritt 1 von 3/);
});
