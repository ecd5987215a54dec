// Success means stored, and a failure names its cause.

import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'quire-form/engine';
import { scratchFolder } from '../support/files.mjs';
import { expect, field, press, reply, test, title, values, wizard } from '../support/fixtures.mjs';

const textFile = (text) => ({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
const moved = (status, path) => reply(status, '', { Location: path });

/** Gives the `error` event's code, or `success`. */
const submit = (page) =>
  page.evaluate(async () => {
    let outcome = 'success';
    const stop = window.form.on('error', ({ code }) => (outcome = code));
    await window.form.submit();
    stop();
    return outcome;
  });

const REPLIES = {
  'a 301 to a list': [[moved(301, '/list')], 'redirect'],
  'a 302 to a page that says ok': [[moved(302, '/health')], 'redirect'],
  'a 301 to where only a POST is taken': [[moved(301, '/post-only')], 'redirect'],
  'a 307 to where only a POST is taken': [[moved(307, '/post-only'), reply(200)], 'success'],
  'a 308 and then a 201': [[moved(308, '/list'), reply(201)], 'success'],
  'a 303 to a receipt': [[moved(303, '/receipt')], 'success'],
  'a 200 that says it failed': [[reply(200, { success: false })], 'server'],
  'a 200 with errors': [[reply(200, { errors: { a: 'No' } })], 'rejected'],
  'a 200 that is ok despite errors': [[reply(200, { ok: true, errors: { a: 'Odd' } })], 'success'],
  'a 409 with errors': [[reply(409, { errors: { a: 'Taken' } })], 'rejected'],
  'a 200 with a refusal from verify': [[reply(200, { ok: false, errors: { a: 'No' } })], 'rejected'],
};

for (const hasFile of [false, true]) {
  test(`only a POST that was taken is a success${hasFile ? ', with a file' : ''}`, async ({ page, site }) => {
    Object.assign(site.routes, {
      '/list': reply(200, []),
      '/health': reply(200, { ok: true }),
      '/post-only': reply(405),
      '/receipt': (response) => reply(200, { id: /submissionId":"(.*?)"/.exec(site.posts.at(-1).bytes)[1] })(response),
    });
    for (const [name, [replies, outcome]] of Object.entries(REPLIES)) {
      await site.mount(wizard([['a', { alias: 'f', type: 'file' }]]), { action: `/${encodeURIComponent(name)}` });
      if (hasFile) await field(page, 'f').setInputFiles(textFile('x'));
      site.replies.push(...replies);
      expect(await submit(page), name).toBe(outcome);
    }
  });
}

test('a file that was changed after it was chosen is asked for again, and is a new submission', async ({
  page,
  site,
}) => {
  const path = join(scratchFolder(), 'cv.txt');
  writeFileSync(path, 'one');
  await site.mount(wizard([[{ alias: 'CV', type: 'file' }], ['b']]));
  await field(page, 'CV').setInputFiles(path);
  await press(page, 'Next');
  site.replies.push(reply(500));
  expect(await submit(page)).toBe('server');
  writeFileSync(path, 'two');
  utimesSync(path, 1e9, 1e9);
  expect(await submit(page)).toBe('file');
  await expect(page.locator('.qf-error')).toHaveText('cv.txt was changed or moved. Attach it again.');
  await field(page, 'CV').setInputFiles(path);
  expect(await submit(page)).toBe('success');
  expect(new Set(site.posts.map(({ headers }) => headers['idempotency-key'])).size).toBe(2);
});

test('two files of one name and size are both sent, and one file chosen twice is sent once', async ({ page, site }) => {
  await site.mount(wizard([[{ alias: 'f', type: 'file', multiple: true }]]));
  await field(page, 'f').setInputFiles([textFile('one'), textFile('two')]);
  for (const text of ['six', 'two']) await field(page, 'f').setInputFiles(textFile(text));
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  const { bytes, headers } = site.posts[0];
  const parts = await new Response(bytes, { headers: { 'Content-Type': headers['content-type'] } }).formData();
  expect((await Promise.all(parts.getAll('f').map((part) => part.text()))).sort()).toEqual(['one', 'six', 'two']);
});

const CELL = 'items[1].firstName';
const SPELLINGS = [
  [{ errors: { 'items.1.firstName': ['Bad'] } }, CELL],
  [{ errors: { 'values.items.1.first_name': ['Bad'] } }, CELL],
  [{ errors: { 'Values.Items[1].FirstName': ['Bad'] } }, CELL],
  [{ errors: { '$.values.items[1].firstName': ['Bad'] } }, CELL],
  [{ errors: { 'values[items][1][firstName]': 'Bad' } }, CELL],
  [{ errors: { 'items_attributes[1].first_name': ['Bad'] } }, CELL],
  [{ items: [{}, { first_name: ['Bad'] }] }, CELL],
  [{ values: { items: { 1: { firstName: [{ message: 'Bad', code: 'invalid' }] } } } }, CELL],
  [{ errors: [{ source: { pointer: '/data/attributes/items/1/firstName' }, detail: 'Bad' }] }, CELL],
  [{ detail: [{ loc: ['body', 'values', 'items', 1, 'firstName'], msg: 'Bad' }] }, CELL],
  [{ errors: { 'items.firstName': ['Bad'] } }, 'items'],
  [{ items: [{ non_field_errors: ['Bad'] }] }, 'items[0]'],
  [{ errors: { 'tags.0': ['Bad'] } }, 'tags'],
  [{ errors: { 'Values.A.B': ['Bad'] } }, 'a.b'],
  [{ message: ['Bad'] }, 'message'],
  [{ errors: { message: { message: 'Bad', code: 'short' } } }, 'message'],
];

test('an error finds its field however a framework spells or nests it', async ({ page, site }) => {
  const items = { alias: 'items', type: 'group', repeat: { min: 2 }, fields: [{ alias: 'firstName' }] };
  await site.mount(wizard([['a', 'a.b', 'message', { alias: 'tags', type: 'checkboxList', options: [1] }, items]]));
  for (const [body, name] of SPELLINGS) {
    site.replies.push(reply(422, body));
    expect(await submit(page), JSON.stringify(body)).toBe('rejected');
    await expect(page.locator(`[data-field="${name}"] > .qf-error`), JSON.stringify(body)).toHaveText('Bad');
  }
  site.replies.push(
    reply(400, { message: 'Bad request', values: { a: 'echo' }, tags: ['echo'] }),
    reply(400, { non_field_errors: ['Bad'] }),
  );
  expect([await submit(page), await submit(page)]).toEqual(['server', 'rejected']);
  expect((await values(page)).items).toHaveLength(2);
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('text in an Other box is kept, and an optional radio can be taken back', async ({ page, site }) => {
    const choice = (type) => ({ alias: type, type, options: ['a'], other: true });
    const form = await compile(wizard([['radio', 'dropdown', 'checkboxList'].map(choice)]));
    const post = async () => {
      await press(page, 'Submit');
      const submission = new URLSearchParams(String(site.posts.at(-1).bytes));
      const verdict = form.verify(submission);
      await site.open(form.renderHtml({ submission, errors: verdict.errors }));
      return verdict;
    };
    await site.open(form.renderHtml());
    for (const box of await field(page, 'Your own answer').all()) await box.fill('mine');
    await page.getByRole('checkbox', { name: 'a' }).check();
    expect((await post()).values).toEqual({ radio: 'mine', dropdown: 'mine', checkboxList: ['a', 'mine'] });

    await page.getByRole('radio', { name: 'a', exact: true }).check();
    expect((await post()).errors).toMatchObject([
      { field: 'radio', message: 'radio: Choose Other, or empty its box.' },
    ]);
    await expect(field(page, 'Your own answer').first()).toHaveValue('mine');

    await field(page, 'Your own answer').first().fill('');
    await field(page, 'Not answered').check();
    expect(await post()).toMatchObject({ ok: true, values: { radio: null } });
  });
});
