import { drag, layoutOf, test } from '../support/builder.mjs';
import { example, snippet } from '../support/files.mjs';
import { expect, expectAccessible, field, press, reply, when, wizard } from '../support/fixtures.mjs';

const GROUP = { alias: 'g', type: 'group', nest: true, fields: [{ alias: 'in', label: 'in' }] };
const fieldsOf = async (builder) => (await builder.schema()).pages[0].fields;

for (const width of [1400, 768]) {
  test(`axe finds nothing in any panel, and nothing is cut off, at ${width} px`, async ({ page, builder }) => {
    test.slow();
    const { tab, card, setting } = builder;
    async function check() {
      await expectAccessible(page);
      expect(
        await page
          .locator('html, .qb-scroll, .qb-canvas, .qb-stage')
          .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth).length),
      ).toBe(0);
    }
    const schema = example('contact');
    schema.pages[0].fields.push(
      { alias: 'broken', label: 'Broken', visibleWhen: { any: [when('gone', 1), { all: [{ expr: '{name} = 1' }] }] } },
      GROUP,
    );
    await builder.open({ ...schema, emailTemplates: { plain: '<p style="color: #123">{body}</p>' } });
    await page.setViewportSize({ width, height: 900 });
    await page.getByRole('button', { name: '1 problem' }).waitFor();
    await check();
    await tab('Outline').click();
    await check();
    for (const name of ['Broken', 'I am']) {
      await card(name).click();
      for (const summary of await page.locator('.qb-section summary').all())
        if (!(await summary.evaluate((it) => it.parentElement.open))) await summary.click();
      await check();
    }
    await press(page, 'Insert an answer in Label');
    await check();
    for (const opener of ['Delete', '1 problem', 'New']) {
      await press(page, opener);
      await check();
      await page.keyboard.press('Escape');
    }
    for (const name of ['Thank-you and rules', 'Preview', 'Publish', 'Translations', 'Workflows']) {
      await tab(name).click();
      if (name === 'Translations')
        await setting('New language')
          .fill('German')
          .then(() => press(page, 'Add language'));
      await page.locator('.qb-sentence, .qb-reason, textarea[readonly], .qb-table, .qb-email').first().waitFor();
      await check();
    }
    await press(page, 'plain');
    await expect(page.locator('.qb-email').locator('p').first()).toHaveCSS('color', 'rgb(17, 34, 51)');
    await check();
  });
}

test('whatever dragging does, a button does too, and is announced', async ({ page, builder }) => {
  const start = wizard([['a', 'b', GROUP], [{ alias: 'z', visibleWhen: when('a', 1) }]]);
  const row = (name) => page.getByRole('treeitem', { name: new RegExp(`^${name},`) });
  await builder.open(start);
  await builder.tab('Outline').click();
  await drag(page, builder.card('a'), builder.card('in'), { y: 0.9 });
  await expect(builder.said).toHaveText('Moved a. It is 2 of 2 in g.');
  await drag(page, row('b'), row('z'), { y: 0.1 });
  await drag(page, row('two'), row('one'));
  const dragged = await builder.schema();
  expect(layoutOf(dragged)).toEqual([['b', 'z'], [{ g: ['in', 'a'] }]]);
  expect(dragged.pages[0].fields[1].visibleWhen.field).toBe('g.a');

  await builder.set(start);
  await row('a').click();
  await builder.setting('Move to a page or group').selectOption('one › g');
  await press(page, 'Move');
  await row('b').click();
  for (let steps = 0; steps < 2; steps++) await press(page, 'Move down');
  await expect(builder.said).toHaveText('Moved b. It is 1 of 2 in two.');
  await expect(page.getByRole('button', { name: 'Move down' })).toBeFocused();
  await row('two').press('Space');
  await page.keyboard.press('Alt+ArrowUp');
  await expect(builder.said).toHaveText('Moved two. It is page 1 of 2.');
  expect(await builder.schema()).toEqual(dragged);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });
  test('a tap adds and selects, and a finger drags by the grip', async ({ page, builder }) => {
    await builder.open(wizard([['a', 'b']]));
    await page.setViewportSize({ width: 768, height: 1000 });
    await page.getByRole('button', { name: 'Add Number' }).tap();
    await builder.setting('Label').fill('Age');
    await builder.card('a').tap();
    const [from, to] = await Promise.all([page.locator('.qb-grip'), builder.card('Age')].map((it) => it.boundingBox()));
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: from.x + 10, y: from.y + 10 });
    for (const y of [from.y + 40, to.y + to.height - 5]) await touch('touchMove', { x: from.x, y });
    await touch('touchEnd');
    await expect.poll(async () => layoutOf(await builder.schema())).toEqual([['b', 'age', 'a']]);
  });
});

