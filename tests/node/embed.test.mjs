import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { compile } from 'quire-form/engine';
import { wasmFileFor } from '../../pkg/esm/renderer/builds.js';
import { AWKWARD, embed } from '../support/embed.mjs';
import { EXAMPLES, example } from '../support/files.mjs';

/** Every element of a snippet, as a browser with no script reads it. */
function elementsOf(html) {
  const walk = ({ tagName: tag, attrs = [], childNodes = [] }) => [
    { ...Object.fromEntries(attrs.map(({ name, value }) => [name, value])), tag, text: childNodes[0]?.value },
    ...childNodes.flatMap(walk),
  ];
  return walk(parseFragment(html, { scriptingEnabled: false }));
}
const schemaIn = (html) => JSON.parse(elementsOf(html).find(({ type }) => type === 'application/json').text);
const filesOf = (html) => elementsOf(html).flatMap(({ tag, href, src }) => (tag === 'link' ? href : (src ?? [])));
const idsOf = (html) => elementsOf(html).flatMap(({ id }) => id ?? []);
const ONE_FIELD = { fields: [{ alias: 'a', label: 'A' }] };

for (const name of EXAMPLES) {
  test(`the snippet of ${name} has its public schema, and preloads the wasm for it`, async () => {
    const { status, stdout, stderr } = embed(example(name));
    const schema = (await compile(example(name))).publicSchema();
    assert.deepEqual([status, stderr, schemaIn(stdout)], [0, '', schema]);
    assert.deepEqual(filesOf(stdout), ['/pkg/style.css', `/pkg/${wasmFileFor(schema)}`, '/pkg/quire-form.js']);
    assert.doesNotMatch(stdout, /qf-submission-id/);
  });
}

test('workflows and notes stay out of it', () => {
  const workflows = [{ type: 'webhook', settings: { url: 'https://example.com/secret' } }];
  const { status, stdout } = embed({ name: 'n', description: 'secret', pages: [ONE_FIELD], workflows });
  assert.equal(status, 0);
  assert.doesNotMatch(stdout, /secret|workflows/);
});

test('the flags reach the files, the element and the plain form', () => {
  const action = '/send?a=1&copy="2"';
  const { stdout } = embed(ONE_FIELD, '--base', 'https://cdn.example/q', '--action', action, '--locale', 'DE-at');
  const files = ['style.css', wasmFileFor(ONE_FIELD), 'locales/de.json', 'quire-form.js'];
  assert.deepEqual(
    filesOf(stdout),
    files.map((file) => `https://cdn.example/q/${file}`),
  );
  const find = (name) => elementsOf(stdout).find(({ tag }) => tag === name);
  assert.deepEqual(
    [find('quire-form').action, find('form').action, find('quire-form').locale, find('div').lang],
    [action, action, 'de-AT', 'de-AT'],
  );
});

test('any text survives, in ASCII with no blank line or template tag', () => {
  const schema = { fields: [{ alias: 'a', type: 'textarea', label: AWKWARD, default: '\na\n\nb\u2028' }] };
  const { stdout } = embed(schema);
  const textOf = (name) => elementsOf(stdout).find(({ tag }) => tag === name).text;
  assert.deepEqual([schemaIn(stdout), textOf('label'), textOf('textarea')], [schema, AWKWARD, '\na\n\nb\u2028']);
  assert.doesNotMatch(stdout, /[^\n -~]|\n\s*\n|\{[{%#]/);
});

test('two snippets share no id, and one form gives the same snippet each time', () => {
  const first = embed(ONE_FIELD).stdout;
  assert.equal(embed(ONE_FIELD).stdout, first);
  const others = [embed({ fields: [{ alias: 'b' }] }), embed(ONE_FIELD, '--id', 'footer')];
  const ids = [first, ...others.map(({ stdout }) => stdout)].flatMap(idsOf);
  assert.equal(new Set(ids).size, ids.length);
});

test('nothing that follows the date is drawn, however its key is spelled', () => {
  const fields = [
    { alias: 'born', type: 'date', min: '1900-01-01', MAX: 'Today-18y' },
    { alias: 'at', type: 'datetime-local', min: 'today' },
    { alias: 'rows', type: 'group', repeat: true, fields: [{ alias: 'on', Type: 'Date', default_value: 'today' }] },
    { alias: 'days', type: 'calculated', formula: 'days({since}, today)' },
    { alias: 'since', type: 'date', default: '1999-01-01' },
    { alias: 'word', default: 'today' },
  ];
  const { stdout, stderr } = embed({ fields });
  assert.deepEqual(stdout.match(/(?<=(min|max|value)=")(\d{4}-[^"]*|today)/g), ['1900-01-01', '1999-01-01', 'today']);
  assert.doesNotMatch(elementsOf(stdout).find(({ tag }) => tag === 'output').text, /\d/);
  assert.deepEqual(schemaIn(stdout), { fields });
  assert.match(stderr, /^-: note: A default of "today"[^\n]*\n$/);
});

test('a first view that still depends on the date is reported', () => {
  const late = { alias: 'late', visibleWhen: { field: 'due', op: 'before', value: 'today' } };
  const { status, stderr } = embed({ fields: [{ alias: 'due', type: 'date', default: '2030-01-01' }, late] });
  assert.equal(status, 0);
  assert.match(stderr, /depends on the date/);
});

test('warnings go to standard error, and the snippet is still printed', () => {
  const { status, stdout, stderr } = embed('{"fields": [{"alias": "a", "requierd": true}]}', '--locale', 'sw');
  assert.equal(status, 0);
  assert.match(stderr, /^-:1:\d+: warning: .*"required".*\n-: note: There is no translation for "sw"/);
  assert.doesNotMatch(stdout, /requierd|locales/);
});

test('a type of the host’s own needs --field-type', () => {
  const schema = { fields: [{ alias: 'a', type: 'colourWheel' }] };
  assert.match(embed(schema).stderr, /unknownType at fields\[0\]\.type/);
  assert.equal(embed(schema, '--field-type', 'colourWheel').status, 0);
});

test('a bad schema or flag prints no snippet, and names the cause', () => {
  const refusals = [
    [['{"fields": [\n}'], /^-:2:1: error: .*\[syntax/],
    [[{ fields: [{ alias: 'a' }, { alias: 'a' }] }], /duplicateAlias/],
    [[ONE_FIELD, 'second.json'], /needs one schema/],
    [[ONE_FIELD, '--base', ''], /--base must be a path/],
    [[ONE_FIELD, '--base', 'C:\\site\\pkg'], /--base must be a path/],
    [[ONE_FIELD, '--base', '/pkg/?v=2'], /--base must be the folder/],
    [[ONE_FIELD, '--base', '/pkg/quire-form.js'], /--base must be the folder/],
    [[ONE_FIELD, '--action', 'mailto:jo@example.com'], /--action must be a path/],
    [[ONE_FIELD, '--locale', 'de_DE'], /--locale must be a language tag.*"de_DE"/],
    [[ONE_FIELD, '--id', 'a b'], /--id must be a letter/],
    [[ONE_FIELD, '--values', 'values.json'], /does not take --values/],
  ];
  for (const [args, cause] of refusals) {
    const { status, stdout, stderr } = embed(...args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, cause);
  }
});
