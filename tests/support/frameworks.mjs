// Small React and Vue apps, bundled against the package as an app's own bundler would.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inProject, scratchFolder } from './files.mjs';
import { reply } from './fixtures.mjs';

/** Vue warns unless its bundler defines these. */
export const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

/** `files` gives the modules that `contents` imports by name, such as a docs page's `./signup.js`. */
async function bundle(contents, files, options) {
  const plugin = {
    name: 'files',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path }) => (Object.hasOwn(files, path) ? { path, namespace: 'given' } : undefined));
      onLoad({ filter: /./, namespace: 'given' }, ({ path }) => ({
        contents: files[path],
        loader: path.endsWith('.json') ? 'json' : 'tsx',
        resolveDir: inProject('.'),
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: inProject('.') },
    bundle: true,
    jsx: 'automatic',
    tsconfigRaw: {},
    loader: { '.css': 'empty' },
    define: { 'process.env.NODE_ENV': '"development"', ...VUE_FLAGS },
    plugins: [plugin],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles?.[0].text;
}

export const forBrowser = (contents, files = {}) => bundle(contents, files, { format: 'esm', write: false });

/** The `html` that `contents` exports, when it is run in Node. */
export async function renderOnServer(contents, files = {}) {
  const outfile = join(scratchFolder(), 'server.cjs');
  await bundle(contents, files, { platform: 'node', outfile });
  return createRequire(import.meta.url)(outfile).html;
}

/** Opens a page whose `#app` holds `html`. Gives the warnings and errors that its console gets. */
export async function openApp(page, site, script, { html = '', lang, arrives } = {}) {
  const logged = [];
  page.on('console', (message) => /warning|error/.test(message.type()) && logged.push(message.text()));
  site.routes['/favicon.ico'] = reply(200, '');
  // Beside the modules that it was made of, where it finds the wasm.
  site.routes['/pkg/esm/renderer/app.js'] = async (response) => {
    await arrives;
    reply(200, script, { 'Content-Type': 'text/javascript; charset=utf-8' })(response);
  };
  const head = '<link rel="stylesheet" href="/pkg/style.css">';
  const body = `<div id="app">${html}</div><script type="module" async src="/pkg/esm/renderer/app.js"></script>`;
  await site.open(body, { head, lang });
  return logged;
}

/** A single-file component as a module. */
export function compileVue(source) {
  const { parse, compileScript } = createRequire(import.meta.url)('vue/compiler-sfc');
  return compileScript(parse(source).descriptor, { id: 'test', inlineTemplate: true }).content;
}
