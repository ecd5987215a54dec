// The examples and steps of the reference pages that need a browser.

import { test } from '../support/builder.mjs';
import { example, inProject, snippet } from '../support/files.mjs';
import { completeContact, expect, field, press, reply, startServer, title, wizard } from '../support/fixtures.mjs';
import { definition, field as umbracoField } from '../support/umbraco.mjs';

const code = (page, marker) => snippet(`docs/${page}.md`, marker);

test('content: a star turns the page, and the folded text opens', async ({ page, site }) => {
  await site.mount(JSON.parse(code('content', '"fields"')));
  await expect(page.getByRole('heading', { name: 'Before you start' })).toBeVisible();
  await expect(field(page, 'What could be better?')).toHaveCount(0);
  await page
    .locator('label', { has: page.getByRole('radio') })
    .last()
    .click();
  await expect(field(page, 'What could be better?')).toBeVisible();
  await expect(page.getByText('We read every answer.')).toBeHidden();
  await page.getByText('Why we ask').click();
  await expect(page.getByText('We read every answer.')).toBeVisible();
});

test('sending: a reply’s errors show on their fields, and the next try succeeds', async ({ page, site }) => {
  const items = { alias: 'items', type: 'group', repeat: { min: 2 }, fields: [{ alias: 'name', label: 'name' }] };
  const [first, withRows] = ['"errors"', 'items[1].name'].map((marker) => JSON.parse(code('sending', marker)));
  site.replies.push(reply(422, first), reply(422, withRows));
  await site.mount(wizard([['email', items], ['note']]));
  await field(page, 'email').fill('jo@example.com');
  const send = async () => {
    await press(page, 'Next');
    await press(page, 'Submit');
  };
  await send();
  await expect(field(page, 'email')).toHaveAccessibleDescription(/This address is taken/);
  await expect(field(page, 'email')).toHaveValue('jo@example.com');
  await send();
  await expect(field(page, 'name').nth(1)).toHaveAccessibleDescription(/Too short/);
  await send();
  await expect(title(page)).toHaveText('Thank you');
  const described = JSON.parse(code('sending', '"submittedUtc"'));
  expect(Object.keys(site.posts[0].body).sort()).toEqual(Object.keys(described).sort());
});

test('drafts: the page and the answers come back, Back works, and sending clears them', async ({ page, site }) => {
  const keys = () => page.evaluate(() => Object.keys(localStorage));
  site.routes['/contact.json'] = reply(200, { ...wizard([['name'], ['note']]), alias: 'contact-us' });
  await site.open(code('drafts', 'persist='), { head: '' });
  await field(page, 'name').fill('Jo');
  await press(page, 'Next');
  await field(page, 'note').fill('Hello');
  await page.reload();
  await expect(field(page, 'note')).toHaveValue('Hello');
  expect(await keys()).toEqual(['quire-form:contact-us:1']);
  await page.goBack();
  await expect(field(page, 'name')).toHaveValue('Jo');
  await press(page, 'Next');
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you');
  await expect.poll(keys).toEqual([]);
});

test('server: the two tags show a form and post it, against a stand-in', async ({ page, site }) => {
  site.routes['/api/forms/contact-us'] = reply(200, example('contact'));
  await site.open(code('server', '<quire-form').replaceAll('https://forms.example.com', site.origin), { head: '' });
  await completeContact(page);
  expect(site.posts[0].path).toBe('/api/forms/contact-us/submit');
});

test('umbraco: the view’s tags, with values in place of its Razor expressions', async ({ page, site }) => {
  const values = ['guid', 'page-key', 'en-GB', 'secret'];
  const html = code('umbraco', '@inject')
    .replace(/^@inject.*/, '')
    .replace(/"@[\w.]+(\(.*?\))?[\w.]*"/g, () => `"${values.shift()}"`);
  site.routes['/umbraco/forms/delivery/api/v1/definitions/guid'] = reply(200, definition([umbracoField('a')]));
  site.replies.push(reply(202));
  await site.open(html, { head: '' });
  await field(page, 'a').fill('Jo');
  await press(page, 'Submit');
  await expect
    .poll(() => site.posts[0])
    .toMatchObject({
      body: { contentId: 'page-key', culture: 'en-GB' },
      headers: { requestverificationtoken: 'secret' },
    });
});

test('umbraco: options from site content', async ({ page, site }) => {
  let asked;
  site.routes['/umbraco/delivery/api/v2/content'] = (response, request) => {
    asked = new URL(request.url, site.origin).searchParams;
    reply(200, { total: 1, items: [{ id: 'p1', name: 'Kettle' }] })(response);
  };
  const schema = wizard([[{ alias: 'product', type: 'search', source: 'products' }]]);
  const imports = { 'quire-form': '/pkg/esm/index.js', 'quire-form/umbraco': '/pkg/esm/umbraco/index.js' };
  await site.open('<div id="form"></div>', {
    head: `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">
      import { mount } from 'quire-form'; ${code('umbraco', 'deliveryApiOptions(')}
      mount('#form', ${JSON.stringify(schema)}, { optionSources });</script>`,
  });
  await page.getByRole('combobox').click();
  await expect(page.getByRole('option')).toHaveText('Kettle');
  expect(Object.fromEntries(asked)).toMatchObject({ fetch: 'children:/products', filter: 'contentType:product' });
});

test('playground and builder: the numbered steps', async ({ page, builder: { setting, group, tab } }) => {
  const host = await startServer(inProject('www/dist'));
  await page.goto(`${host.origin}/site/playground/`);
  await tab('JSON').click();
  await field(page.locator('#preview'), 'I am').selectOption('Business');
  await expect(field(page.locator('#preview'), 'Company name')).toBeVisible();
  await tab('Visibility').click();
  await expect(page.getByRole('tabpanel', { name: 'Visibility' })).toContainText(/true.*"Business" it is "Business"/);

  await tab('Builder').click();
  await press(page, 'New');
  await page.getByRole('button', { name: 'Blank form' }).click();
  await press(page, 'Add Dropdown');
  await expect(setting('Label')).toBeFocused();
  await page.keyboard.type('I am');
  await press(page, 'Paste options');
  await setting('One option on each line').fill('Individual\nBusiness');
  await press(page, 'Add these options');
  await press(page, 'Add Short text');
  await setting('Label').fill('Company name');
  await press(group('Show when'), 'Add condition');
  await setting('Value').selectOption('Business');
  await tab('Preview').click();
  const preview = page.getByRole('tabpanel', { name: 'Preview' }).getByRole('form');
  await expect(field(preview, 'I am')).toBeVisible();
  await expect(field(preview, 'Company name')).toHaveCount(0);
  await field(preview, 'I am').selectOption('Business');
  await expect(field(preview, 'Company name')).toBeVisible();
  host.close();
});
