// Arranging, editing and publishing forms in the back office.

import { readFile } from 'node:fs/promises';
import { button, chooseFrom, dialogOf, link, test, toast } from '../support/back-office.mjs';
import { expect, field, press } from '../support/fixtures.mjs';

const formOf = (name, label = 'Question') => ({ name, fields: [{ alias: 'a', label }] });
const row = (page, name) => page.locator('.qa-item').filter({ has: button(page, `Move ${name}`) });
const heading = (page) => field(page, 'Heading');
const draftOf = (office) => office.admin('GET', '/forms/test/draft');
const storedHeading = async (office) => (await draftOf(office)).schema.settings?.title;

/** A tab that is out of view does not ask for a colleague's changes. */
const stopLookingForNews = (page) =>
  page.evaluate(() => Object.defineProperty(document, 'hidden', { value: true, configurable: true }) && undefined);

async function saveAsOther(office, change) {
  const { schema, version } = await draftOf(office);
  await office.admin('PUT', '/forms/test/draft', { ...schema, ...change }, { 'If-Match': version });
}

test('forms and folders move by dragging and by keyboard, and the order is kept', async ({ page, office }) => {
  await office.enterAs('Ann');
  for (const name of ['A', 'B', 'C']) await office.publish(formOf(name), name.toLowerCase());
  for (const name of ['Jobs', 'Sales']) await office.admin('POST', '/folders', { name });
  await office.open('');
  const outline = () =>
    page.locator('.qa-tree > ul').evaluate(function read(list) {
      const name = (item) => item.querySelector('a, b').textContent;
      return [...list.children]
        .map((item) => (item.children[1] ? `${name(item)}(${read(item.children[1])})` : name(item)))
        .join(' ');
    });
  await row(page, 'C').dragTo(row(page, 'A'), { targetPosition: { x: 300, y: 5 } });
  await expect.poll(outline).toBe('Jobs Sales C A B');
  await row(page, 'A').dragTo(row(page, 'Jobs'));
  await expect.poll(outline).toBe('Jobs(A) Sales C B');
  await row(page, 'Jobs').dragTo(row(page, 'A'));
  await row(page, 'Jobs').dragTo(row(page, 'Sales'));
  await expect.poll(outline).toBe('Sales(Jobs(A)) C B');

  await button(page, 'Move B').focus();
  for (const [key, expected, said] of [
    ['ArrowUp', 'Sales(Jobs(A)) B C', '1 of 2 in Top level'],
    ['ArrowRight', 'Sales(Jobs(A) B) C', '1 of 1 in Sales'],
    ['ArrowRight', 'Sales(Jobs(A B)) C', '2 of 2 in Sales / Jobs'],
    ['ArrowLeft', 'Sales(Jobs(A) B) C', '1 of 1 in Sales'],
  ]) {
    await page.keyboard.press(key);
    await expect(toast(page)).toContainText(said);
    await expect.poll(outline).toBe(expected);
    await expect(button(page, 'Move B')).toBeFocused();
  }
  await page.reload();
  await expect.poll(outline).toBe('Sales(Jobs(A) B) C');
  await page.getByRole('searchbox').fill('jobs');
  await expect(page.locator('.qa-item a')).toHaveText(['A']);
});

test('a form is duplicated, exported, imported, archived and deleted', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish(formOf('Contact'));
  await office.submit({ a: 'x' });
  await office.open('');
  await chooseFrom(page, 'Actions for Contact', 'Duplicate');
  await expect(row(page, 'Contact (Copy)')).toContainText('Draft');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    chooseFrom(page, 'Actions for Contact', 'Export the form'),
  ]);
  const survey = JSON.stringify({ title: 'Poll', elements: [{ type: 'text', name: 'a', title: 'Question' }] });
  for (const [buffer, alias] of [
    [await readFile(await download.path()), 'contact-2'],
    [Buffer.from(`\ufeff${survey}`, 'utf16le'), 'poll'],
  ]) {
    await press(page, 'Import');
    await field(page, 'File').setInputFiles({
      name: 'bad.json',
      mimeType: 'application/json',
      buffer: Buffer.from('{"pages": ['),
    });
    await expect(dialogOf(page)).toContainText('not JSON');
    await field(page, 'File').setInputFiles({ name: 'form.json', mimeType: 'application/json', buffer });
    await expect(field(page, 'Address')).toHaveValue(alias);
    await button(dialogOf(page), 'Import').click();
    await expect(page.getByRole('button', { name: /^Question,/ })).toBeVisible();
    await link(page, 'Forms').click();
  }
  await office.open('forms/test/entries');
  await chooseFrom(page, 'Actions for this form', 'Archive');
  await press(page, 'Archive');
  await expect(toast(page)).toContainText('Archived');
  expect((await office.request('GET', '/f/test')).status).toBe(404);
  await chooseFrom(page, 'Actions for this form', 'Delete…');
  await press(page, 'Delete for good');
  await expect(dialogOf(page)).toContainText('Type test to delete it.');
  await field(page, 'Type test to confirm').fill('test');
  await press(page, 'Delete for good');
  await expect(toast(page)).toHaveText('Deleted “Contact”.');
  expect((await office.tryAdmin('GET', '/forms/test')).status).toBe(404);
});

