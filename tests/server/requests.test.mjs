import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { compile } from 'quire-form/engine';
import { snippet } from '../support/files.mjs';
import { startReceiver } from '../support/quire-server/receivers.mjs';
import { onEach, onOne } from '../support/quire-server/rig.mjs';

const fields = [{ alias: 'name', label: 'Name' }];
const hooks = (receiver, names) => names.map((name) => ({ type: 'webhook', name, url: `${receiver.url}/${name}` }));
const byName = (deliveries) => Object.fromEntries(deliveries.map((delivery) => [delivery.name, delivery]));

onOne('a webhook passes the Standard Webhooks library’s check, as the docs use it', async ({ start, receiver }) => {
  const server = await start();
  await server.publish({
    fields,
    workflows: [{ type: 'webhook', url: `${receiver.url}/own`, secretHeaderName: 'X-Key', secretHeaderValue: 'clé' }],
  });
  const destination = await server.admin('POST', '/destinations', {
    name: 'crm',
    type: 'webhook',
    settings: { url: `${receiver.url}/crm` },
    automatic: true,
  });
  await server.post(new URLSearchParams({ name: 'Zoë 😀' }));
  await server.settled();
  const code = snippet('docs/server-delivery.md', 'new Webhook').replace(/^import .*/, '');
  const check = new Function('Webhook', 'signingSecret', '{ body, headers }', `${code} return [submissionId, values];`);
  const [own, crm] = ['/own', '/crm'].map((path) => receiver.requests.find((request) => request.path === path));
  const [{ signingSecret }, [entry]] = [await server.admin('GET', '/forms/test'), await server.entries()];
  assert.deepEqual(check(Webhook, signingSecret, own), [entry.submissionId, { name: 'Zoë 😀' }]);
  assert.deepEqual(check(Webhook, destination.signingSecret, crm)[1], entry.values);
  assert.throws(() => check(Webhook, signingSecret, crm));
  assert.deepEqual([own.headers['x-key'], own.json.submittedUtc], ['clé', entry.submittedUtc]);
});

onOne('chat messages are what the engine plans', async ({ start, receiver }) => {
  const server = await start();
  const form = (origin) => ({
    name: 'Chat',
    fields,
    workflows: ['slack', 'teams', 'discord'].map((type) => ({ type, webhookUrl: `${origin}/${type}` })),
  });
  const values = { name: '<!channel> @everyone [a](b)' };
  assert.deepEqual((await server.publish(form(receiver.url))).warnings, []);
  await server.submit(values);
  await server.settled();
  const now = (await server.entries())[0].submittedUtc;
  const planned = (await compile(form('https://chat.example'))).plan({ values }, { now }).workflows;
  assert.deepEqual(
    Object.fromEntries(receiver.requests.map(({ path, json }) => [path, json])),
    Object.fromEntries(planned.map(({ url, payload }) => [url.replace('https://chat.example', ''), payload])),
  );
});

onEach(
  'a passing failure is tried again, no sooner than asked, and a refusal is not',
  async ({ start, receiver, until }) => {
    const server = await start();
    const failures = {
      busy: [503],
      asked: [429, { 'Retry-After': '7' }],
      long: [429, { 'Retry-After': new Date(Date.now() + 7_200_000).toUTCString() }],
      discord: [429, {}, '{"retry_after": 7200.5}'],
      gone: [410, {}, 'channel_is_archived'],
      moved: [307, { Location: '/elsewhere' }],
    };
    const attempts = (name) => receiver.requests.filter(({ path }) => path === `/${name}`);
    receiver.answer = ({ path }) => (attempts(path.slice(1)).length === 1 ? failures[path.slice(1)] : [200]);
    await server.publish({ fields, workflows: hooks(receiver, Object.keys(failures)) });
    await server.submit({ name: 'Jo' });
    await until(
      'two retries',
      async () => (await server.deliveries()).filter(({ status }) => status === 'delivered').length === 2,
    );

    const deliveries = byName(await server.deliveries());
    for (const [name, pause] of Object.entries({ busy: 4900, asked: 6900 })) {
      const [first, second] = attempts(name);
      assert.ok(second.time - first.time >= pause);
      assert.deepEqual([second.body, second.headers['webhook-id']], [first.body, deliveries[name].id]);
    }
    for (const name of ['long', 'discord'])
      assert.ok(Date.parse(deliveries[name].nextAttemptUtc) > Date.now() + 7_000_000);
    assert.deepEqual(
      [deliveries.gone.status, deliveries.gone.detail, deliveries.moved.status],
      ['failed', 'HTTP 410 channel_is_archived', 'failed'],
    );
    assert.equal(receiver.requests.length, 8);
    const { log } = await server.admin('GET', `/deliveries/${deliveries.busy.id}`);
    assert.deepEqual(
      log.map(({ outcome, detail }) => `${outcome} ${detail}`),
      ['retrying HTTP 503', 'delivered HTTP 200'],
    );
    assert.deepEqual(await server.admin('GET', '/status'), {
      version: '0.1.0',
      emailProblem: null,
      fieldTypes: [],
      retentionDays: null,
      pending: 2,
      retrying: 2,
      failed: 2,
    });
  },
);

