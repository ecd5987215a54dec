import assert from 'node:assert/strict';
import { command } from '../support/quire-server/program.mjs';
import { onEach, onOne } from '../support/quire-server/rig.mjs';
import { onSqlite } from '../support/quire-server/stores.mjs';

const formOf = (label) => ({ name: label, fields: [{ alias: 'a', label }] });
const at = ({ version }) => ({ 'If-Match': `"${version}"` });
const DRAFT = '/forms/test/draft';
const create = (server, schema) => server.admin('PUT', DRAFT, schema, { 'If-None-Match': '*' });
const status = async (replying) => (await replying).status;

onEach('a draft is not public until it is published, and its revision names all its editors', async ({ start }) => {
  const server = await start();
  const { token } = await server.admin('POST', '/tokens', { name: 'Bo', role: 'administrator' });
  const broken = await create(server, { name: 'Half done', fields: [{ alias: 'a', type: 'nonsense' }] });
  const [{ name, revision, hasDraft }] = (await server.admin('GET', '/forms')).forms;
  assert.deepEqual([name, revision, hasDraft], ['Half done', 0, true]);
  for (const path of ['/f/test', '/api/forms/test', '/api/forms/test/html'])
    assert.equal(await status(server.request('GET', path)), 404);
  assert.equal(await status(server.post({ values: {} })), 404);
  const refusal = await server.tryAdmin('POST', `${DRAFT}/publish`, undefined, at(broken));
  assert.deepEqual([refusal.status, refusal.body.errors[0].code], [422, 'unknownType']);

  const mended = await server.admin('PUT', DRAFT, formOf('One'), { ...at(broken), Authorization: `Bearer ${token}` });
  const published = await server.admin('POST', `${DRAFT}/publish`, undefined, at(mended));
  assert.deepEqual([published.revision, published.hasDraft], [1, false]);
  assert.deepEqual((await server.admin('GET', '/forms/test/revisions')).revisions[0].editors, ['Command line', 'Bo']);

  const second = await server.admin('PUT', DRAFT, formOf('Two'), at(await server.admin('GET', DRAFT)));
  assert.doesNotMatch(JSON.stringify((await server.request('GET', '/api/forms/test')).body), /Two/);
  assert.equal((await server.admin('GET', '/forms/test')).name, 'One');
  const undone = await server.admin('PUT', DRAFT, formOf('One'), at(second));
  assert.deepEqual([undone.author, (await server.admin('GET', '/forms/test')).hasDraft], [null, false]);
});

onEach('of editors who change one version at once, one wins and the others are told', async ({ start }) => {
  const servers = [await start(), await start()];
  const [server] = servers;
  await server.publish(formOf('First'));
  for (let round = 0; round < 4; round++) {
    const seen = at(await server.admin('GET', DRAFT));
    const labels = [0, 1, 2, 3].map((editor) => `${round} ${editor}`);
    const saving = labels.map((label, n) => servers[n % 2].tryAdmin('PUT', DRAFT, formOf(label), seen));
    if (round % 2) saving.push(servers[1].tryAdmin('POST', `${DRAFT}/publish`, undefined, seen));
    const statuses = await Promise.all(saving.map(status));
    assert.deepEqual([...statuses].sort(), [200, ...Array(statuses.length - 1).fill(412)]);
    const winner = labels[statuses.indexOf(200)];
    if (winner) assert.equal((await server.admin('GET', DRAFT)).schema.name, winner);
    assert.equal(await status(server.tryAdmin('DELETE', DRAFT, undefined, seen)), 412);
  }
  assert.equal(await status(server.tryAdmin('PUT', DRAFT, formOf('Blind'))), 428);
  assert.equal(await status(server.tryAdmin('PUT', DRAFT, formOf('Taken'), { 'If-None-Match': '*' })), 412);
});

onOne('a draft replaces a revision that came after it only when that is named', async ({ start }) => {
  const server = await start();
  await server.publish(formOf('One'));
  const draft = at(await server.admin('PUT', DRAFT, formOf('Draft'), at(await server.admin('GET', DRAFT))));
  await server.publish(formOf('Two'));
  const publish = (query) => status(server.tryAdmin('POST', `${DRAFT}/publish${query}`, undefined, draft));
  assert.deepEqual([await publish(''), await publish('?over=1'), await publish('?over=2')], [409, 409, 200]);
  assert.equal((await server.admin('GET', '/forms/test')).name, 'Draft');
});

onOne('a form that has only a draft works with every route, and comes through a backup', async ({ start, store }) => {
  const server = await start();
  await server.admin('PUT', '/templates/brand', { html: '<p>{body}</p>' });
  const schema = { ...formOf('Only'), workflows: [{ type: 'email', to: 'a@example.com', template: 'brand' }] };
  const draft = await create(server, schema);
  for (const end of ['', '/export', '/revisions', '/entries', '/entries.csv', '/entries.xlsx', '/summary'])
    await server.admin('GET', `/forms/test${end}`);
  assert.equal(await status(server.tryAdmin('DELETE', DRAFT, undefined, at(draft))), 409);
  assert.equal(await status(server.tryAdmin('DELETE', '/templates/brand')), 409);
  const copy = await server.admin('POST', '/forms/test/duplicate');
  assert.deepEqual([copy.name, copy.revision, copy.hasDraft], ['Only (Copy)', 0, true]);
  for (const body of ['{"a":', '3']) assert.equal(await status(server.tryAdmin('PUT', DRAFT, body, at(draft))), 422);

  const [file, other] = [`${store.folder}/backup.tar`, onSqlite()];
  await command(['backup', file], store.env);
  await command(['restore', file], other.env);
  assert.deepEqual(await (await start(other.env)).admin('GET', DRAFT), await server.admin('GET', DRAFT));
  await server.admin('DELETE', '/forms/test');
  assert.equal(store.query('SELECT COUNT(*) FROM drafts'), '1');
});
