// Entries, summaries and deliveries in the back office.

import {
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
} from '../support/back-office.mjs';
import { expect, expectAccessible, field, press } from '../support/fixtures.mjs';
import { growTo } from '../support/quire-server/stores.mjs';

const card = (page, name) => page.getByRole('group', { name, exact: true });
const rows = (page) => page.locator('.qa-entry a');

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((it) => it === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${target}`);
}

test('by keyboard alone: find an entry, see why its rules fired, file it, and restore spam', async ({
  page,
  office,
}) => {
  await office.enterAs('Ann');
  const { id } = await fill(office, 4);
  await office.publish({ name: 'Customer feedback', fields: [{ alias: 'name', label: 'Renamed' }] }, 'feedback');
  await office.open('');
  async function use(target, ...keys) {
    await tabTo(page, target);
    for (const key of keys.length ? keys : ['Enter']) await page.keyboard.press(key);
  }
  await use(link(page, 'Inbox'));
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await use(page.getByRole('searchbox'), ...'visitor0');
  await expect(rows(page)).toHaveText(['Visitor 0']);
  await use(rows(page));
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await expect(page.locator('.qa-answers dt').first()).toHaveText('Name');
  await expect(page.locator('.qa-reason').first()).toContainText(
    'MatchedAll of these:What is it about? is “Pricing and plans”It was “Pricing and plans”.Seats is at least 50It was 60.',
  );
  await use(field(page, 'Status'), 'ArrowDown', 'ArrowDown');
  await use(field(page, 'Assigned to'), 'ArrowDown');
  await use(button(page, 'Remove lead'));
  await expect(button(page, 'Remove lead')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(button(page, 'Add a tag')).toBeFocused();
  await page.keyboard.press('Enter');
  await use(field(page, 'Tag'), ...'vip', 'Enter');
  await expect(button(page, 'Add a tag')).toBeFocused();
  await use(field(page, 'A note for your team'), ...'Called', 'Tab', 'Enter');
  await expect(page.locator('.qa-timeline')).toContainText('NoteCalledAnn');
  await expect
    .poll(() => office.admin('GET', `/entries/${id}`))
    .toMatchObject({
      status: 'done',
      tags: ['vip'],
      assigneeId: expect.any(String),
    });

  await office.open('entries');
  await use(link(page, 'Spam (1)'));
  await use(page.getByRole('checkbox', { name: /Robot/ }), 'Space');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Shift+Tab');
  await use(button(page, 'Not spam'));
  await use(button(page, 'Restore'));
  await expect(page.getByRole('heading', { name: 'No spam' })).toBeVisible();
  expect(await page.evaluate(() => document.activeElement.closest('main') !== null)).toBe(true);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('pages, filters, and a bulk action on all that match but none that came later', async ({ page, office }) => {
    await office.enterAs('Ann');
    await office.publish({ ...feedbackForm(), workflows: [] });
    await office.submit(feedback(0), { submissionId: 'first' });
    growTo(430, office.store);
    await office.submit(feedback(1));
    await page.setViewportSize({ width: 320, height: 700 });
    await office.open('forms/test/entries');
    await expect(page.getByText('431 entries')).toBeVisible();
    await button(page, 'Older').tap();
    await expect(rows(page).first()).toHaveText('Visitor 0');
    await button(page, 'Newer').tap();
    await expect(rows(page).first()).toHaveText('Visitor 1');
    await button(page, 'Filters').tap();
    await field(page, 'Tag').selectOption('lead');
    await expect(page.getByText('430 entries')).toBeVisible();
    await field(page, 'Select this page').tap();
    await button(page, 'Select all 430').tap();
    await expect(page.getByText('430 selected')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('checkbox').nth(1).tap();
    await office.submit(feedback(10));
    await chooseFrom(page, 'More', 'Delete…');
    await button(page, 'Delete for good').tap();
    await expect(toast(page)).toHaveText('Deleted 429 entries.');
    expect((await office.entries()).map(({ values }) => values.name)).toEqual(['Visitor 10', 'Visitor 1', 'Visitor 0']);
    await link(page, 'Visitor 10').tap();
    await drawn(page);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});

test('a selection holds only what is in view, however late a reply is', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish({ fields: [{ alias: 'a' }] });
  await office.submit({ a: 'keep' }, { submissionId: 'first' });
  growTo(60, office.store);
  await office.submit({ a: 'junk' });
  await office.submit({ a: 'robot' }, { signals: { honeypot: 'x' } });
  await office.open('entries');
  async function whileHeld(pattern, ask, meanwhile) {
    const held = new Promise((resolve) => page.route(pattern, resolve, { times: 1 }));
    await ask();
    const route = await held;
    await meanwhile();
    await Promise.all([page.waitForResponse(pattern), route.continue()]);
  }
  await field(page, 'Select this page').check();
  await button(page, 'Select all 61').waitFor();
  await whileHeld(
    /counts/,
    () => press(page, 'Select all 61'),
    () => link(page, 'Spam (1)').click(),
  );
  await expect(rows(page)).toHaveText(['robot']);
  await expect(page.locator('.qa-list-head')).toHaveText('1 entry');
  await link(page, 'Received').click();
  await expect(rows(page)).toHaveCount(50);
  await whileHeld(
    /entries\?q=junk/,
    () => page.getByRole('searchbox').fill('junk'),
    () => field(page, 'Select this page').click(),
  );
  await expect(rows(page)).toHaveText(['junk']);
  await expect(page.locator('.qa-list-head')).toHaveText('1 entry');
});

test('Older goes on past a page, and the inbox then shows that page with a slow change made', async ({
  page,
  office,
}) => {
  await office.enterAs('Ann');
  await office.publish({ fields: [{ alias: 'a' }] });
  await office.submit({ a: 'Oldest' });
  for (let count = 0; count < 50; count++) await office.submit({ a: 'Newer one' });
  await office.open('entries');
  await rows(page).nth(49).click();
  await link(page, 'Older').click();
  await expect(page.getByRole('heading', { name: 'Oldest' })).toBeVisible();
  const held = new Promise((resolve) => page.route(/entries\/[\da-f-]{36}$/, resolve, { times: 1 }));
  await field(page, 'Status').selectOption('done');
  const route = await held;
  await link(page, 'Entries').click();
  await page.getByRole('searchbox').waitFor();
  await route.continue();
  await expect(page.locator('.qa-entry')).toHaveText([/^Oldest.*done/]);
});

test('each chart has its figures as a table, and follows the filters', async ({ page, office }) => {
  await office.enterAs('Ann');
  await fill(office, 5);
  await office.open('forms/feedback/summary');
  async function table(name) {
    await press(page, `Table of ${name}`);
    return card(page, name)
      .locator('tbody tr')
      .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent).join('|')));
  }
  expect(await table('What is it about?')).toEqual([
    'Pricing and plans|1|20%',
    'Help with the product|2|40%',
    'Press|1|20%',
    'Other: Jobs|1|20%',
  ]);
  await expect(card(page, 'How did we do?')).toContainText('5 answers. Average 4');
  expect(await table('How did we do?')).toEqual(['1|0|0%', '2|1|20%', '3|0|0%', '4|2|40%', '5|2|40%']);
  expect(await table('Rate each part')).toEqual(['Setup|0|1|4|5', 'Manual|2|2|1|5']);
  expect(await table('What matters most?')).toEqual(['Speed|1.4|5', 'Support|2.2|5', 'Price|2.4|5']);
  await expect(card(page, 'Seats')).toContainText('Average 80, median 68, from 12 to 172');
  const days = await table('Entries over time');
  expect([days.length, days.reduce((sum, day) => sum + Number(day.split('|')[1]), 0)]).toEqual([14, 5]);
  await expectAccessible(page);
  await field(page, 'Tag').selectOption('lead');
  await expect(card(page, 'Entries over time')).toContainText('1 entry, by day');
});

test('a failed delivery is noticed, explained, tested and retried', async ({ page, office }) => {
  await office.enterAs('Ann');
  await fill(office, 1);
  await office.open('');
  await link(page, 'See why').click();
  await expect(page.locator('.qa-delivery')).toHaveText(
    /CRM Failed.*Nothing is at that address.*HTTP 404 No such hook/,
  );
  await office.open('forms/feedback/deliveries?show=failed');
  await press(page, 'Send a test of CRM');
  await expect(dialogOf(page)).toContainText('The test failed');
  await press(page, 'Done');
  office.receiver.answer = () => [200];
  await press(page, 'Retry CRM');
  await expect(page.getByRole('heading', { name: 'Nothing has failed' })).toBeVisible();
  await expect(link(page, 'See why')).toHaveCount(0);
  expect((await office.receiver.received(3)).map(({ json }) => json.test)).toEqual([undefined, true, undefined]);
});

test('a template is previewed as it is typed, and a destination with a filter uses it', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish({ fields: [{ alias: 'seats', type: 'number' }] });
  await office.open('settings/templates');
  await press(page, 'New template');
  await field(page, 'Name').fill('Brand / 2');
  await press(page, 'Create template');
  await field(page, 'HTML').fill('<h1>No place</h1>');
  await expect(card(page, 'Preview')).toContainText('Put {body} in once');
  await field(page, 'HTML').fill('<h1 style="color: rgb(1, 2, 3)">Acme</h1><script>alert(1)</script>{body}');
  await expect(card(page, 'The email').getByText('Acme')).toHaveCSS('color', 'rgb(1, 2, 3)');
  page.once('dialog', (question) => question.dismiss());
  await link(page, 'Destinations').click();
  await press(page, 'Save');
  await expect(toast(page)).toContainText('Saved');

  await link(page, 'Destinations').click();
  await press(page, 'New destination');
  await field(page, 'Name').fill('Sales');
  await field(page, 'To').fill('sales@example.com');
  await field(page, 'Template').selectOption('Brand / 2');
  await field(page, 'Send it every entry of every form').check();
  await press(page, 'Add a condition');
  await field(page, 'Question').fill('seats');
  await field(page, 'Test').selectOption('is at least');
  await field(page, 'Value').fill('50');
  await press(page, 'Save');
  await expect(toast(page)).toHaveText('Saved “Sales”.');
  for (const seats of [9, 100]) await office.submit({ seats });
  expect((await office.settled()).map(({ status }) => status)).toEqual(['filtered', 'delivered']);
  expect(office.mail.mails[0].html).toContain('Acme');
});

test('all that is held on one person is found from an entry, and deleted but for what is unticked', async ({
  page,
  office,
}) => {
  await office.enterAs('Ann');
  const { id } = await fill(office, 2);
  await office.submit({ email: 'VISITOR0@example.com' }, { alias: 'newsletter' });
  await office.submit({ name: 'Colleague', message: 'Ask visitor0@example.com' }, { alias: 'feedback' });
  await office.open(`entries/${id}`);
  await chooseFrom(page, 'Actions for this entry', 'Find all on this person…');
  await press(page, 'Find');
  await expect(rows(page)).toHaveText(['Customer feedback', 'Newsletter', 'Customer feedback']);
  await page.getByRole('checkbox').last().uncheck();
  await press(page, 'Delete');
  await button(dialogOf(page), 'Delete for good').click();
  await expect(rows(page)).toHaveCount(1);
  expect((await office.admin('GET', '/entries')).entries.map(({ values }) => values.name)).toEqual([
    'Colleague',
    'Visitor 1',
  ]);
  await expect.poll(office.store.fileIds).toEqual([]);
});
