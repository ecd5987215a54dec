// The back office as a whole: the way through it, who may do what, and every screen.

import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import {
  PASSWORD,
  SCREENS,
  button,
  chooseFrom,
  dialogOf,
  drawn,
  feedback,
  feedbackForm,
  fill,
  link,
  test,
  toast,
  userNamed,
} from '../support/back-office.mjs';
import { expect, expectAccessible, field, press, title } from '../support/fixtures.mjs';

const setting = (page, label) => field(page, label).and(page.locator(':not(.qf-root *)'));

async function logIn(scope, name, password = PASSWORD) {
  await field(scope, 'Email').fill(userNamed(name).email);
  await field(scope, 'Password').fill(password);
  await field(scope, 'Password').press('Enter');
}

test('from an empty folder to an export: set up, build, publish, paste, fill in, receive, find', async ({
  page,
  site,
  office,
}) => {
  await page.goto(/http\S+setup\S+/.exec(office.running.stdout)[0]);
  await field(page, 'Your name').fill('Ann');
  await logIn(page, 'Ann');
  await press(page, 'Create your first form');
  await field(page, 'Name').fill('Book a démo');
  await press(page, 'Create form');
  for (const [type, label] of [
    ['Short text', 'Name'],
    ['Email', 'Work email'],
  ]) {
    await press(page, `Add ${type}`);
    await setting(page, 'Label').fill(label);
  }
  await page.getByRole('tab', { name: 'Workflows' }).click();
  await page.getByRole('button', { name: 'Email to your team' }).click();
  await setting(page, 'To').fill('team@example.com');
  await expect(page.getByRole('tab', { name: 'Publish' })).toHaveCount(0);
  await expect(page.getByText('Draft saved')).toBeVisible();
  expect((await office.request('GET', '/f/book-a-demo')).status).toBe(404);
  await press(page, 'Publish');
  await button(dialogOf(page), 'Publish').click();
  await link(page, 'Put it on your site').click();
  const pastes = [
    await page.getByRole('textbox', { name: 'Embed snippet' }).inputValue(),
    await page.getByRole('textbox', { name: 'Script tag' }).inputValue(),
  ];

  for (const [at, name] of ['Zoë', 'Jo'].entries()) {
    await site.open(pastes[at], { head: '' });
    await page.waitForFunction(() => document.querySelector('quire-form').form);
    await field(page, 'Name').fill(name);
    await field(page, 'Work email').fill(`visitor${at}@example.com`);
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Thank you');
  }
  const mails = await office.mail.received(2);
  expect(mails.find(({ text }) => text.includes('Zoë')).recipients).toEqual(['team@example.com']);

  await office.open('');
  await expect(page.getByText('2 entries')).toBeVisible();
  await link(page, 'Book a démo').click();
  await page.getByRole('searchbox').fill('zoë');
  await expect(page.getByText('1 entry', { exact: true })).toBeVisible();
  await link(page, 'Zoë').click();
  await expect(page.locator('.qa-answers > div')).toHaveText(['NameZoë', 'Work emailvisitor0@example.com']);
  await expect(page.getByText('Delivered: Email to your team')).toBeVisible();
  await link(page, 'Entries').click();
  await expect(link(page, 'Zoë')).toBeFocused();
  await press(page, 'Export');
  await field(page, 'Format').selectOption('comma');
  const [download] = await Promise.all([page.waitForEvent('download'), button(dialogOf(page), 'Export').click()]);
  const rows = parse(await readFile(await download.path()), { bom: true, columns: true });
  expect(rows).toMatchObject([{ Name: 'Zoë', 'Work email': 'visitor0@example.com', Revision: '1' }]);
});

