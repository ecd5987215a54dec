// The back office's list of what differs between two revisions.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { inProject } from '../support/files.mjs';
import { randomCase } from '../support/random.mjs';

const { outputFiles } = await build({
  entryPoints: [inProject('server/admin/editor/changes.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});
const { changesBetween } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const words = (before, after) =>
  changesBetween(before, after).map(({ verb, what, details }) => [`${verb} ${what}`, ...details].join('. '));

const [name, size] = [
  { alias: 'name', label: 'Name' },
  { alias: 'size', type: 'radio', label: 'Size', options: ['S', 'M'] },
];
const line = { type: 'content', content: '---' };
const paged = (...pages) => ({ pages: pages.map((fields, at) => ({ id: `p${at}`, title: `Step ${at}`, fields })) });
const hook = (url) => ({ fields: [name], workflows: [{ type: 'webhook', name: 'CRM', settings: { url } }] });

for (const [before, after, expected] of [
  [paged([name, size]), paged([size, name]), ['Moved fields within the page “Step 0”']],
  [
    paged([name, size]),
    paged([name], [size]),
    ['Added the page “Step 1”', 'Changed the field “Size”. Moved to “Step 1”'],
  ],
  [
    paged([name, size]),
    paged([{ ...size, options: ['M', 'L'], required: true }]),
    ['Changed the field “Size”. Options: added “L”; removed “S”. Required: on', 'Removed the field “Name”'],
  ],
  [
    paged([name]),
    paged([{ ...name, alias: 'who' }]),
    ['Changed the field “Name”. Alias: from “name” to “who”, so new answers get a column of their own'],
  ],
  [
    paged([name]),
    paged([{ ...name, label: { default: 'Name', de: 'Vorname' } }]),
    ['Changed the field “Name”. Label: translations changed'],
  ],
  [
    { fields: [name] },
    { pages: [{ id: 'one', title: 'You', fields: [name] }] },
    ['Changed the page “You”. Page title: “You”'],
  ],
  [paged([line, line]), paged([name, line, line]), ['Added the field “Name”']],
  [
    paged([size]),
    paged([{ ...size, options: [{ value: 's', label: 'S' }, 'M', 'L'] }]),
    ['Changed the field “Size”. Options: added “L”; changed “S”'],
  ],
  [
    { rules: [{ name: 'a', enabled: false }, { name: 'b' }] },
    { rules: [{ name: 'b' }, { name: 'a' }] },
    ['Changed the rule “a”. Switched on: on', 'Moved rules'],
  ],
  [
    paged([{ ...name, help: `${'Some words. '.repeat(9)}Old` }]),
    paged([{ ...name, help: `${'Some words. '.repeat(9)}New` }]),
    ['Changed the field “Name”. Help text: from “…words. Some words. Old” to “…words. Some words. New”'],
  ],
  [
    paged([size]),
    paged([{ ...size, options: [{ value: 'S', label: 'Small' }, 'M'] }]),
    ['Changed the field “Size”. Options: answers now count under new words: “S” as “Small”'],
  ],
  [
    paged([name]),
    { ...paged([name]), emailTemplates: { brand: '{body}' } },
    ['Changed the form’s settings. Email templates: this form now has its own “brand”'],
  ],
  [paged([name]), paged([{ Label: 'Name', alias: 'name' }]), []],
  [hook('https://a.example/key'), hook('https://a.example/other'), ['Changed the workflow “CRM”. Address: changed']],
  [
    paged([name]),
    { ...paged([name]), settings: { thankYou: { title: 'Ta' } } },
    ['Changed the form’s settings. Thank you, Heading: “Ta”'],
  ],
]) {
  test(`it says: ${expected.join('; ') || 'nothing'}`, () => assert.deepEqual(words(before, after), expected));
}

test('in random forms, no change of a value goes unreported, and none is made up', () => {
  let changed = 0;
  for (let seed = 0; seed < 60; seed++) {
    const { schema } = randomCase(seed);
    assert.deepEqual(words(schema, structuredClone(schema)), []);
    const leaves = (value, path = []) =>
      typeof value === 'object' && value
        ? Object.entries(value).flatMap(([key, it]) => leaves(it, [...path, key]))
        : [path];
    for (const path of leaves(schema).filter((it, at) => at % 7 === seed % 7 && it.join() !== 'alias')) {
      const other = structuredClone(schema);
      path.slice(0, -1).reduce((holder, key) => holder[key], other)[path.at(-1)] = 'something else';
      assert.notDeepEqual(words(schema, other), [], `${seed}: ${path.join('.')}`);
      changed++;
    }
  }
  assert.ok(changed > 300, String(changed));
});
