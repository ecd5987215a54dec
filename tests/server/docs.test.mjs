// The commands and bodies of the server's pages, with their hosts and folders replaced by the test's own.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { snippet } from '../support/files.mjs';
import { launch, temporaryFolder, until } from '../support/quire-server/processes.mjs';
import { PROGRAM, command, startServer } from '../support/quire-server/program.mjs';
import { STORES, onOne } from '../support/quire-server/rig.mjs';

const FORM = { fields: [{ alias: 'name' }, { alias: 'seats', type: 'number' }] };
const ENV = { PATH: process.env.PATH, PROGRAM, QUIRE_LISTEN: '127.0.0.1:0' };

/** Each replacement must find its text, so that no test reaches a host or folder that a page names. */
function code(page, marker, replacements = {}) {
  return Object.entries(replacements).reduce(
    (text, [written, own]) => {
      assert.ok(text.includes(written), `${page}: ${written}`);
      return text.replaceAll(written, own);
    },
    snippet(`docs/${page}.md`, marker),
  );
}

async function runInShell(commands, env = {}) {
  const shell = launch('sh', ['-ec', commands], { cwd: temporaryFolder(), env: { ...ENV, ...env } });
  assert.equal(await shell.ended, 0, shell.stderr);
  return shell.stdout;
}

/** Runs commands that end with `quire-server serve`. Only the token is made with `storeEnv`. */
async function serve(t, commands, storeEnv) {
  const token = (await command(['token'], storeEnv)).stdout.trim();
  const wrap = () => ['sh', '-ec', commands.replace('quire-server serve', 'exec "$PROGRAM" serve')];
  const server = await startServer(ENV, { token, wrap });
  t.after(() => server.stop('SIGKILL'));
  return server;
}

test('server: a token that is made while the server first starts works', async (t) => {
  const commands = code('server', 'quire-server token', { 'quire-server ': '"$PROGRAM" ' }).replace(/^cargo .*/, '');
  const script = `trap 'kill $!' EXIT; trap exit TERM; ${commands} echo "Token $TOKEN"; wait`;
  const shell = launch('sh', ['-ec', script], { cwd: temporaryFolder(), env: ENV }, 'SIGTERM');
  t.after(() => shell.stop());
  const printed = (pattern) =>
    until(String(pattern), () => {
      assert.ok(!shell.hasEnded, shell.stderr);
      return pattern.exec(shell.stdout)?.[1];
    });
  const [origin, token] = [await printed(/Listening on (\S+)\/\n/), await printed(/Token (\S+)\n/)];
  const response = await fetch(`${origin}/api/admin/forms`, { headers: { Authorization: `Bearer ${token}` } });
  assert.equal(response.status, 200);
});

onOne('server: the captcha setting reaches the form’s page, without its secret', async ({ start }) => {
  const server = await start();
  await server.publish(FORM);
  const body = code('server', '"captcha"', { '"siteKey": "…"': '"siteKey": "open"', '…': 'hush' });
  await server.admin('PATCH', '/forms/test', JSON.parse(body));
  const { body: page } = await server.request('GET', '/f/test');
  assert.match(page, /turnstile/);
  assert.doesNotMatch(page, /hush/);
});

onOne('server-api: the newest ten entries, and the next page', async ({ start }) => {
  const server = await start();
  await server.publish(FORM, 'contact-us');
  for (let seats = 1; seats <= 11; seats++) await server.submit({ seats }, { alias: 'contact-us' });
  const curl = code('server-api', 'curl', { 'http://127.0.0.1:8090': server.origin });
  const { entries, next } = JSON.parse(await runInShell(curl, { TOKEN: server.token }));
  assert.deepEqual([entries.length, entries[0].values.seats], [10, 11]);
  const [last] = await server.entries(`take=10&after=${next}`, 'contact-us');
  assert.equal(last.values.seats, 1);
});

onOne('server-delivery: an entry is emailed to the team', async ({ t, store, mail }) => {
  const commands = code('server-delivery', 'QUIRE_SMTP_URL', {
    'smtp://user:password@mail.example.com:587': mail.env.QUIRE_SMTP_URL,
    '--data data': `--data ${store.folder}`,
  });
  const server = await serve(t, commands, store.env);
  await server.publish(JSON.parse(code('server-delivery', '"workflows"')));
  await server.submit({ name: 'Jo' });
  const [{ subject, to, from, html }] = await mail.received(1);
  assert.deepEqual(
    [subject, to.text, from.value[0].address],
    ['Message from Jo', 'team@example.com', 'forms@example.com'],
  );
  assert.match(html, /<table[^]*Name[^]*Jo/);
});

onOne('server-delivery: the destination takes only large teams', async ({ start, receiver }) => {
  const server = await start();
  await server.publish(FORM);
  const body = code('server-delivery', '"filter"', { 'https://crm.example.com': receiver.url });
  await server.admin('POST', '/destinations', JSON.parse(body));
  await server.configure({ destinations: [{ name: 'crm' }] });
  for (const seats of [49, 50]) await server.submit({ seats });
  await server.settled();
  assert.deepEqual(
    receiver.requests.map(({ path, json }) => [path, json.values.seats]),
    [['/leads', 50]],
  );
});

onOne('server-running: a public URL, a backup and a restore', async ({ t, start }) => {
  const folder = temporaryFolder();
  const inFolder = { '/var/lib/': `${folder}/` };
  const server = await serve(t, code('server-running', '--public-url', inFolder), {
    QUIRE_DATA: join(folder, 'quire'),
  });
  await server.publish(FORM);
  await server.submit({ name: 'Jo' });
  assert.match((await server.request('GET', '/api/forms/test/html')).body, /https:\/\/forms\.example\.com\/pkg\//);

  await runInShell(
    code('server-running', 'quire-server backup', {
      ...inFolder,
      'quire-server b': '"$PROGRAM" b',
      'quire-server r': '"$PROGRAM" r',
    }),
  );
  const restored = await start({ QUIRE_DATA: join(folder, 'quire-new') });
  assert.deepEqual(await restored.entries(), await server.entries());
});

test('server-running: two instances share PostgreSQL and S3', async (t) => {
  const { env } = await STORES['PostgreSQL and S3']();
  const commands = code('server-running', 'QUIRE_DATABASE', {
    'postgres://quire:password@db/quire': env.QUIRE_DATABASE,
    's3://quire-files': `${env.QUIRE_FILES} AWS_ENDPOINT_URL=${env.AWS_ENDPOINT_URL}`,
    'ID=…': `ID=${env.AWS_ACCESS_KEY_ID}`,
    'KEY=…': `KEY=${env.AWS_SECRET_ACCESS_KEY}`,
    '0.0.0.0:8090': '127.0.0.1:0',
  });
  const [one, other] = [await serve(t, commands, env), await serve(t, commands, env)];
  await one.publish({ fields: [{ alias: 'cv', type: 'file' }] });
  await one.submit({}, { files: [['cv', new File(['My CV'], 'cv.txt')]] });
  const [{ id, files }] = await other.entries();
  assert.equal(await other.admin('GET', `/entries/${id}/files/${files[0].id}`), 'My CV');
});
