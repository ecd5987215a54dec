// The back office in Chromium, against the real quire-server, and data to fill it with.

import { test as base, expect } from './fixtures.mjs';
import { startServer } from './quire-server/program.mjs';
import { startMailServer, startReceiver } from './quire-server/receivers.mjs';
import { onSqlite } from './quire-server/stores.mjs';

export const PASSWORD = 'a long password';
export const userNamed = (name, role = 'administrator') => ({
  name,
  role,
  email: `${name.toLowerCase()}@example.com`,
  password: PASSWORD,
});

/** Fails the test on anything that the page's policy refuses, and on a call that the OpenAPI file lacks. */
async function watch(page, origin) {
  const [{ paths }, faults] = [await (await fetch(`${origin}/api/openapi.json`)).json(), []];
  page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => {
    const [url, method] = [new URL(request.url()), request.method().toLowerCase()];
    const fits = ([pattern, item]) =>
      item[method] && new RegExp(`^${pattern.replace(/\{\w+\}/g, '[^/]+')}$`).test(url.pathname);
    const isCall = url.origin === origin && !/^\/(admin|pkg)\b/.test(url.pathname) && method !== 'options';
    if (isCall && !Object.entries(paths).some(fits)) faults.push(`${method} ${url.pathname} is not documented`);
  });
  return faults;
}

