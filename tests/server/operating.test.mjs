import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inProject, snippet } from '../support/files.mjs';
import { freePort, launch, temporaryFolder } from '../support/quire-server/processes.mjs';
import { command } from '../support/quire-server/program.mjs';
import { STORES, onEach, onOne, rig } from '../support/quire-server/rig.mjs';
import { onSqlite } from '../support/quire-server/stores.mjs';

const FORM = { fields: [{ alias: 'name' }, { alias: 'cv', type: 'file' }] };
const withFile = (text) => ({ files: [['cv', new File([text], 'cv.txt')]] });
const fileOf = (server, entry) => server.admin('GET', `/entries/${entry.id}/files/${entry.files[0].id}`);

onOne('the docs’ commands publish a form and list its entries, and the examples are seeded once', async ({ start }) => {
  const server = await start({ QUIRE_SEED: inProject('www/forms') });
  assert.equal((await server.admin('GET', '/forms')).forms.length, readdirSync(inProject('www/forms')).length);
  await server.admin('DELETE', '/forms/contact-us');
  assert.equal(
    (await (await start({ QUIRE_SEED: inProject('www/forms') })).request('GET', '/f/contact-us')).status,
    404,
  );
  const commands = snippet('docs/server.md', 'curl -X PUT').replaceAll('http://127.0.0.1:8090', server.origin);
  const curl = launch('sh', ['-ec', commands], { cwd: inProject('.'), env: { TOKEN: server.token } });
  assert.equal(await curl.ended, 0);
  assert.match(curl.stdout, /"warnings":\[\]\}\{"entries":\[\],"next":null\}$/);
  await server.admin('PATCH', '/forms/contact-us', JSON.parse(snippet('docs/server.md', 'allowedOrigins')));
});

onEach('retention removes old rows, files and delivery bodies, and nothing else', async ({ start, store, until }) => {
  const server = await start({ QUIRE_SMTP_URL: undefined, QUIRE_RETENTION_DAYS: '365' });
  for (const alias of ['test', 'kept'])
    await server.publish({ ...FORM, workflows: [{ type: 'email', to: 'a@example.com' }] }, alias);
  await server.submit({ name: 'forget-me' }, withFile('old'));
  await server.submit({ name: 'forget-me' }, { signals: { honeypot: 'x' } });
  await server.submit({ name: 'other form' }, { alias: 'kept' });
  await server.admin('PATCH', `/entries/${(await server.entries())[0].id}`, { note: 'forget-me' });
  store.query('UPDATE entries SET submitted_utc = submitted_utc - 31 * CAST(86400000 AS BIGINT)');
  await server.submit({ name: 'recent' }, withFile('new'));
  await server.configure({ retentionDays: 30 });
  await until('the old file to go', () => store.fileIds().length === 1);
  assert.equal(await fileOf(server, (await server.entries())[0]), 'new');
  const counts = ['entries', 'deliveries', 'events'].map((table) => `(SELECT COUNT(*) FROM ${table})`);
  assert.equal(store.query(`SELECT ${counts}`), '2|2|0');
  if (!store.folder) return;
  const paths = ['quire.db', 'quire.db-wal'].map((name) => join(store.folder, name));
  await until('its bytes to be overwritten', () => !paths.some((path) => readFileSync(path).includes('forget-me')), 90);
});

for (const [from, to] of [Object.keys(STORES), Object.keys(STORES).reverse()]) {
  test(`a backup of ${from}, made while entries arrive, is restored to ${to}`, async (t) => {
    const [source, target] = [await rig(t, await STORES[from]()), await rig(t, await STORES[to]())];
    const server = await source.start({ QUIRE_SMTP_URL: undefined });
    const user = { email: 'ann@example.com', password: 'a long password' };
    await server.admin('POST', '/users', { ...user, name: 'Ann', role: 'administrator' });
    await server.publish({ ...FORM, workflows: [{ type: 'email', to: 'a@example.com' }] });
    const outer = await server.admin('POST', '/folders', { name: 'Outer' });
    await server.admin('PATCH', '/forms/test', { folderId: outer.id });
    const send = (name) => server.submit({ name }, withFile(name));
    await send('before');
    const path = join(temporaryFolder(), 'backup.tar');
    let result;
    command(['backup', path], source.store.env).then((ended) => (result = ended));
    for (let count = 0; !result; count++) await send(`during ${count}`);
    assert.equal(result.code, 0, result.stderr);

    assert.equal((await command(['restore', path], target.store.env)).code, 0);
    const restored = await target.start({}, { token: server.token });
    const entries = await restored.entries('take=1000');
    assert.deepEqual(entries, (await server.entries('take=1000')).slice(-entries.length));
    for (const entry of entries) assert.equal(await fileOf(restored, entry), entry.values.name);
    assert.deepEqual(await restored.admin('GET', '/forms/test'), await server.admin('GET', '/forms/test'));
    assert.equal((await restored.request('POST', '/api/login', user)).status, 200);
    await restored.settled();
    assert.equal(target.mail.mails.length, entries.length);
    assert.match((await command(['restore', path], target.store.env)).stderr, /not empty/);
  });
}