for (const [width, isFull] of [
  [1400, true],
  [320, false],
]) {
  test(`every screen, ${isFull ? 'full' : 'empty'} and ${width} wide, has no axe finding and no sideways scroll`, async ({
    page,
    office,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    async function check(name) {
      await drawn(page);
      await test.step(name, () => expectAccessible(page));
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
    }
    await office.open('');
    await check('login');
    await office.enterAs('Ann');
    const more = isFull ? [`entries/${(await fill(office, 6)).id}`, 'settings/templates/brand'] : ['nowhere'];
    if (!isFull)
      await office.admin('PUT', '/forms/feedback/draft', { name: 'Feedback', fields: [] }, { 'If-None-Match': '*' });
    for (const screen of [...SCREENS, ...more]) {
      await office.open(screen);
      await check(screen);
    }
    for (const [screen, opener] of [
      ['', 'New form'],
      ['settings/destinations', 'New destination'],
      ['', 'Ann: your account'],
    ]) {
      await office.open(screen);
      await press(page, opener);
      await check(opener);
    }
  });
}

test('what a visitor wrote stays text on every screen', async ({ page, office }) => {
  const trick = '"><img src=x onerror="alert(1)"><u>x</u>{body}';
  await office.enterAs('Ann');
  office.receiver.answer = () => [400, {}, trick];
  const schema = feedbackForm(office.receiver.url);
  schema.fields[3].label = 'Message of {name}';
  schema.workflows[1].condition = { field: 'name', op: 'is_not_empty' };
  await office.publish(schema, 'feedback');
  const rest = {
    alias: 'feedback',
    submissionId: trick,
    hiddenFields: { [trick]: trick },
    files: [['file', new File(['<script>'], `${trick}.html`, { type: 'text/html' })]],
  };
  await office.submit({ ...feedback(0), name: trick, topic: trick, message: trick }, rest);
  await office.submit({ name: trick }, { ...rest, signals: { honeypot: trick } });
  await office.settled();
  const [{ id }] = await office.entries('', 'feedback');
  async function expectText() {
    await expect(page.locator('main')).toContainText(trick);
    await expect(page.locator('main :is(img, u)')).toHaveCount(0);
  }
  for (const screen of ['entries', 'entries?spam=true', 'forms/feedback/summary', 'deliveries', `entries/${id}`]) {
    await office.open(screen);
    await drawn(page);
    await expectText();
  }
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('.qa-file').click()]);
  expect(download.suggestedFilename()).toMatch(/^[\da-f-]+\.html$/);
  await office.open('settings/privacy');
  await page.getByRole('textbox').fill('onerror');
  await press(page, 'Find');
  await expectText();
});

test('a reader is offered no change, and a page on another site can make none', async ({ page, site, office }) => {
  const { id } = await fill(office, 2);
  await office.enterAs('Cy');
  await office.enterAs('Bo', 'reader');
  const offered = new Set();
  for (const screen of [...SCREENS, `entries/${id}`]) {
    await office.open(screen);
    await drawn(page);
    const controls = page.locator('main :is(button, [type=checkbox], textarea, select:not(.qa-filters *))');
    for (const name of await controls.evaluateAll((all) => all.map((it) => it.ariaLabel ?? it.textContent)))
      offered.add(name.trim());
  }
  expect([...offered].filter((name) => !/^(Table of|More about|Filters|Marketing|Export|Clear)/.test(name))).toEqual(
    [],
  );

  await office.enterAs('Ann');
  await site.open(`<iframe src="${office.origin}/admin/"></iframe>`, { head: '' });
  await page.evaluate(async (url) => {
    await fetch(`${url}/forms/feedback/duplicate`, { method: 'POST', mode: 'no-cors', credentials: 'include' });
    await fetch(`${url}/forms/feedback`, { method: 'DELETE', credentials: 'include' }).catch(() => undefined);
  }, `${office.origin}/api/admin`);
  await page.waitForLoadState();
  await expect(page.frameLocator('iframe').locator('.qa-bar')).toHaveCount(0);
  expect((await office.admin('GET', '/forms')).forms).toHaveLength(3);
  office.faults.length = 0;
});

test('a login that ends loses nothing, and too many wrong passwords are stopped', async ({ page, office }) => {
  await office.admin('POST', '/users', userNamed('Ann'));
  await office.open('settings/users');
  await logIn(page, 'Ann', 'wrong');
  await expect(page.getByRole('alert')).toContainText('is wrong');
  await logIn(page, 'Ann');
  await press(page, 'Add a user');
  for (const [label, text] of Object.entries({ Name: 'Bo', Email: 'bo@example.com', Password: PASSWORD }))
    await field(page, label).fill(text);
  office.store.query("DELETE FROM credentials WHERE kind = 'session'");
  await press(page, 'Add user');
  await logIn(page.getByRole('dialog', { name: 'Log in again' }), 'Ann');
  await expect(toast(page)).toHaveText('Saved Bo.');

  await link(page, 'API tokens').click();
  await press(page, 'New token');
  await field(page, 'Name').fill('Reports');
  await press(page, 'Create token');
  const headers = { Authorization: `Bearer ${await page.getByRole('textbox', { name: 'Token' }).inputValue()}` };
  expect((await office.admin('GET', '/session', undefined, headers)).role).toBe('reader');
  await press(page, 'Done');
  await press(page, 'Revoke Reports');
  await press(page, 'Revoke');
  await expect(page.getByText('Reports')).toHaveCount(0);
  expect((await office.tryAdmin('GET', '/session', undefined, headers)).status).toBe(401);

  await chooseFrom(page, 'Ann: your account', 'Log out');
  for (let count = 0; count < 10; count++)
    await office.request('POST', '/api/login', { email: 'ann@example.com', password: 'guess' });
  await logIn(page, 'Ann');
  await expect(page.getByRole('alert')).toContainText('too many attempts');
});