test('an editor whose draft was changed meanwhile sees both sets of changes, and chooses', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish(formOf('Contact'));
  await office.open('forms/test/edit');
  for (const [choice, expected] of [
    ['Use theirs', undefined],
    ['Replace it with mine', 'Mine'],
  ]) {
    await heading(page).waitFor();
    await stopLookingForNews(page);
    await saveAsOther(office, formOf('Contact', choice));
    await heading(page).fill('Mine');
    await expect(dialogOf(page).locator('.qa-changes')).toHaveText([
      new RegExp(`Label: from .* to “${choice}”`),
      /Heading: “Mine”/,
    ]);
    expect(await storedHeading(office)).toBe(undefined);
    await press(page, choice);
    await expect(heading(page)).toHaveValue(expected ?? '');
    await expect.poll(() => storedHeading(office)).toBe(expected);
  }
  await expect(page.getByText('Draft saved')).toBeVisible();
  await heading(page).blur();
  await saveAsOther(office, { settings: { title: 'Theirs' } });
  await page.evaluate(() => delete document.hidden && document.dispatchEvent(new Event('visibilitychange')));
  await expect(heading(page)).toHaveValue('Theirs');
  await press(page, 'See what changed');
  await expect(dialogOf(page)).toContainText('Heading: from “Mine” to “Theirs”');
});

test('text in a box that is not left yet neither overwrites a colleague nor is lost, and a renamed form is followed', async ({
  page,
  office,
}) => {
  await office.enterAs('Ann');
  await office.publish(formOf('Contact'));
  await office.open('forms/test/edit');
  await page.getByRole('button', { name: /^Question,/ }).click();
  await field(page, 'Alias').fill('typed');
  await saveAsOther(office, { name: 'Theirs' });
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByText('has changed this form')).toBeVisible();
  await expect(field(page, 'Alias')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(dialogOf(page)).toContainText('Alias: from “a” to “typed”');
  expect((await draftOf(office)).schema.name).toBe('Theirs');
  await press(page, 'Use theirs');

  await office.admin('PATCH', '/forms/test', { alias: 'moved' });
  await office.publish(formOf('Another'));
  await heading(page).fill('Mine');
  await expect(page).toHaveURL(/forms\/moved\/edit/);
  await expect.poll(async () => (await office.admin('GET', '/forms/moved/draft')).schema.settings?.title).toBe('Mine');
  expect((await draftOf(office)).author).toBe(null);
});

test('edits outlast a lost reply, a dead connection, and leaving the screen', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish(formOf('Contact'));
  await office.open('forms/test/edit');
  await heading(page).waitFor();
  await stopLookingForNews(page);
  await page.route('**/draft', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await heading(page).fill('One');
  await expect(page.getByText('Your last changes are not saved.')).toBeVisible();
  await page.route('**/draft', (route) => route.abort());
  await heading(page).fill('Two');
  await link(page, 'Summary').click();
  await link(page, 'Edit').click();
  await expect(heading(page)).toHaveValue('Two');
  await page.unroute('**/draft');
  await heading(page).fill('Three');
  await link(page, 'Forms').click();
  await expect.poll(() => storedHeading(office)).toBe('Three');
});

