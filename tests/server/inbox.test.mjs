// What the back office reads and does with many entries.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { TYPES_FILE, typesAt } from '../../scripts/admin/types.mjs';
import { onEach, onOne } from '../support/quire-server/rig.mjs';

const rule = (name, value) => ({
  name,
  conditions: [{ field: 'size', op: 'equals', value }],
  actions: [{ type: 'add_tag', value: name }],
});
const size = {
  alias: 'size',
  type: 'radio',
  label: 'Size',
  options: [{ value: 's', label: 'Small' }, 'l'],
  other: true,
};

onOne('the back office’s types are those of the OpenAPI file', async ({ start }) => {
  assert.equal(readFileSync(TYPES_FILE, 'utf8'), await typesAt((await start()).origin));
});

onEach('entries of every form are listed, counted, and changed or deleted together', async ({ start }) => {
  const server = await start();
  const fields = [{ alias: 'agreed', type: 'consent' }, { alias: 'empty' }, size];
  for (const alias of ['test', 'other']) await server.publish({ fields, rules: [rule('small', 's')] }, alias);
  for (const [alias, chosen] of [
    ['test', 's'],
    ['other', 'l'],
    ['test', 's'],
  ])
    await server.submit({ agreed: true, size: chosen }, { alias });
  await server.submit({}, { signals: { honeypot: 'x' } });
  const { entries } = await server.admin('GET', '/entries?preview=true');
  assert.deepEqual(
    entries.map(({ form, preview }) => [form, ...preview.map(({ text }) => text)]),
    [
      ['test', 'Small'],
      ['other', 'l'],
      ['test', 'Small'],
    ],
  );
  assert.deepEqual((await server.admin('GET', '/activity')).forms[1], {
    form: 'test',
    entries: 2,
    spam: 1,
    lastEntryUtc: entries[0].submittedUtc,
  });

  const ids = [entries[0].id, entries[1].id, 'gone'];
  const change = { status: 'open', addTags: ['seen'] };
  assert.deepEqual(await server.admin('PATCH', '/entries', { ids, change }), { entries: 2 });
  await server.admin('PATCH', `/entries/${entries[2].id}`, { removeTags: ['small'] });
  const { statuses, tags } = await server.admin('GET', '/entries/counts');
  assert.deepEqual(
    [statuses, tags],
    [
      { new: 1, open: 2 },
      { seen: 2, small: 1 },
    ],
  );
  for (const name of ['Legal', 'Sales']) await server.admin('PATCH', '/entries', { ids, change: { addLists: [name] } });
  assert.deepEqual((await server.entries('q=small&status=open'))[0].lists, ['Legal', 'Sales']);
  assert.equal((await server.admin('GET', '/entries/counts?form=test&tag=seen&assigneeId=none')).entries, 1);
  for (const query of ['/entries?from=x', '/entries/counts?tags=a', '/forms/test/summary?take=1'])
    assert.equal((await server.tryAdmin('GET', query)).body.code, 'invalid');
  assert.equal((await server.tryAdmin('POST', '/entries/delete', { ids: [] })).status, 422);
  assert.deepEqual(await server.admin('POST', '/entries/delete', { ids }), { entries: 2 });
  assert.deepEqual(
    (await server.admin('GET', '/entries')).entries.map(({ id }) => id),
    [entries[2].id],
  );
});

onEach('an entry is explained by the rules that ran, whatever was published since', async ({ start }) => {
  const server = await start();
  await server.publish({ fields: [size] });
  await server.publish({ fields: [size], rules: [rule('second', 's')] });
  await server.submit({ size: 's' }, { revision: 1 });
  await server.submit({ size: 'l' }, { signals: { honeypot: 'x' } });
  const [[entry], [spam]] = [await server.entries(), await server.entries('spam=true')];
  const reasons = ({ id }) => server.admin('GET', `/entries/${id}/reasons`);
  assert.equal((await reasons(spam)).revision, null);
  await server.publish({ fields: [size], rules: [rule('third', 'l')] });
  await server.admin('PATCH', `/entries/${spam.id}`, { spam: false });
  await server.publish({ fields: [{ alias: 'other' }] });
  const outline = ({ revision, rules }) => [revision, ...rules.map(({ name, matched }) => [name, matched])];
  assert.deepEqual(outline(await reasons(entry)), [2, ['second', true]]);
  assert.deepEqual(outline(await reasons(spam)), [3, ['third', true]]);
  assert.deepEqual((await reasons(entry)).questions, {
    size: { label: 'Size', type: 'radio', options: { s: 'Small', l: 'l' } },
  });
});

