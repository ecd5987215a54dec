// The components in real tools, installed from the tarball. It is slow, like the other packaging tests.

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { example, inProject, scratchFolder, snippet } from '../support/files.mjs';
import { completeContact, expect, field, press, startServer, test, title } from '../support/fixtures.mjs';
import { VUE_FLAGS } from '../support/frameworks.mjs';
import { appWith, freePort, npm, startProcess, writeFiles } from '../support/install.mjs';

test.describe.configure({ mode: 'default' });

const NEXT = 'node_modules/next/dist/bin/next';
const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };
const CONTACT = JSON.stringify(example('contact'));

function watchConsole(page) {
  const logged = [];
  page.on('console', (message) => {
    const isFavicon = message.location().url.endsWith('favicon.ico');
    if (/warning|error/.test(message.type()) && !isFavicon) logged.push(message.text());
  });
  return logged;
}

/** Holds the wasm back, types into the server's HTML, and sees that nothing moves or is lost when it arrives. */
async function expectSmoothTakeover(page, url) {
  let arrive;
  const [logged, arrives] = [watchConsole(page), new Promise((resolve) => (arrive = resolve))];
  await page.route('**/*.wasm*', (route) => arrives.then(() => route.continue()));
  const asked = page.waitForRequest('**/*.wasm*', { timeout: 120_000 });
  await page.goto(url, { timeout: 120_000 });
  await asked;
  await field(page, 'Name').pressSequentially('Ear');
  const boxes = () =>
    page.locator('.qf-field:visible').evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
  const before = await boxes();
  await expect(page.locator('.qf-root[data-plain]')).toHaveCount(1);
  arrive();
  await expect(page.locator('.qf-root:not([data-plain])')).toHaveCount(1);
  await page.keyboard.type('ly');
  await expect(field(page, 'Name')).toHaveValue('Early');
  expect(await boxes()).toEqual(before);
  await completeContact(page);
  expect(logged).toEqual([]);
}

test('Next.js renders the docs’ page and takes it over, built and in development', async ({ context }) => {
  const app = appWith(
    {
      'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
      'app/page.jsx': snippet('docs/react.md', 'publicSchema'),
      'app/contact.json': CONTACT,
      'app/api/forms/contact-us/submit/route.js': `import { compile } from 'quire-form/engine';
        export async function POST(request) {
          const verdict = (await compile(${CONTACT})).verify(await request.text(), { values: {} });
          return Response.json(verdict, { status: verdict.ok ? 200 : 422 });
        }`,
    },
    ['next', 'react', 'react-dom'],
  );
  execFileSync(process.execPath, [NEXT, 'build'], { cwd: app, env: { ...process.env, ...QUIET } });
  const scripts = readdirSync(join(app, '.next/static'), { recursive: true }).filter((name) => name.endsWith('.js'));
  const hasEngine = (name) => readFileSync(join(app, '.next/static', name), 'utf8').includes('quire-form/engine.wasm#');
  expect(scripts.filter(hasEngine)).toEqual([]);
  for (const command of ['start', 'dev']) {
    const args = [NEXT, command, '-H', '127.0.0.1', '-p', await freePort()];
    const server = await startProcess(app, process.execPath, args, QUIET);
    try {
      await expect(() => fetch(server.origin)).toPass();
      await expectSmoothTakeover(await context.newPage(), server.origin);
    } finally {
      server.close();
    }
  }
});

const RENDERED = {
  'React 18': {
    packages: ['react@18', 'react-dom@18'],
    app: `import { StrictMode, createElement as h } from 'react'; import { QuireForm } from 'quire-form/react';
      export const app = h(StrictMode, null, h(QuireForm, { schema: ${CONTACT} }));`,
    browser: `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('#app'), app);`,
    server: `import { renderToString } from 'react-dom/server';`,
  },
  Vue: {
    packages: ['vue'],
    app: `import { createSSRApp } from 'vue'; import { QuireForm } from 'quire-form/vue';
      export const app = createSSRApp(QuireForm, { schema: ${CONTACT} });`,
    browser: `app.mount('#app');`,
    server: `import { renderToString } from 'vue/server-renderer';`,
  },
};

for (const [name, { packages, app: source, browser, server }] of Object.entries(RENDERED)) {
  test(`${name} renders in plain Node, and Vite’s bundle takes it over`, async ({ page }) => {
    const app = appWith(
      {
        'app.mjs': source,
        'vite.config.mjs': `export default { define: ${JSON.stringify(VUE_FLAGS)} };`,
        'main.mjs': `import 'quire-form/style.css'; import { app } from './app.mjs'; ${browser}`,
        'render.mjs': `import { app } from './app.mjs'; ${server} process.stdout.write(await renderToString(app));`,
      },
      ['vite', ...packages],
    );
    const html = execFileSync(process.execPath, ['render.mjs'], { cwd: app, encoding: 'utf8' });
    writeFiles(app, {
      'index.html': `<!doctype html><html lang="en"><head></head><div id="app">${html}</div><script type="module" src="/main.mjs"></script>`,
    });
    execFileSync('npx', ['vite', 'build'], { cwd: app, env: { ...process.env, NODE_ENV: 'development' } });
    const site = await startServer(join(app, 'dist'));
    await expectSmoothTakeover(page, site.origin).finally(() => site.close());
  });
}

test('the developer’s tutorial', async ({ page }) => {
  const [parent, step] = [scratchFolder(), (marker) => snippet('docs/tutorial-developer.md', marker)];
  const app = join(parent, 'signup');
  symlinkSync(inProject('.'), join(parent, 'quire-form'));
  execFileSync('sh', ['-ec', step('mkdir')], {
    cwd: parent,
    env: { ...process.env, npm_config_ignore_scripts: 'true' },
  });
  async function withVite(files, visit) {
    writeFiles(app, files);
    const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', await freePort()];
    const server = await startProcess(app, process.execPath, args);
    await page.goto(server.origin);
    await visit().finally(() => server.close());
  }
  async function signUp(email) {
    await field(page, 'Name').fill('Jo');
    await field(page, 'Email').fill(email);
    await press(page, 'Next');
    await field(page, 'Team').check();
    await field(page, 'Seats').fill('3');
  }

  const first = { 'signup.js': step('defineSchema'), 'index.html': step('doctype'), 'main.js': step('mount(') };
  await withVite(first, async () => {
    await signUp('jo@example.com');
    await page.reload();
    await press(page, 'Submit');
    await expect(page.locator('.qf-failure')).toContainText('could not be sent');
    await expect(field(page, 'Seats')).toHaveValue('3');
  });
  await withVite({ 'vite.config.js': step('verify(') }, async () => {
    await signUp('taken@example.com');
    await press(page, 'Submit');
    await expect(page.locator('.qf-error')).toHaveText('This address has an account already.');
    await signUp('jo@example.com');
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Welcome, Jo');
  });
  npm(app, 'install', '--ignore-scripts', 'react', 'react-dom');
  const inReact = { 'main.jsx': step('createRoot'), 'index.html': step('doctype').replace('main.js', 'main.jsx') };
  await withVite(inReact, async () => {
    await field(page, 'Name').fill('Jo');
    await press(page, 'Deutsch');
    await expect(page.locator('.qf-forward')).toHaveText('Weiter');
    await expect(field(page, 'Name')).toHaveValue('Jo');
  });
});