test('revisions say who changed what, and a draft does not undo a restore unseen', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.admin('PUT', '/templates/brand', { html: '<p>{body}</p>' });
  await office.publish(formOf('Contact', 'Old'));
  await office.publish({
    ...formOf('Contact', 'New'),
    workflows: [{ type: 'email', name: 'Tell', to: 'a@example.com' }],
  });
  await office.open('forms/test/edit');
  await page.getByRole('tab', { name: 'Workflows' }).click();
  await field(page, 'Template').selectOption('brand');
  await link(page, 'Revisions').click();
  const card = (name) => page.getByRole('group', { name, exact: true });
  await expect(card('Draft')).toContainText(/Edited by Ann.*the workflow “Tell”Template: “brand”/);
  expect((await draftOf(office)).schema.emailTemplates).toBe(undefined);
  await expect(card('Revision 2').locator('li')).toHaveText([
    'Changedthe field “New”Label: from “Old” to “New”',
    'Addedthe workflow “Tell”',
  ]);
  await press(page, 'Restore revision 1');
  await press(page, 'Restore and publish');
  await expect(card('Revision 3')).toContainText('Restored from revision 1 by Ann');

  await link(page, 'Edit').click();
  await press(page, 'Publish');
  await expect(dialogOf(page)).toContainText('Ann published revision 3');
  await press(page, 'Cancel');
  await chooseFrom(page, 'Actions for this form', 'Discard unpublished changes…');
  await press(page, 'Discard');
  await expect(page.getByRole('button', { name: /^Old,/ })).toBeVisible();
  await expect(page.getByText('Unpublished changes')).toHaveCount(0);
});

test('a reworded option keeps its answers, and Publish names what is wrong before it is live', async ({
  page,
  office,
}) => {
  await office.enterAs('Ann');
  await office.publish({ fields: [{ alias: 'size', type: 'radio', label: 'Size', options: ['Smal', 'Large'] }] });
  await office.submit({ size: 'Smal' });
  await saveAsOther(office, { workflows: [{ type: 'webhook', name: 'CRM', url: '(secret 0123456789ab)' }] });
  await office.open('forms/test/edit');
  await page.getByRole('button', { name: /^Size,/ }).click();
  await expect(button(page, 'New')).toHaveCount(0);
  await field(page, 'Option 1').fill('Small');
  await press(page, 'Publish');
  await expect(dialogOf(page)).toContainText('An export leaves this secret out');
  await button(dialogOf(page), 'Publish').click();
  await press(page, 'Go on editing');
  const [{ choices }] = (await office.admin('GET', '/forms/test/summary')).questions;
  expect(choices.map(({ label, count }) => `${label} ${count}`)).toEqual(['Small 1', 'Large 0']);
  await saveAsOther(office, { fields: [{ alias: 'a', type: 'nonsense' }] });
  await page.reload();
  await press(page, 'Publish');
  await expect(page.getByRole('dialog', { name: 'It cannot be published yet' })).toBeVisible();
});

test('a form’s settings are saved card by card, and retention asks before it deletes', async ({ page, office }) => {
  await office.enterAs('Ann');
  await office.publish(formOf('Contact'));
  await office.submit({ a: 'x' });
  office.store.query('UPDATE entries SET submitted_utc = submitted_utc - 40 * 86400000');
  await office.open('forms/test/settings');
  const save = (name) => button(page.getByRole('group', { name }), 'Save').click();
  await field(page, 'Sites').fill('www.example.com/contact\nhttps://*.example.org');
  await office.configure({ allowedOrigins: ['https://other.example'], lists: ['All'] });
  await save('Allowed sites');
  await expect(page.getByText('Somebody else has changed this')).toBeVisible();
  await save('Allowed sites');
  await expect(toast(page)).toHaveText('Saved: Allowed sites.');
  await field(page, 'Captcha').selectOption('turnstile');
  for (const label of ['Site key', 'Secret key']) await field(page, label).fill(`a "${label}" $&`);
  await save('Spam');
  await field(page, 'Days to keep entries').fill('30');
  await save('Retention');
  await expect(dialogOf(page)).toContainText('Delete 1 entry?');
  await press(page, 'Save and delete');
  await expect.poll(() => office.entries()).toEqual([]);
  expect((await office.admin('GET', '/forms/test')).settings).toMatchObject({
    allowedOrigins: ['https://www.example.com', 'https://*.example.org'],
    lists: ['All'],
    retentionDays: 30,
  });
  await link(page, 'Share').click();
  for (const name of ['Script tag', 'Embed snippet'])
    await expect(page.getByRole('textbox', { name })).toHaveValue(
      /captcha\.js[^]*data-captcha="turnstile" data-site-key="a &#34;Site key&#34; \$&#38;"/,
    );
});
