// Test sends, previews, and the advice on a failure.

import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { freePort } from '../support/quire-server/processes.mjs';
import { smtpError } from '../support/quire-server/receivers.mjs';
import { onOne } from '../support/quire-server/rig.mjs';

onOne('a test is marked, signed and sent once, and nothing is stored', async ({ start, receiver, mail, store }) => {
  const server = await start();
  await server.admin('PUT', '/templates/brand', { html: '<h1>Shared</h1>{body}' });
  await server.publish({
    name: 'Contact',
    fields: [{ alias: 'email', type: 'email' }],
    emailTemplates: { brand: '<h1>Own</h1>{body}' },
  });
  const hook = { type: 'webhook', settings: { url: receiver.url } };
  const { id, signingSecret } = await server.admin('POST', '/destinations', { name: 'crm', ...hook });
  assert.equal((await server.admin('POST', '/messages/test', { ...hook, destinationId: id })).delivered, true);
  const [{ body, headers }] = receiver.requests;
  assert.equal(new Webhook(signingSecret).verify(body, headers).test, true);

  const settings = { toField: 'email', subject: '{form.name}', template: 'brand' };
  await server.admin('POST', '/messages/test', {
    type: 'autoresponder',
    settings,
    form: 'test',
    values: { email: 'me@example.com' },
  });
  assert.deepEqual([mail.mails[0].subject, mail.mails[0].recipients], ['[Test] Contact', ['me@example.com']]);
  assert.match(mail.mails[0].html, /Own/);
  const preview = await server.admin('POST', '/messages/preview', {
    type: 'email',
    settings: { to: 'a@example.com', template: 'brand' },
  });
  assert.match(preview.html, /Shared.*A visitor/s);
  assert.deepEqual([mail.mails.length, store.query('SELECT COUNT(*) FROM deliveries')], [1, '0']);
  assert.equal((await server.tryAdmin('POST', '/messages/preview', hook)).status, 422);
});

onOne('a test reaches no address that a delivery may not', async ({ start, receiver }) => {
  const server = await start({ QUIRE_ALLOW_DESTINATION: undefined });
  for (const url of [receiver.url, receiver.url.replace('http:', 'https:')]) {
    const { status, body } = await server.tryAdmin('POST', '/messages/test', { type: 'webhook', settings: { url } });
    assert.deepEqual([status, /HTTPS|private/.test(body.message)], [422, true]);
  }
  assert.equal(receiver.requests.length, 0);
});

onOne('each kind of failure has its cause in plain words', async ({ start, receiver, mail }) => {
  const closed = `127.0.0.1:${await freePort()}`;
  const server = await start({ QUIRE_ALLOW_DESTINATION: `${receiver.host},${closed}` });
  const advice = async (type, settings, to = server) =>
    (await to.admin('POST', '/messages/test', { type, settings })).advice;
  for (const [status, words] of Object.entries({
    301: /has moved/,
    400: /did not accept/,
    403: /refused the key/,
    404: /Nothing is at/,
    429: /busy/,
    502: /fault of its own/,
  })) {
    receiver.answer = () => [Number(status), {}, 'The connection failed'];
    assert.match(await advice('webhook', { url: receiver.url }), words);
  }
  assert.match(await advice('webhook', { url: `http://${closed}` }), /cannot be reached/);
  mail.refuse = () => smtpError(550, 'No such certificate');
  const email = ['email', { to: 'a@example.com' }];
  assert.match(await advice(...email), /did not accept the email/);
  assert.match(await advice(...email, await start({ QUIRE_SMTP_URL: `smtp://${closed}` })), /is down/);
  assert.match(await advice(...email, await start({ QUIRE_SMTP_URL: undefined })), /no mail server/);

  await server.publish({
    fields: [{ alias: 'a' }],
    rules: [{ actions: [{ type: 'send_to_integration', value: 'lookup' }] }],
  });
  await server.submit({});
  assert.match((await server.settled())[0].advice, /renamed or deleted/);
});