onEach(
  'after three days it is given up, and a retry by hand takes the corrected URL',
  async ({ start, receiver, store, until }) => {
    const server = await start();
    receiver.answer = ({ path }) => [path === '/right' ? 200 : 500];
    await server.publish({ fields, workflows: hooks(receiver, ['crm']) });
    await server.submit({ name: 'Jo' });
    await until('a failure', async () => (await server.deliveries())[0].attempts === 1);
    store.query('UPDATE deliveries SET failing_since_utc = failing_since_utc - 3 * 86400000, due_utc = 0');
    const [{ id, status, detail }] = await server.settled();
    assert.deepEqual([status, detail], ['failed', 'Given up after three days. HTTP 500']);

    await server.publish({ fields, workflows: [{ type: 'webhook', name: 'crm', url: `${receiver.url}/right` }] });
    await server.admin('POST', `/deliveries/${id}/retry`);
    assert.equal((await server.settled())[0].status, 'delivered');
    assert.equal((await server.tryAdmin('POST', `/deliveries/${id}/retry`)).status, 409);
    assert.equal(store.query('SELECT COUNT(message) FROM deliveries'), '0');
  },
);

onOne(
  'a receiver that hangs holds up neither visitors nor other deliveries',
  async ({ start, receiver, mail, until }) => {
    const server = await start();
    receiver.answer = ({ path }) => (path === '/hangs' ? undefined : [200]);
    await server.publish({
      fields,
      workflows: [...hooks(receiver, ['hangs', 'works']), { type: 'email', to: 'a@example.com' }],
    });
    for (let count = 0; count < 30; count++) await server.submit({ name: 'Jo' });
    await mail.received(30);
    await until('the other webhook', () => receiver.requests.filter(({ path }) => path === '/works').length === 30);
    const hanging = (await server.deliveries()).filter(({ name }) => name === 'hangs');
    assert.ok(hanging.filter(({ attempts }) => attempts === 0).length >= 22);
  },
);

onOne('a private address is reached only while it is allowed', async ({ t, start, receiver, until }) => {
  const other = await startReceiver();
  t.after(other.stop);
  const server = await start();
  receiver.answer = () => [500];
  const { warnings } = await server.publish({
    fields,
    workflows: [...hooks(receiver, ['allowed']), ...hooks(other, ['private'])],
  });
  assert.deepEqual(
    warnings.map(({ path }) => path),
    ['workflows[1].url'],
  );
  await server.submit({ name: 'Jo' });
  await until('an attempt', async () => (await server.deliveries())[0].attempts === 1);
  await server.stop();
  const deliveries = byName(await (await start({ QUIRE_ALLOW_DESTINATION: undefined })).settled());
  assert.deepEqual(
    [deliveries.allowed.status, deliveries.private.status, other.requests.length],
    ['failed', 'failed', 0],
  );
  assert.match(deliveries.allowed.detail, /--allow-destination/);
});

onOne(
  'a retry by hand finds a workflow with no name where it has moved, and takes no other for it',
  async ({ start, receiver }) => {
    const server = await start();
    const publish = (...paths) =>
      server.publish({ fields, workflows: paths.map((path) => ({ type: 'webhook', url: receiver.url + path })) });
    receiver.answer = ({ path }) => [path === '/a' ? 404 : 200];
    await publish('/a', '/b');
    await server.submit({});
    const [{ id }] = await server.settled();
    await publish('/b');
    assert.equal((await server.tryAdmin('POST', `/deliveries/${id}/retry`)).status, 409);
    await publish('/b', '/a');
    await server.admin('POST', `/deliveries/${id}/retry`);
    await server.settled();
    assert.deepEqual(receiver.requests.map(({ path }) => path).sort(), ['/a', '/a', '/b']);
  },
);