onOne('a backup overwrites nothing, and one that is damaged restores nothing', async ({ start, store }) => {
  const server = await start();
  await server.publish(FORM);
  await server.submit({ name: 'Johanna' }, withFile('CV'));
  const [path, target] = [join(temporaryFolder(), 'backup.tar'), join(temporaryFolder(), 'new')];
  const withWrongStore = ['backup', `${path}3`, '--files', temporaryFolder()];
  assert.match((await command(withWrongStore, store.env)).stderr, /is not in the store/);
  assert.equal((await command([...withWrongStore, '--skip-missing-files'], store.env)).code, 0);
  await command(['backup', path], { ...store.env, QUIRE_FILES: '', QUIRE_LOG_FORMAT: '' });
  assert.match((await command(['backup', path], store.env)).stderr, /exists already/);
  assert.match((await command(['backup', `${path}2`, '--data', target])).stderr, /no database/);
  const whole = readFileSync(path, 'latin1');
  for (const [text, cause] of [
    [whole.slice(0, whole.indexOf('end.json')), /cut short/],
    [whole.slice(0, 3000), /cut short/],
    [whole.replace('Johanna', 'Johanne'), /damaged/],
    [whole.replace(/"format":\d/, '"format":9'), /newer/],
    ['{}', /not a backup/],
    ['', /not a backup/],
  ]) {
    writeFileSync(path, text, 'latin1');
    const { code, stderr } = await command(['restore', path, '--data', target]);
    assert.deepEqual([code, existsSync(target)], [1, false]);
    assert.match(stderr, cause);
  }
});

onOne('bad configuration ends the start with its cause, and quotes no secret', async ({ start, store }) => {
  const [{ origin }, closed, folder] = [await start(), await freePort(), temporaryFolder()];
  writeFileSync(
    join(folder, 'quire.db'),
    'This is not a database, though it is long enough to have a header.'.repeat(9),
  );
  writeFileSync(join(folder, 'bad.json'), '{"fields": [{"alias": "a", "type": "txt"}]}');
  const newer = onSqlite();
  newer.query('CREATE TABLE migrations (number BIGINT); INSERT INTO migrations VALUES (99)');
  const s3 = { QUIRE_FILES: 's3://bucket', AWS_ENDPOINT_URL: `http://127.0.0.1:${closed}` };
  for (const [env, cause] of [
    [{ QUIRE_DATA: undefined }, /--data DIR/],
    [{ QUIRE_DATA: join(folder, 'bad.json') }, /cannot create the folder.*bad\.json/],
    [{ QUIRE_DATA: folder }, /quire\.db.*not a database/],
    [newer.env, /format 99, from a newer/],
    [{ QUIRE_LISTEN: new URL(origin).host }, /cannot listen on 127.*in use/],
    [{ QUIRE_DATABASE: 'mysql://me:hush@127.0.0.1/db' }, /postgres:\/\//],
    [{ QUIRE_DATABASE: `postgres://me:hush@127.0.0.1:${closed}/db` }, /PostgreSQL.*refused/],
    [s3, /AWS_ACCESS_KEY_ID/],
    [{ ...s3, AWS_ACCESS_KEY_ID: 'me', AWS_SECRET_ACCESS_KEY: 'hush' }, /file store.*refused/],
    [{ QUIRE_SMTP_URL: 'http://me:hush@127.0.0.1', QUIRE_MAIL_FROM: 'a@example.com' }, /QUIRE_SMTP_URL must be/],
    [{ QUIRE_SMTP_URL: 'smtp://me:hush@127.0.0.1' }, /QUIRE_MAIL_FROM/],
    [{ QUIRE_ALLOW_DESTINATION: 'intranet' }, /a host and a port/],
    [{ QUIRE_TRUST_PROXY: 'true' }, /an address or a range/],
    [{ QUIRE_PUBLIC_URL: 'forms.example.com' }, /https URL/],
    [{ QUIRE_SEED: folder }, /bad\.json.*txt/],
  ]) {
    const { code, stderr } = await command(['serve'], { ...store.env, QUIRE_LISTEN: '127.0.0.1:0', ...env });
    assert.ok(code > 0);
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /hush|panicked/);
  }
});