test('renaming and deleting keep to what uses a field, and a finding stands on its setting', async ({
  page,
  builder,
}) => {
  const { card, setting } = builder;
  await builder.open(example('contact'));
  await card('I am').click();
  await setting('Option 2').fill('Firm');
  await setting('Alias').fill('name');
  await page.keyboard.press('Enter');
  await expect(page.locator('.qb-refused')).toHaveText('Another field has the alias “name”.');
  await setting('Alias').fill('kind');
  await press(page, 'Delete');
  const { pages, rules } = await builder.schema();
  expect([pages[0].fields[3].visibleWhen, rules[0].conditions[0]]).toEqual([
    when('kind', 'Firm'),
    when('kind', 'Firm'),
  ]);
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    'Company name: Show when',
    'Business: When',
  ]);
  await press(page, 'Delete anyway');
  await expect(card('Company name')).toBeFocused();
  await press(page, '2 problems');
  await press(page.getByRole('dialog'), 'Company name: Show when');
  await expect(builder.group('Show when')).toContainText('This uses “kind”, which is not in the form.');
  await expect(setting('Field')).toBeFocused();
  for (let steps = 0; steps < 3; steps++) await page.keyboard.press('ControlOrMeta+z');
  expect(await builder.schema()).toEqual(example('contact'));
});

test('conditions nest, offer what fits the field, and complete expressions', async ({ page, builder }) => {
  const { setting, group } = builder;
  await builder.open(
    wizard([
      [
        { alias: 'age', type: 'number' },
        { alias: 'pets', type: 'checkboxList', options: [{ value: 1, label: 'Cat' }, 'Dog'] },
        'z',
      ],
    ]),
  );
  await builder.card('z').click();
  await press(group('Show when'), 'Add condition');
  await expect(setting('Comparison').locator('option')).toHaveText([
    'includes',
    'does not include',
    'includes any of',
    'includes none of',
    'is answered',
    'is not answered',
  ]);
  await press(page, 'Add subgroup');
  await setting('Field', group('condition 2.1')).selectOption('age');
  await setting('Comparison', group('condition 2.1')).selectOption('is at least');
  await setting('Value', group('condition 2.1')).pressSequentially('1.5');
  await press(group('group 2'), 'Add expression');
  await page.keyboard.type('cou\n{pe\n) > 1');
  await expect(page.locator('.qb-sentence')).toHaveText(
    'Show when pets includes “Cat” and (age is at least 1.5 or count({pets}) > 1).',
  );
  expect((await fieldsOf(builder))[2].visibleWhen).toEqual({
    all: [
      { field: 'pets', op: 'contains', value: 1 },
      { any: [{ field: 'age', op: 'greater_than_or_equals', value: 1.5 }, { expr: 'count({pets}) > 1' }] },
    ],
  });
});

test('translating an option keeps its value, and the preview says why a field is shown', async ({ page, builder }) => {
  await builder.open(
    wizard([
      [
        { alias: 'a', type: 'radio', options: ['Yes'] },
        { alias: 'b', visibleWhen: when('a', 'Yes') },
      ],
    ]),
  );
  await builder.tab('Translations').click();
  await builder.setting('New language').fill('de');
  await page.keyboard.press('Enter');
  await builder.setting('Only what is missing').check();
  await page.getByLabel('Yes (a: Options) in German').pressSequentially('Ja');
  await expect(page.getByRole('button', { name: 'German 3 missing' })).toBeVisible();
  expect((await fieldsOf(builder))[0].options).toEqual([{ value: 'Yes', label: { default: 'Yes', de: 'Ja' } }]);
  await builder.tab('Preview').click();
  await builder.setting('Language').selectOption('German');
  await builder.setting('Phone').check();
  await expect(page.locator('.qb-device')).toHaveCSS('width', '375px');
  await expect(builder.group('b')).toHaveText('bHiddena is “Yes”It has no answer.');
  await field(page, 'Ja').check();
  await expect(builder.group('b')).toHaveText('bShowna is “Yes”It is “Yes”.');
});

