// Installs other tools from the npm registry, so it is slow and has a command of its own.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { example, inProject, scratchFolder } from '../support/files.mjs';
import { completeContact, expect, field, reply, startServer, test, wizard } from '../support/fixtures.mjs';
import { appWith, freePort, npm, startProcess, writeFiles } from '../support/install.mjs';
import { definition, field as umbracoField } from '../support/umbraco.mjs';

test.describe.configure({ mode: 'default' });

const SCHEMA = JSON.stringify(example('contact'));
const LAZY = JSON.stringify(wizard([[{ alias: 's', type: 'search', options: ['x'] }]]));
const UMBRACO = JSON.stringify(definition([umbracoField('r', 'Rich text', { settings: { html: '<em>Rich</em>' } })]));
const html = (script) =>
  `<!doctype html><html lang="en"><div id="form"></div><div id="lazy" lang="de"></div><div id="umbraco"></div>${script}`;
let app;
const node = (...args) =>
  execFileSync(process.execPath, args, {
    cwd: app,
    encoding: 'utf8',
  });

test.beforeAll(() => {
  test.setTimeout(600_000);
  const files = {
    'index.html': html('<script type="module" src="/main.js"></script>'),
    'main.js': `import { mount } from 'quire-form'; import 'quire-form/style.css'; mount('#form', ${SCHEMA}); mount('#lazy', ${LAZY});
      import { mountUmbraco } from 'quire-form/umbraco'; mountUmbraco('#umbraco', ${UMBRACO});`,
    'main.cjs': `const { mount } = require('quire-form'); require('quire-form/style.css'); mount('#form', ${SCHEMA}); mount('#lazy', ${LAZY});
      require('quire-form/umbraco').mountUmbraco('#umbraco', ${UMBRACO});`,
    'builder.html': html('<quire-form-builder></quire-form-builder><script type="module" src="/builder.js"></script>'),
    'builder.js': `import 'quire-form/builder'; document.querySelector('quire-form-builder').schema = ${LAZY};`,
    'react.jsx': `import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client'; import { QuireForm } from 'quire-form/react';
      import 'quire-form/style.css';
      createRoot(document.getElementById('form')).render(<StrictMode><QuireForm schema={${SCHEMA}} /></StrictMode>);`,
    'vue.cjs': `require('quire-form/style.css');
      require('vue').createApp(require('quire-form/vue').QuireForm, { schema: ${SCHEMA} }).mount('#form');`,
  };
  app = appWith(files, [
    'vite7@npm:vite@7',
    'vite8@npm:vite@8',
    'esbuild',
    'react',
    'react-dom',
    'vue',
    'publint',
    '@arethetypeswrong/cli',
  ]);
});

async function expectItRuns(page, server, { lazy = true } = {}) {
  try {
    await page.goto(server.origin);
    await expect(field(page, 'Name')).toHaveCSS('border-radius', '8px', { timeout: 60_000 });
    if (lazy) {
      await expect(page.getByRole('combobox', { name: 's', exact: true })).toBeVisible();
      await expect(page.locator('#lazy .qf-forward')).toHaveText('Absenden');
      await expect(page.locator('#umbraco em')).toHaveText('Rich');
      await page.locator('#lazy, #umbraco').evaluateAll((boxes) => boxes.forEach((box) => box.remove()));
    }
    await completeContact(page);
  } finally {
    server.close();
  }
}

for (const vite of ['vite7', 'vite8']) {
  const bin = `node_modules/${vite}/bin/vite.js`;
  test(`${vite} dev`, async ({ page }) => {
    await page.route('**/submit', (route) => route.fulfill({ json: {} }));
    await expectItRuns(
      page,
      await startProcess(app, process.execPath, [bin, '--host', '127.0.0.1', '--port', await freePort(), '--force']),
    );
  });
  test(`${vite} build`, async ({ page }) => {
    node(bin, 'build', '--outDir', vite);
    const site = await startServer(`${app}/${vite}`);
    await expectItRuns(page, site);
    expect(site.requests.filter((path) => /umbraco.*\.wasm$/.test(path))).toHaveLength(1);
    const others = site.requests.filter((path) => /\.wasm$|bytes/.test(path) && !/umbraco.*\.wasm$/.test(path));
    expect(others).toEqual([expect.stringMatching(/\.wasm$/)]);
  });
}

for (const [name, entry] of Object.entries({
  esbuild: 'main.js',
  'esbuild with require': 'main.cjs',
  'esbuild with React': 'react.jsx',
  'esbuild with Vue, by require': 'vue.cjs',
})) {
  test(name, async ({ page }) => {
    npm(app, 'exec', '--', 'esbuild', entry, '--bundle', '--jsx=automatic', '--outfile=out/main.js');
    writeFiles(app, {
      'out/index.html': html(
        '<meta charset="utf-8"><link rel="stylesheet" href="main.css"><script src="main.js"></script>',
      ),
    });
    await expectItRuns(page, await startServer(`${app}/out`), { lazy: entry.startsWith('main.') });
  });
}

test('the builder, from Vite’s dev server and from esbuild, which loses its wasm file', async ({ page }) => {
  npm(app, 'exec', '--', 'esbuild', 'builder.js', '--bundle', '--outfile=built/builder.js');
  writeFiles(app, { 'built/builder.html': `<meta charset="utf-8">${readFileSync(`${app}/builder.html`)}` });
  const vite = ['node_modules/vite8/bin/vite.js', '--host', '127.0.0.1', '--port', await freePort(), '--force'];
  for (const server of [await startServer(`${app}/built`), await startProcess(app, process.execPath, vite)]) {
    await page.goto(`${server.origin}/builder.html`);
    await expect(page.locator('.qb-card [role=combobox]')).toHaveCSS('border-radius', '8px', { timeout: 60_000 });
    server.close();
  }
});

test('a script tag on another origin', async ({ page }) => {
  const [cdn, site] = [await startServer(`${app}/node_modules/quire-form`), await startServer(app)];
  const script = `<script src="${cdn.origin}/pkg/quire-form.js"></script><script>QuireForm.mount('#form', ${SCHEMA}); QuireForm.mount('#lazy', ${LAZY});
    document.querySelector('#umbraco').appendChild(document.createElement('quire-form')).setAttribute('umbraco-form', JSON.stringify(${UMBRACO}));</script>`;
  site.routes['/'] = reply(200, html(script));
  await expectItRuns(page, site);
  cdn.close();
});

test('publint and arethetypeswrong are clean', () => {
  expect(npm(app, 'exec', '--', 'publint', '--strict', 'quire-form-0.1.0.tgz')).toContain('All good');
  expect(npm(app, 'exec', '--', 'attw', 'quire-form-0.1.0.tgz')).toContain('No problems found');
});

test('it installs from a git URL with no script to run', () => {
  const folder = scratchFolder();
  writeFiles(folder, { 'package.json': '{}', 'form.json': SCHEMA });
  npm(folder, 'install', '--no-audit', `git+${pathToFileURL(inProject('.'))}`);
  expect(npm(folder, 'ls', '--all', '--parseable').trim().split('\n')).toHaveLength(2);
  expect(npm(folder, 'exec', '--', 'quire-form', 'check', 'form.json')).toContain('0 errors');
  expect(
    Object.keys(JSON.parse(npm(`${folder}/node_modules/quire-form`, 'pkg', 'get', 'scripts'))).filter((name) =>
      /install|prepa|build/.test(name),
    ),
  ).toEqual([]);
});
