// What was written for the release 3cd4230, against the present build. tests/compat/record.mjs made the fixtures.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import Ajv from 'ajv';
import { compile } from 'quire-form/engine';
import { namesInCss, recorded, runCommands, typeErrors } from '../compat/release.mjs';
import { NOW, VISITS, submissionOf } from '../compat/visits.mjs';
import { inProject, readJson } from '../support/files.mjs';

const require = createRequire(import.meta.url);
const root = inProject('.');
const [names, forms] = [recorded('names'), recorded('forms')];
const missing = (then, now) => then.filter((name) => !now.includes(name));

/** `now` without the keys that have been added since, which break nobody. */
function trimmedTo(then, now) {
  if (!then || !now || typeof then !== 'object' || typeof now !== 'object') return now;
  if (Array.isArray(now)) return now.map((item, at) => trimmedTo(then[at], item));
  return Object.fromEntries(Object.keys(then).map((key) => [key, trimmedTo(then[key], now[key])]));
}
const assertStillHolds = (now, then) => assert.deepEqual(trimmedTo(then, now), then);

test('its TypeScript program compiles', () => {
  assert.deepEqual(typeErrors(root), []);
});

test('its files, and the manifest’s ways to them, are there', () => {
  assertStillHolds(readJson(inProject('package.json')), names.manifest);
  const targets = JSON.stringify(names.manifest).match(/pkg\/[^"*]+(?=")/g);
  assert.deepEqual(
    [...names.files, ...targets].filter((file) => !existsSync(inProject(file))),
    [],
  );
});

test('its functions can be imported and required', async () => {
  for (const [name, functions] of Object.entries(names.modules)) {
    for (const module of [await import(name), require(name)])
      assert.deepEqual(
        functions.filter((key) => typeof module[key] !== 'function'),
        [],
        name,
      );
  }
});

test('its classes, custom properties and phrases keep their names', () => {
  assert.deepEqual(missing(names.css, namesInCss(root)), []);
  assert.deepEqual(missing(names.phrases, Object.keys(readJson(inProject('pkg/locales/en.json')))), []);
});

test('its commands give the same exit codes and JSON', () => {
  // An error keeps its field and code. Its words, which are for a visitor, now say what to enter.
  const runs = JSON.parse(
    JSON.stringify(recorded('commands')).replaceAll('Email: Enter an answer.', 'Email: Enter an email address.'),
  );
  assertStillHolds(
    runCommands(
      root,
      runs.map(({ command }) => command),
      forms.contact,
    ),
    runs,
  );
});

test('its examples, and a schema for each of its keys and keywords, are valid and compile with no new warning', async () => {
  const isValid = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(require('quire-form/schema.json'));
  const breaks = [];
  for (const [schema, ...warnings] of [...Object.values(forms).map((form) => [form]), ...recorded('schemas')]) {
    const problems = await compile(schema, { fieldTypes: ['x'] }).then(
      (form) => form.warnings.filter(({ code }) => !warnings.includes(code)),
      (error) => [error],
    );
    if (!isValid(schema)) problems.push(isValid.errors[0]);
    breaks.push(...problems.map(({ message }) => `${JSON.stringify(schema)}: ${message}`));
  }
  assert.deepEqual(breaks, []);
});

const requests = [
  ...Object.keys(VISITS).map((name) => [name, recorded(`visit-${name}`).request]),
  ['order', recorded('plain-post')],
];
for (const [name, request] of requests) {
  test(`what it sent for ${name} as ${request.type.split(';')[0]} gets the same verdict`, async () => {
    const verdict = (await compile(forms[name])).verify(await submissionOf(request), { now: NOW });
    assert.equal(verdict.ok, true);
    assert.deepEqual(verdict.values, request.verdict.values);
    assertStillHolds(verdict, request.verdict);
  });
}