onEach(
  'a delivery is cancelled by hand, with its destination, or with its entry as spam',
  async ({ start, receiver, until }) => {
    const server = await start();
    receiver.answer = () => [429, { 'Retry-After': '3600' }];
    const crm = await server.admin('POST', '/destinations', {
      name: 'crm',
      type: 'webhook',
      settings: { url: receiver.url },
      automatic: true,
    });
    await server.publish({ fields, workflows: hooks(receiver, ['first', 'second']) });
    await server.submit({});
    const retrying = async () =>
      (await server.admin('GET', '/deliveries?retrying=true')).deliveries.map(({ name }) => name);
    await until('three failures', async () => (await retrying()).length === 3);
    assert.match(server.running.stderr, /"cause":"HTTP 429"/);
    const { first } = byName(await server.deliveries());
    await server.admin('POST', `/deliveries/${first.id}/cancel`);
    assert.deepEqual(await retrying(), ['crm', 'second']);
    await server.admin('DELETE', `/destinations/${crm.id}`);
    assert.deepEqual(await retrying(), ['second']);
    await server.admin('PATCH', `/entries/${first.entryId}`, { spam: true });
    assert.deepEqual(
      (await server.deliveries()).map(({ status }) => status),
      Array(3).fill('cancelled'),
    );
  },
);

onEach(
  'an attempt that is under way when it is cancelled is logged, and is not taken for a later retry',
  async ({ start, receiver, until }) => {
    const server = await start();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    receiver.answer = ({ path }) => (path === '/right' ? [404] : released.then(() => [200]));
    await server.publish({ fields, workflows: hooks(receiver, ['left', 'retried']) });
    await server.submit({});
    await receiver.received(2);
    const { left, retried } = byName(await server.deliveries());
    for (const { id } of [left, retried]) await server.admin('POST', `/deliveries/${id}/cancel`);
    await server.publish({ fields, workflows: [{ type: 'webhook', name: 'retried', url: `${receiver.url}/right` }] });
    await server.admin('POST', `/deliveries/${retried.id}/retry`);
    await server.settled();
    release();
    const shown = ({ id }) => server.admin('GET', `/deliveries/${id}`);
    await until(
      'both late answers',
      async () => (await shown(left)).log.length === 2 && (await shown(retried)).log.length === 4,
    );
    assert.deepEqual([(await shown(left)).status, (await shown(retried)).status], ['delivered', 'failed']);
    assert.equal((await server.admin('POST', `/deliveries/${retried.id}/cancel`)).status, 'cancelled');
  },
);

onOne(
  'a retry follows a correction to a sibling’s URL, a workflow put before it, and a destination made again',
  async ({ start, receiver }) => {
    const server = await start();
    const hook = (path, name) => ({ type: 'webhook', name, url: receiver.url + path });
    const makeDestination = (path) =>
      server.admin('POST', '/destinations', {
        name: 'crm',
        type: 'webhook',
        settings: { url: receiver.url + path },
        automatic: true,
      });
    receiver.answer = ({ path }) => [path === '/team' ? 200 : 404];
    const { id } = await makeDestination('/old');
    await server.publish({ fields, workflows: [hook('/unnamed'), hook('/team', 'Summary'), hook('/taem', 'Invoice')] });
    await server.submit({});
    const failed = (await server.settled()).filter(({ status }) => status === 'failed');
    await server.admin('DELETE', `/destinations/${id}`);
    await makeDestination('/again');
    await server.publish({
      fields,
      workflows: [hook('/new'), hook('/unnamed'), hook('/team', 'Summary'), hook('/team', 'Invoice')],
    });
    for (const { id } of failed) await server.admin('POST', `/deliveries/${id}/retry`);
    await server.settled();
    assert.deepEqual(
      receiver.requests
        .slice(4)
        .map(({ path }) => path)
        .sort(),
      ['/again', '/team', '/unnamed'],
    );
  },
);

onEach('a retry that meets a marking as spam leaves nothing pending', async ({ start, receiver }) => {
  const server = await start();
  receiver.answer = () => [404];
  await server.publish({ fields, workflows: hooks(receiver, ['crm']) });
  for (let count = 0; count < 8; count++) await server.submit({});
  const deliveries = await server.settled();
  receiver.answer = () => [429, { 'Retry-After': '3600' }];
  for (const { id, entryId } of deliveries) {
    await Promise.all([
      server.tryAdmin('POST', `/deliveries/${id}/retry`),
      server.admin('PATCH', `/entries/${entryId}`, { spam: true }),
    ]);
  }
  assert.equal((await server.admin('GET', '/status')).pending, 0);
});