onEach('a summary adds revisions together by alias, and counts days where the reader is', async ({ start, store }) => {
  const server = await start();
  const fields = [
    size,
    { alias: 'again', type: 'checkboxList', optionsFrom: { field: 'size', which: 'all' } },
    { alias: 'order', type: 'ranking', options: ['a', 'b'] },
    { alias: 'marks', type: 'matrix', label: 'Marks', questions: ['x'], options: [1, 2] },
    { alias: 'rows', type: 'group', repeat: {}, fields: [{ alias: 'cost', type: 'number' }] },
  ];
  await server.publish({ fields });
  await server.submit({
    size: 's',
    again: ['s', 'l'],
    order: ['a', 'b'],
    marks: { x: 2 },
    rows: [{ cost: 1 }, { cost: 2.5 }],
  });
  await server.submit({ size: 'Huge', order: ['b', 'a'], rows: [{ cost: 10 }, { cost: 10 }] });
  await server.submit({ size: 'l' }, { signals: { honeypot: 'x' } });
  await server.publish({
    fields: [{ ...size, label: 'Which size?', options: ['m', { value: 's', label: 'Petite' }] }],
  });
  await server.submit({ size: 's' });
  store.query(`UPDATE entries SET submitted_utc = ${Date.parse('2026-04-14T23:30Z')}`);

  const { entries, days, questions } = await server.admin('GET', '/forms/test/summary?utcOffset=60');
  assert.deepEqual([entries, days], [3, [{ date: '2026-04-15', entries: 3 }]]);
  assert.deepEqual(
    questions.map(({ name, label, answered, choices }) => [
      name,
      label,
      answered,
      choices.map((it) => `${it.label} ${it.meanPlace ?? it.count}`).join(),
    ]),
    [
      ['size', 'Which size?', 3, 'm 0,Petite 2,l 0,Huge 1'],
      ['again', 'again', 1, 'Small 1,l 1'],
      ['order', 'order', 2, 'a 1.5,b 1.5'],
      ['marks.x', 'x', 1, '1 0,2 1'],
      ['rows.cost', 'cost', 4, ''],
    ],
  );
  const { min, max, mean, median } = questions[4].numbers;
  assert.deepEqual([min, max, mean, median], [1, 10, 5.875, 6.25]);
  assert.equal((await server.admin('GET', '/forms/test/summary?q=huge')).entries, 1);
});

onEach('a person is found wherever they are mentioned, and nobody else is', async ({ start, store, until }) => {
  const server = await start();
  const fields = [
    { alias: 'text', type: 'textarea' },
    { alias: 'cv', type: 'file' },
  ];
  for (const alias of ['test', 'old']) await server.publish({ fields }, alias);
  const send = (submissionId, text, rest) => server.submit({ text }, { submissionId, ...rest });
  await send('plain', 'Write to ANN@example.com.');
  await send('far', `${'word '.repeat(30_000)}<ann@example.com>`);
  await send('spam', 'ann@example.com', { signals: { honeypot: 'x' } });
  await send('archived', 'ann@example.com', { alias: 'old' });
  await send('hidden', 'x', { hiddenFields: { from: 'ann@example.com' } });
  await send('noted', 'Joann Leeds, jo.ann@example.com, ann@example.com.au');
  await send('file', 'x', { files: [['cv', new File(['…'], 'Ann  Lée.pdf')]] });
  await send('phone', 'Call +44 (0)20-7946 0000');
  await server.admin('PATCH', '/forms/old', { archived: true });
  const all = [...(await server.admin('GET', '/entries')).entries, ...(await server.entries('spam=true'))];
  const mentions = async (text) =>
    (await server.admin('POST', '/entries/mentions', { text })).entries.map(({ id }) => id);
  const found = async (text) => (await mentions(text)).map((id) => all.find((entry) => entry.id === id).submissionId);

  assert.deepEqual(await found('ann@example.com'), ['plain', 'far', 'spam', 'archived', 'hidden']);
  assert.deepEqual([await found('ann lée'), await found('Ann Lee'), await found('text')], [['file'], ['file'], []]);
  assert.deepEqual([await found('020 7946 0000'), await found('020 7946 0001')], [['phone'], []]);
  await server.admin('PATCH', `/entries/${all.find((it) => it.submissionId === 'noted').id}`, {
    note: 'A friend of Ann Lée',
  });
  assert.deepEqual(await found('Ann Lée'), ['noted', 'file']);
  assert.equal((await server.tryAdmin('POST', '/entries/mentions', { text: ' a ' })).status, 422);

  await server.admin('POST', '/entries/delete', { ids: await mentions('Ann Lée') });
  await until('the file to go', () => store.fileIds().length === 0);
  assert.equal(store.query('SELECT COUNT(*) FROM events'), '0');
});

onOne('what a password is compared with is not among an entry’s reasons', async ({ start }) => {
  const server = await start();
  await server.publish({ fields: [size] });
  const conditions = [
    { field: 'code', op: 'equals', value: 'hush' },
    { expr: "{code} = 'hush'" },
    { field: 'size', op: 'is_empty' },
  ];
  await server.publish({ fields: [size, { alias: 'code', type: 'password' }], rules: [{ ...rule('in'), conditions }] });
  for (const revision of [1, 2]) await server.submit({ code: 'hush' }, { revision });
  for (const { id } of await server.entries()) {
    const { rules } = await server.admin('GET', `/entries/${id}/reasons`);
    assert.deepEqual(
      rules[0].condition.all.map((it) => it.field ?? it),
      [{ secret: true }, { secret: true }, 'size'],
    );
  }
});

onOne('a preview starts with who it is from', async ({ start }) => {
  const server = await start();
  await server.publish({
    fields: [
      size,
      { alias: 'email', type: 'email' },
      { alias: 'you', type: 'group', nest: true, fields: [{ alias: 'name' }] },
    ],
  });
  await server.submit({ size: 's', email: 'jo@example.com', you: { name: 'Jo' } });
  assert.deepEqual(
    (await server.entries('preview=true'))[0].preview.map(({ name }) => name),
    ['you.name', 'email', 'size'],
  );
});

onOne('a destination that is deleted leaves the forms that were set to send to it', async ({ start }) => {
  const server = await start();
  await server.publish({ fields: [size] });
  const { id } = await server.admin('POST', '/destinations', {
    name: 'Desk',
    type: 'email',
    settings: { to: 'a@example.com' },
  });
  await server.configure({ destinations: [{ name: id }] });
  await server.admin('DELETE', `/destinations/${id}`);
  await server.submit({});
  assert.deepEqual(await server.deliveries(), []);
});
