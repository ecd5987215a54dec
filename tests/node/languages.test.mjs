import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { compile } from 'quire-form/engine';
import { LANGUAGES, languageOf } from '../../pkg/esm/languages.js';
import { inProject, readJson } from '../support/files.mjs';

const phrasesOf = (language) => readJson(inProject(`pkg/locales/${language}.json`));
const ENGLISH = phrasesOf('en');
const ALL = ['en', ...LANGUAGES];
const COUNTS = Array.from({ length: 1001 }, (_, count) => count);
const placeholders = (text) => (text.match(/\{[^}]*\}?/g) ?? []).sort();
const formsOf = (phrase) => (typeof phrase === 'string' ? { other: phrase } : phrase);

test('there are 32 languages, each with a file', () => {
  assert.equal(ALL.length, 32);
  assert.deepEqual(readdirSync(inProject('pkg/locales')).sort(), ALL.map((name) => `${name}.json`).sort());
});

for (const language of ALL) {
  test(`${language} has every phrase, with its placeholders and each plural form of the language`, () => {
    const [phrases, rules] = [phrasesOf(language), new Intl.PluralRules(language)];
    assert.deepEqual(Object.keys(phrases), Object.keys(ENGLISH));
    const countsIn = (category) => COUNTS.filter((count) => rules.select(count) === category);
    const possible = rules.resolvedOptions().pluralCategories;
    const needed = possible.filter((category) => category === 'other' || countsIn(category).length);
    for (const [key, phrase] of Object.entries(phrases)) {
      const wanted = placeholders(formsOf(ENGLISH[key]).other);
      for (const [category, text] of Object.entries(formsOf(phrase))) {
        const where = `${key}.${category}`;
        assert.ok(possible.includes(category) && text.trim(), where);
        // "There is a problem" needs no number, if no other count can get it.
        const isOneCount = category !== 'other' && countsIn(category).filter(Boolean).length <= 1;
        const omitted = key === 'summary' && isOneCount && !text.includes('{count}') ? ['{count}'] : [];
        assert.deepEqual([...placeholders(text), ...omitted].sort(), wanted, where);
        // Beside its field, the rest stands alone.
        if (wanted.includes('{lead}')) assert.match(text, /^\{lead\}(?! \p{Ll})/u, where);
      }
      if (typeof phrase === 'string') continue;
      assert.ok(wanted.includes('{count}'), key);
      assert.deepEqual(
        needed.filter((category) => !phrase[category]),
        [],
        key,
      );
    }
  });
}

test('the loader and the engine choose the same language for a tag', async () => {
  const form = await compile({ fields: [{ alias: 'a' }] });
  const tags = {
    ...Object.fromEntries(LANGUAGES.map((language) => [language, language])),
    ...{ 'pt-PT': 'pt', pt_br: 'pt-BR', 'pt-Latn-BR': 'pt-BR', 'de-AT': 'de', 'no-NO': 'nb', nn: 'nb' },
    ...{ 'zh-CN': 'zh', 'zh-TW': 'zh-Hant', 'ZH-hk': 'zh-Hant', 'zh-Hans-HK': 'zh', 'zh-Hant-CN': 'zh-Hant' },
    ...{ 'en-BR': undefined, sw: undefined },
  };
  for (const [locale, language] of Object.entries(tags)) {
    assert.equal(languageOf(locale), language, locale);
    assert.equal(form.thankYou({ locale, values: {} }).message, phrasesOf(language ?? 'en').thankYouMessage, locale);
  }
});

test('an author’s text is chosen as the phrases are', async () => {
  const label = { default: 'Colour', zh: '颜色', 'zh-Hant': '顏色' };
  const form = await compile({ fields: [{ alias: 'a', label }] });
  const labelIn = (locale) => form.explain({ locale, values: {} }).fields[0].label;
  assert.deepEqual(['zh-TW', 'zh-CN', 'fi'].map(labelIn), ['顏色', '颜色', 'Colour']);
});

async function messageFor(field, value, locale = 'en-GB') {
  const form = await compile({ fields: [{ alias: 'a', label: 'Q', ...field }] });
  return form.verify({ locale, values: { a: value } }).errors[0].message.replace(/^Q: /, '');
}

test('a missing answer is asked for by its type', async () => {
  const options = ['x', 'y', 'z'];
  for (const [field, message] of [
    [{ type: 'text' }, 'Enter an answer.'],
    [{ type: 'email' }, 'Enter an email address.'],
    [{ type: 'tel' }, 'Enter a phone number.'],
    [{ type: 'tel', mask: '999' }, 'Enter a phone number.'],
    [{ type: 'url' }, 'Enter a web address.'],
    [{ type: 'password' }, 'Enter a password.'],
    [{ type: 'number' }, 'Enter a number.'],
    [{ type: 'date' }, 'Enter a date.'],
    [{ type: 'time' }, 'Enter a time.'],
    [{ type: 'datetime-local' }, 'Enter a date and a time.'],
    [{ type: 'month' }, 'Enter a year and a month.'],
    [{ type: 'week' }, 'Enter a year and a week.'],
    [{ type: 'radio', options }, 'Choose an option.'],
    [{ type: 'checkboxList', options }, 'Choose at least one option.'],
    [{ type: 'rating' }, 'Choose a rating.'],
  ])
    assert.equal(await messageFor({ ...field, required: true }, null), message);
  assert.equal(await messageFor({ type: 'checkboxList', options, minItems: 2 }, ['x']), 'Choose at least 2.');
  assert.equal(await messageFor({ type: 'checkboxList', options, maxItems: 2 }, options), 'Choose at most 2.');
});

test('a wrong format gets an example that the field would take', async () => {
  for (const [field, message] of [
    [{ type: 'number' }, 'Enter a number, like 10.'],
    [{ type: 'number', min: 18 }, 'Enter a number, like 18.'],
    [{ type: 'number', max: 0.5 }, 'Enter a number, like 0.5.'],
    [{ type: 'date', max: '2008-12-31' }, 'Enter a real date with day, month and year, like 31 December 2008.'],
    [{ type: 'time' }, 'Enter a time with hours and minutes, like 09:30.'],
    [{ pattern: '[A-Z]{2}\\d+', placeholder: 'AB123' }, 'Enter it like AB123.'],
    [{ pattern: '[A-Z]{2}\\d+', placeholder: 'Your code' }, 'Use the format that is asked for.'],
    [{ type: 'password', pattern: '.*\\d.*', placeholder: '8+ characters' }, 'Use the format that is asked for.'],
  ])
    assert.equal(await messageFor(field, 'what'), message);
  assert.equal(await messageFor({ type: 'number', step: 1 }, 1.5), 'Enter a whole number.');
  assert.equal(await messageFor({ type: 'number', step: 1, min: 0.5 }, 1), 'Use steps of 1.');
  assert.equal(await messageFor({ type: 'time', step: 900 }, '09:10'), 'Use steps of 15 min.');
  assert.match(await messageFor({ type: 'date', min: '2026-03-01' }, '2026-01-01', 'th'), /2026/);
});