export const test = base.extend({
  /** More variables for the server. */
  serverEnv: [{}, { option: true }],

  async office({ page, serverEnv }, use) {
    const [mail, receiver, store] = [await startMailServer(), await startReceiver(), onSqlite()];
    const server = await startServer({
      ...store.env,
      ...mail.env,
      QUIRE_ALLOW_DESTINATION: receiver.host,
      ...serverEnv,
    });
    const faults = await watch(page, server.origin);
    await page.setViewportSize({ width: 1400, height: 900 });
    const open = (screen, tab = page) => tab.goto(`${server.origin}/admin/${screen}`);
    /** Makes the user, and logs them in with no screen. */
    async function enterAs(name, role, tab = page) {
      const [{ email, password }, user] = [
        userNamed(name),
        await server.admin('POST', '/users', userNamed(name, role)),
      ];
      await tab.request.post(`${server.origin}/api/login`, { data: { email, password } });
      return user;
    }
    await use({ ...server, mail, receiver, store, open, enterAs, faults });
    await page.close();
    await Promise.all([server.stop('SIGKILL'), mail.stop(), receiver.stop()]);
    expect(faults).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const dialogOf = (page) => page.locator('dialog[open]').last();
export const toast = (page) => page.locator('.qa-toast');

export async function chooseFrom(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

const TOPICS = [
  { value: 'sales', label: 'Pricing and plans' },
  { value: 'support', label: 'Help with the product' },
  { value: 'press', label: 'Press' },
];

/** It has each kind of question that has a chart. */
export const feedbackForm = (hookUrl) => ({
  name: 'Customer feedback',
  fields: [
    { alias: 'name', label: 'Name' },
    { alias: 'email', type: 'email', label: 'Email' },
    { alias: 'topic', type: 'radio', label: 'What is it about?', options: TOPICS, other: true },
    { alias: 'message', type: 'textarea', label: 'Message' },
    { alias: 'score', type: 'rating', label: 'How did we do?' },
    { alias: 'seats', type: 'number', label: 'Seats' },
    { alias: 'wishes', type: 'ranking', label: 'What matters most?', options: ['Speed', 'Price', 'Support'] },
    {
      alias: 'marks',
      type: 'matrix',
      label: 'Rate each part',
      questions: ['Setup', 'Manual'],
      options: ['Poor', 'Fair', 'Good'],
    },
    { alias: 'news', type: 'checkbox', label: 'Send me news' },
    { alias: 'file', type: 'file', label: 'Screenshot' },
  ],
  rules: [
    {
      name: 'Large lead',
      conditions: [
        { field: 'topic', op: 'equals', value: 'sales' },
        { field: 'seats', op: 'gte', value: 50 },
      ],
      actions: [
        { type: 'set_priority', value: 'high' },
        { type: 'add_tag', value: 'lead' },
      ],
    },
    { name: 'Unhappy', conditions: [{ expr: '{score} <= 2' }], actions: [{ type: 'add_tag', value: 'call-back' }] },
  ],
  workflows: [
    { type: 'email', name: 'Tell the team', to: 'team@example.com' },
    { type: 'webhook', name: 'CRM', url: hookUrl, condition: { field: 'topic', op: 'equals', value: 'sales' } },
  ],
});

export const feedback = (at) => ({
  name: `Visitor ${at}`,
  email: `visitor${at}@example.com`,
  topic: ['sales', 'support', 'support', 'press', 'Jobs'][at % 5],
  message: 'Could you tell me more about how this works for a team that is spread over several offices?',
  score: [5, 4, 4, 2, 5, 3, 5][at % 7],
  seats: 60 + ((at * at * 7) % 140) - 55 * (at % 2),
  wishes: at % 3 ? ['Speed', 'Price', 'Support'] : ['Support', 'Speed', 'Price'],
  marks: { Setup: ['Good', 'Good', 'Fair'][at % 3], Manual: ['Poor', 'Fair', 'Good', 'Fair'][at % 4] },
  news: at % 3 === 0,
});

/** Something for every screen. Gives the newest entry, which has a file, a rule and a failed delivery. */
export async function fill(office, count) {
  const { admin, receiver } = office;
  receiver.answer = () => [404, {}, 'No such hook'];
  const schema = feedbackForm(receiver.url);
  await office.publish({ ...schema, fields: schema.fields.slice(0, 8), workflows: [] }, 'feedback');
  await office.publish(schema, 'feedback');
  await office.publish(
    { name: 'Newsletter', fields: [{ alias: 'email', type: 'email', label: 'Email' }] },
    'newsletter',
  );
  await admin('PUT', '/forms/summer-party/draft', { name: 'Summer party', fields: [] }, { 'If-None-Match': '*' });
  const renamed = JSON.parse(JSON.stringify(schema).replace('"Message"', '"Your message"'));
  await admin('PUT', '/forms/feedback/draft', renamed, {
    'If-Match': (await admin('GET', '/forms/feedback/draft')).version,
  });
  const { id: folderId } = await admin('POST', '/folders', { name: 'Marketing' });
  await admin('PATCH', '/forms/newsletter', { folderId });
  await admin('PUT', '/templates/brand', {
    html: '<div style="padding: 16px; background: #eef0fd"><b>{form.name}</b>{body}</div>',
  });
  await admin('POST', '/destinations', { name: 'Sales desk', type: 'email', settings: { to: 'sales@example.com' } });
  await office.submit({ ...feedback(1), name: 'Robot' }, { alias: 'feedback', signals: { honeypot: 'x' } });
  for (let at = count - 1; at > 0; at--) await office.submit(feedback(at), { alias: 'feedback' });
  await office.submit(feedback(0), { alias: 'feedback', files: [['file', new File(['…'], 'error message.png')]] });
  await office.settled();
  return (await office.entries('take=1', 'feedback'))[0];
}

export const SCREENS = [
  '',
  '?archived=true',
  'entries',
  'entries?spam=true&status=new',
  'deliveries',
  'deliveries?show=failed',
  ...['edit', 'share', 'entries', 'summary', 'deliveries', 'revisions', 'settings'].map(
    (part) => `forms/feedback/${part}`,
  ),
  ...['destinations', 'templates', 'users', 'tokens', 'privacy'].map((part) => `settings/${part}`),
];

/** Until nothing on the screen is still on its way. */
export async function drawn(page) {
  await page.locator('h1').first().waitFor();
  await expect(page.locator('.qa-loading, [aria-busy=true], .qa-builder:not(:has(.qb-root))')).toHaveCount(0);
}