test('the preview keeps its input and its page when the form changes', async ({ page, builder }) => {
  await builder.open(wizard([['a'], ['b']]));
  await builder.card('b').click();
  await builder.setting('Label').fill('Renamed');
  await builder.tab('Preview').click();
  const preview = page.locator('.qb-device');
  await press(preview, 'Next');
  await field(preview, 'Renamed').fill('kept');
  const input = await field(preview, 'Renamed').elementHandle();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(field(preview, 'b')).toHaveValue('kept');
  expect(await input.evaluate((it) => it.isConnected)).toBe(true);
});

test('other spellings are edited where they are, and a form with no pages gets them when it needs them', async ({
  page,
  builder,
}) => {
  await builder.open({ Title: 'Old', mine: 1, Fields: [{ Name: 'a', Title: { en: 'A', de: 'Ah' }, is_mine: true }] });
  await builder.card('A').click();
  await builder.setting('Label').fill('B');
  await press(page, 'Add page');
  const fields = [{ Name: 'a', Title: { en: 'B', de: 'Ah' }, is_mine: true }];
  expect(await builder.schema()).toEqual({
    mine: 1,
    name: 'Old',
    pages: [
      { id: 'page-1', title: 'Old', fields },
      { id: 'page-2', fields: [] },
    ],
  });
});

test('a form starts from a template or an import, which can be undone', async ({ page, site, builder }) => {
  await builder.open(wizard([['mine']]));
  for (const name of ['Contact', 'Event registration', 'Feedback']) {
    await press(page, 'New');
    await page.getByRole('dialog').getByRole('button', { name }).click();
    await builder.tab('Publish').click();
    await builder.setting('Snippet').waitFor();
    await expect(page.locator('.qb-problems')).toHaveCount(0);
  }
  expect(site.requests).not.toContain('/pkg/engine.wasm');
  await press(page, 'New');
  const choose = (text) =>
    builder
      .setting('A file')
      .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await choose('{"a": 1}');
  await expect(page.getByRole('dialog')).toContainText('This is not a form of');
  await choose('{"elements": [{"type": "dial", "name": "level"}]}');
  await expect(page.getByRole('dialog')).toContainText('Imported, with 1 note');
  await press(page, 'Close');
  await expect(builder.card('level')).toBeVisible();
  for (let steps = 0; steps < 4; steps++) await page.getByRole('button', { name: 'Undo' }).click();
  expect(await builder.schema()).toEqual(wizard([['mine']]));
});

test('the docs’ page stores the form, and giving the same form back changes nothing', async ({
  page,
  site,
  builder,
}) => {
  const echo = "addEventListener('quire:schema', ({ target, detail }) => (target.schema = detail.schema));";
  // It runs before the element is defined.
  await site.open(
    `${snippet('docs/builder.md', '<quire-form-builder>')}<script>${snippet('docs/builder.md', 'localStorage')}${echo}</script>`,
    { head: '' },
  );
  await press(page, 'Add Email');
  await page.keyboard.type('Work email');
  await expect(page.getByRole('button', { name: 'Undo: Change' })).toBeEnabled();
  await page.reload();
  await expect(builder.card('Work email')).toBeVisible();
});

test('a builder that cannot start says why', async ({ page, site }) => {
  site.routes['/pkg/quire-form-builder.wasm'] = reply(404);
  await site.open('<quire-form-builder></quire-form-builder>', {
    head: '<script type="module" src="/pkg/quire-form-builder.js"></script>',
  });
  await expect(page.locator('quire-form-builder')).toContainText('/pkg/quire-form-builder.wasm answered 404');
});

test('each chat message and webhook is previewed before it has an address', async ({ page, builder }) => {
  await builder.open(wizard([[{ alias: 'a', label: 'Your *name*' }]], { name: 'Hello' }));
  await builder.tab('Workflows').click();
  for (const service of ['Slack', 'Teams', 'Discord']) {
    await press(page, `Add ${service} message`);
    await expect(builder.group(`${service} message`)).toBeVisible();
    await expect(page.locator('.qb-chat')).toContainText(/Hello[^]*Your \*name\*[^]*\[Your \*name\*\]/);
  }
  await press(page, 'Add Webhook');
  await expect(builder.group('Preview of the message')).toContainText('"a": "[Your *name*]"');
});