onOne(
  'a stop lets a post and a delivery finish, hands back one that hangs, and logs only JSON',
  async ({ start, receiver, store, until }) => {
    const server = await start();
    const stopping = () => until('the stop', () => server.running.stderr.includes('"stopping"'));
    receiver.answer = ({ path }) => (path === '/slow' ? stopping().then(() => [200]) : undefined);
    await server.publish({
      ...FORM,
      workflows: ['slow', 'hangs'].map((name) => ({ type: 'webhook', name, url: `${receiver.url}/${name}` })),
    });
    await server.publish(FORM, 'quiet');
    async function* slowly() {
      yield '{"values": {"name": ';
      await stopping();
      yield '"Johanna"}}';
    }
    const posting = fetch(`${server.origin}/api/forms/quiet/submit`, {
      method: 'POST',
      body: slowly(),
      duplex: 'half',
    });
    await server.submit({ name: 'Johanna' });
    await receiver.received(2);
    assert.deepEqual([await server.stop(), (await posting).status], [0, 200]);
    assert.equal(
      store.query('SELECT name, status, holder FROM deliveries ORDER BY id'),
      'slow|delivered|\nhangs|pending|',
    );
    const lines = server.running.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.equal(lines.at(-1).message, 'stopped');
    assert.ok(lines.some(({ route, status }) => route === '/api/forms/{alias}/submit' && status === 200));
    assert.doesNotMatch(server.running.stderr, /Johanna/);
  },
);

onOne('a file that cannot be removed keeps no other', async ({ start, store, until }) => {
  const server = await start();
  await server.publish(FORM);
  for (const name of ['a', 'b']) await server.submit({ name }, withFile(name));
  const entries = await server.entries();
  const stuck = join(store.folder, 'files', entries[0].files[0].id);
  rmSync(stuck);
  mkdirSync(stuck);
  for (const { id } of entries) await server.admin('DELETE', `/entries/${id}`);
  await until('the other file to go', () => store.fileIds().length === 1);
  await until('the log to name it', () => server.running.stderr.includes('cannot remove the file'));
});

const WAYS_TO_OPEN = {
  'as a folder'(fixture) {
    const store = onSqlite();
    execFileSync('tar', ['-xzf', join(fixture, 'data.tar.gz'), '-C', store.folder]);
    return store;
  },
  ...Object.fromEntries(
    Object.entries(STORES).map(([kind, create]) => [
      `as a backup, on ${kind}`,
      async (fixture) => {
        const store = await create();
        assert.equal((await command(['restore', join(fixture, 'backup.tar')], store.env)).code, 0);
        return store;
      },
    ]),
  ),
};

for (const [format, how] of [1, 2].flatMap((number) => Object.keys(WAYS_TO_OPEN).map((way) => [number, way]))) {
  test(`data of format ${format} opens whole ${how}`, async (t) => {
    const fixture = inProject(`tests/cases/server-v${format}`);
    const { token, login, replies } = JSON.parse(readFileSync(join(fixture, 'expected.json'), 'utf8'));
    const { start, mail, store } = await rig(t, await WAYS_TO_OPEN[how](fixture));
    const server = await start({ QUIRE_SMTP_URL: undefined }, { token });
    // A later release may add keys.
    const within = (actual, like) =>
      like?.constructor === Object
        ? Object.fromEntries(Object.keys(like).map((key) => [key, within(actual?.[key], like[key])]))
        : Array.isArray(like)
          ? actual.map((item, at) => within(item, like[at]))
          : actual;
    for (const [path, reply] of Object.entries(replies))
      assert.deepEqual(within(await server.admin('GET', path), reply), reply);
    assert.equal((await server.request('POST', '/api/login', login)).status, 200);
    // This machine's clock may be behind that of the recording.
    store.query('UPDATE deliveries SET due_utc = 0 WHERE due_utc IS NOT NULL');
    await start();
    assert.equal(String((await mail.received(1))[0].attachments[0].content), 'My CV');
  });
}
