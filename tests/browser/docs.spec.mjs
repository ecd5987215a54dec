import { example, snippet } from '../support/files.mjs';
import { completeContact, expect, field, press, reply, test, title, wizard } from '../support/fixtures.mjs';
import { definition, field as umbracoField } from '../support/umbraco.mjs';

/** Runs a snippet as a module, with the package's names mapped to its files. */
function runAsModule(site, code) {
  const imports = {
    'quire-form': '/pkg/esm/index.js',
    'quire-form/umbraco': '/pkg/esm/umbraco/index.js',
    'quire-form/engine': '/pkg/esm/engine/index.js',
    'quire-form/style.css': 'data:text/javascript,',
  };
  return site.open('<div id="form"></div><div id="contact"></div><div id="spam-check"></div>', {
    head: `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${code}</script>`,
  });
}

for (const doc of ['README.md', 'docs/installing.md']) {
  test(`the script tag of ${doc}`, async ({ page, site }) => {
    site.routes['/contact.json'] = reply(200, example('contact'));
    await site.open(snippet(doc, '<script'), { head: '' });
    await completeContact(page);
    expect(site.requests.filter((path) => path.endsWith('.wasm'))).toHaveLength(1);
  });
}

test('the mount snippets', async ({ page, site }) => {
  await runAsModule(site, snippet('README.md', 'mount('));
  await field(page, 'Email').fill('jo@example.com');
  await press(page, 'Submit');
  await expect.poll(() => site.posts[0]?.path).toBe('/subscribe');
  await runAsModule(
    site,
    `const schema = ${JSON.stringify(example('contact'))}; ${snippet('docs/api.md', "'success'")}`,
  );
  await completeContact(page);
  await runAsModule(
    site,
    `const item = ${JSON.stringify({ properties: { contactForm: { form: definition([umbracoField('a')]) } } })}; ${snippet('docs/umbraco.md', 'mountUmbraco')}`,
  );
  await expect(field(page, 'a')).toBeVisible();
});

const PROVIDERS = {
  Turnstile: `window.turnstile ??= { render: (place, { callback, retry, 'unsupported-callback': unsupported }) =>
    callback(document.querySelector(place) && retry === 'never' && unsupported && 'token') };`,
  'reCAPTCHA v2':
    "const grecaptcha = { ready: (then) => then(), render: (box, { callback }) => callback(box.isConnected && 'token') };",
  'reCAPTCHA v3': "const grecaptcha = { ready: (then) => then(), execute: async () => 'token' };",
};

for (const [provider, standIn] of Object.entries(PROVIDERS)) {
  test(`the recipes for checks, options and ${provider}, against stand-ins`, async ({ page, site }) => {
    Object.assign(site.routes, { '/free': reply(200, true), '/cities': reply(200, ['Oslo']) });
    const recipes = [
      snippet('docs/sending.md', provider),
      snippet('docs/sending.md', 'const checks'),
      snippet('docs/api.md', 'const optionSources'),
    ];
    const schema = wizard([['username', { alias: 'city', type: 'search', source: 'cities' }]]);
    await runAsModule(
      site,
      `import { mount } from 'quire-form'; ${standIn} ${recipes.join('')} mount('#form', ${JSON.stringify(schema)}, { captcha, checks, optionSources });`,
    );
    await page.getByRole('combobox').click();
    await page.getByRole('option').click();
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Thank you');
    expect([site.posts[0].body.captcha, site.posts[0].body.values.city, site.requests.includes('/free')]).toEqual([
      'token',
      'Oslo',
      true,
    ]);
  });
}

test('the snippets that change a form’s schema, language, colour and words', async ({ page, site }) => {
  const schema = wizard([[{ alias: 'Email', type: 'email', required: true }]]);
  await runAsModule(
    site,
    `import { mount } from 'quire-form'; const schema = ${JSON.stringify(schema)};
    const form = await mount('#form', schema); form.setValues({ Email: 'jo@example.com' }); ${snippet('docs/api.md', 'setLocale')}`,
  );
  await press(page, 'Weiter');
  await expect(page.locator('.qf-page')).toContainText('jo@example.com');

  const [css, messages] = ['--qf-accent', '"submit"'].map((marker) => snippet('docs/appearance.md', marker));
  await site.open(
    `<style>${css}</style><quire-form messages='${messages}'><script type="application/json">${JSON.stringify(schema)}</script></quire-form>`,
  );
  await expect(page.locator('.qf-forward')).toHaveCSS('background-color', 'rgb(11, 122, 83)');
  await press(page, 'Send my order');
  await expect(page.locator('.qf-summary :is(p, a), .qf-error')).toHaveText([
    'One problem',
    'Email: We need this.',
    'We need this.',
  ]);
});

test('the docs’ element', async ({ page, site }) => {
  site.routes['/contact.json'] = reply(200, example('contact'));
  await site.open(snippet('docs/api.md', '<quire-form'));
  await completeContact(page);
  expect(site.posts[0].path).toBe('/api/forms/contact-us/submit');
});
