import { readFileSync } from 'node:fs';
import { completeByKeyboard } from '../support/complete.mjs';
import { EXAMPLES, inProject } from '../support/files.mjs';
import { expect, expectAccessible, field, press, reply, test, wizard } from '../support/fixtures.mjs';

async function expectSoundInEveryTheme(page) {
  for (const theme of ['minimal', 'dark', 'modern']) {
    await page.locator('.qf-root').evaluate((root, theme) => (root.dataset.theme = theme), theme);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
}

for (const name of EXAMPLES) {
  test(`${name} can be completed by keyboard at 320 px, and axe finds nothing in any theme`, async ({ page, www }) => {
    test.slow();
    await page.setViewportSize({ width: 320, height: 640 });
    await www.open(`/examples/${name}`);
    await completeByKeyboard(page, async (at) => {
      await expectSoundInEveryTheme(page);
      if (at > 0) return;
      await page.locator('.qf-forward').press('Enter');
      await expect(page.locator('.qf-summary')).toBeFocused();
      await expectSoundInEveryTheme(page);
    });
    await expectSoundInEveryTheme(page);
  });
}

test('the auto theme follows the system, and one accent rebrands a form readably', async ({ page, site }) => {
  await site.mount(
    wizard([['a']]),
    { theme: 'auto' },
    { head: '<style>main { font-family: monospace; --qf-accent: #ffd400 }</style>' },
  );
  await expect(page.locator('.qf-root')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('.qf-root')).toHaveCSS('background-color', 'rgb(21, 25, 35)');
  await expect(page.locator('.qf-forward')).toHaveCSS('background-color', 'rgb(255, 212, 0)');
  await expect(field(page, 'a')).toHaveCSS('font-family', 'monospace');
  await expectAccessible(page);
});

test('in forced colours, a chosen score has the system’s highlight', async ({ page, site }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  const body = '<p style="background: Highlight; forced-color-adjust: none">Sample</p><div id="form"></div>';
  await site.mount(wizard([[{ alias: 'r', type: 'rating', icon: 'number', default: 2 }]]), {}, { body });
  const fills = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((it) => getComputedStyle(it).backgroundColor));
  const [highlight] = await fills('main > p');
  expect((await fills('.qf-choice')).map((fill) => fill === highlight)).toEqual([false, true, false, false, false]);
});

test('the busy button spins only for a visitor who has not asked for less motion', async ({ page, site }) => {
  await site.mount(wizard([['a']]), () => ({ onSubmit: () => new Promise(() => {}) }));
  await press(page, 'Submit');
  const animations = () => page.evaluate(() => document.getAnimations().length);
  await expect.poll(animations).toBe(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(animations).toBe(0);
});

test('every rule is scoped, and Bootstrap or Tailwind’s reset moves nothing', async ({ page, site }) => {
  const schema = wizard([
    [
      { alias: 'a', required: true },
      { alias: 'r', type: 'radio', options: [1] },
      { alias: 's', type: 'dropdown', options: [1] },
    ],
    ['b'],
  ]);
  const base = '<style>body { margin: 0 !important; font: 16px serif !important } h1 { display: none }</style>';
  const layouts = [];
  for (const sheet of ['', 'bootstrap/dist/css/bootstrap.css', 'tailwindcss/preflight.css']) {
    site.routes['/host.css'] = reply(200, sheet && readFileSync(inProject(`node_modules/${sheet}`)), {
      'Content-Type': 'text/css',
    });
    await site.mount(schema, {}, { head: `<link rel="stylesheet" href="/host.css">${base}` });
    await press(page, 'Next');
    layouts.push(
      await page
        .locator('.qf-root [class]')
        .evaluateAll((all) => all.map((it) => [it.className, it.offsetTop, it.offsetWidth, it.offsetHeight])),
    );
  }
  expect(layouts[1]).toEqual(layouts[0]);
  expect(layouts[2]).toEqual(layouts[0]);
  const selectors = await page.evaluate(() =>
    [...document.adoptedStyleSheets[0].cssRules].flatMap((rule) => rule.selectorText ?? []),
  );
  expect(selectors.filter((selector) => !selector.includes('.qf-'))).toEqual([]);
});

test('a language loads on demand, falls back, and can be overridden', async ({ page, site }) => {
  const schema = wizard([[{ alias: 'a', label: { default: 'Name', de: 'Vorname' }, required: true }]]);
  await site.mount(schema, { messages: { submit: 'Los' } }, { lang: 'de-AT' });
  await press(page, 'Los');
  await expect(page.locator('.qf-error')).toHaveText('Geben Sie eine Antwort ein.');
  await site.mount(schema, { locale: 'he' });
  await expect(page.locator('.qf-forward')).toHaveCSS('direction', 'rtl');
  site.routes['/pkg/locales/fr.json'] = reply(500);
  await site.mount(schema, { locale: 'fr' });
  await expect(page.locator('.qf-forward')).toHaveText('Submit');
});
