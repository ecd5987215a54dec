// How errors read, and the button that reveals a password.

import { compile } from 'quire-form/engine';
import { expect, expectAccessible, field, press, reply, test, values, wizard } from '../support/fixtures.mjs';

const FIELDS = [
  { alias: 'email', label: 'Email', type: 'email', required: true },
  { alias: 'why', label: 'Why do you want to join?', required: true },
  { alias: 'own', label: 'Who?', required: true, messages: { required: '{label} Tell us.' } },
];
const IN_SUMMARY = ['Email: Enter an email address.', 'Why do you want to join? Enter an answer.', 'Who? Tell us.'];
const BESIDE = ['Enter an email address.', 'Enter an answer.', 'Who? Tell us.'];

async function expectBoth(page) {
  await expect(page.locator('.qf-summary a')).toHaveText(IN_SUMMARY);
  await expect(page.locator('.qf-error')).toHaveText(BESIDE);
}

test('the summary names the question and the field does not, whoever found the error', async ({ page, site }) => {
  await site.mount({ fields: FIELDS });
  await press(page, 'Submit');
  await expectBoth(page);

  const engine = await compile({ fields: FIELDS });
  const { errors } = engine.verify({ values: {} });
  expect(errors.map(({ message }) => message)).toEqual(IN_SUMMARY);
  for (const { alias } of FIELDS) await page.locator(`[name=${alias}]`).fill('a@example.com');
  site.replies.push(reply(422, { errors }));
  await press(page, 'Submit');
  await expectBoth(page);

  await site.open(engine.renderHtml({ errors }), { head: '' });
  await expectBoth(page);
});

test('a phrase of the host’s stands in for its special cases, and one built on the label keeps it', async ({
  page,
  site,
}) => {
  await site.mount({ fields: FIELDS.slice(0, 2) }, { messages: { required: '{label} is needed.' } });
  await press(page, 'Submit');
  await expect(page.locator('.qf-error')).toHaveText(['Email is needed.', 'Why do you want to join? is needed.']);
  await site.mount({ fields: FIELDS.slice(0, 1) }, { messages: { required: '{label}: We need this.' } });
  await press(page, 'Submit');
  await expect(page.locator('.qf-error')).toHaveText('Email: We need this.');
});

test('a password can be revealed by mouse or keyboard, and is hidden again on leaving or sending', async ({
  page,
  site,
}) => {
  await site.mount(wizard([[{ alias: 'Password', type: 'password' }], [{ alias: 'PIN', type: 'password' }]]));
  const [input, button] = [page.getByLabel('Password'), page.getByRole('button', { name: 'Show Password' })];
  await input.fill('hunter 2');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(input).toHaveAttribute('type', 'text');
  await expect(input).toHaveAttribute('spellcheck', 'false');
  await expect(button).toHaveAttribute('aria-pressed', 'true');
  await expect(button).toBeFocused();
  await expectAccessible(page);
  await button.dblclick();
  await page.evaluate(() => window.form.setLocale('en-GB'));
  await expect(input).toHaveAttribute('type', 'text');
  await press(page, 'Next');
  await press(page, 'Previous');
  await expect(input).toHaveAttribute('type', 'password');
  expect((await values(page)).Password).toBe('hunter 2');

  await press(page, 'Next');
  await press(page, 'Show PIN');
  site.replies.push(reply(500));
  await press(page, 'Submit');
  await expect(page.locator('.qf-failure')).toBeVisible();
  await expect(field(page, 'PIN')).toHaveAttribute('type', 'password');
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('there is no button to reveal a password', async ({ page, site }) => {
    const html = (await compile({ fields: [{ alias: 'PIN', type: 'password' }] })).renderHtml();
    await site.open(html, { head: '<link rel="stylesheet" href="/pkg/style.css">' });
    await expect(page.getByRole('button')).toHaveText(['Submit']);
  });
});
