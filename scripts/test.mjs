// Runs every check but the slow packaging and soak tests, or only the steps that are named: `npm test -- lint browser`.

import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFresh } from './freshness.mjs';
import { buildServer, ensureServices } from './services.mjs';
import { root, run, runPackage, say } from './shell.mjs';
import { buildSite } from './site.mjs';
import { forgetSkipped, reportSkipped } from './skipped.mjs';
import { CHROMIUM_FLAGS, aptInstall, ensureChromium, ensureRust } from './toolchain.mjs';

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [more]
 */
const cargo = (args, more) => run('cargo', args, { ...ensureRust().env, ...more });
const playwright = (/** @type {string[]} */ ...projects) =>
  runPackage('@playwright/test/cli.js', ['test', '--project', ...projects], ensureChromium());

const filesIn = (/** @type {string} */ folder) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => `${folder}/${file}`);

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
function nodeTests(args, env) {
  const reporters = ['spec', './scripts/skipped/node-reporter.mjs'].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]);
  run(process.execPath, ['--test', ...reporters, ...args], env);
}

const SLOW = ['packaging', 'soak'];

/** @type {Record<string, () => void>} */
const STEPS = {
  size: () => run(process.execPath, ['scripts/size.mjs']),
  lint() {
    const [{ wasmFlags }, strict] = [ensureRust(), ['--', '-D', 'warnings']];
    cargo(['fmt', '--all', '--check']);
    cargo(['clippy', '--locked', '--workspace', '--all-targets', ...strict]);
    cargo(['clippy', '--locked', '--lib', '--tests', '--all-features', ...wasmFlags, ...strict]);
    runPackage('prettier/bin/prettier.cjs', ['--check', '.']);
    runPackage('eslint/bin/eslint.js', ['--max-warnings', '0', '.']);
    runPackage('typescript/bin/tsc', ['--noEmit']);
    runPackage('typescript/bin/tsc', ['-p', 'scripts']);
    runPackage('typescript/bin/tsc', ['-p', 'server']);
    runPackage('typescript/bin/tsc', ['-p', 'server/admin']);
    run(process.execPath, ['scripts/admin/build.mjs', '--check']);
    run(process.execPath, ['scripts/floor.mjs']);
    run(process.execPath, ['scripts/cycles.mjs']);
  },
  native: () => cargo(['test', '--locked']),
  wasm() {
    const { CHROMIUM, CHROMEDRIVER } = ensureChromium();
    const args = ['--headless', ...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
    const capabilities = join(root, 'target/webdriver.json');
    mkdirSync(join(root, 'target'), { recursive: true });
    writeFileSync(capabilities, JSON.stringify({ 'goog:chromeOptions': { binary: CHROMIUM, args } }));
    cargo(['test', '--locked', '--lib', '--all-features', ...ensureRust().wasmFlags], {
      CHROMEDRIVER,
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: 'wasm-bindgen-test-runner',
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
      WASM_BINDGEN_TEST_TIMEOUT: '120',
    });
  },
  node() {
    // The native half of the test that compares native results with wasm's.
    cargo(['build', '--locked', '--example', 'verify_lines']);
    nodeTests(filesIn('tests/node'));
  },
  server() {
    cargo(['test', '--locked', '--package', 'quire-server']);
    buildServer('debug');
    ensureServices();
    nodeTests(['--test-concurrency=2', ...filesIn('tests/server')]);
  },
  browser() {
    buildServer('debug');
    playwright('browser', 'full-build');
  },
  soak() {
    ensureServices();
    nodeTests(['tests/server/crashes.test.mjs'], { QUIRE_TEST_SOAK: '1', QUIRE_TEST_PROGRAM: buildServer('release') });
  },
  packaging() {
    aptInstall(
      ['firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth'],
      'The packaging tests need Debian’s Firefox and WebKitGTK.',
    );
    playwright('packaging');
  },
};

const wanted =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS).filter((name) => !SLOW.includes(name));
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}". The steps are: ${Object.keys(STEPS).join(', ')}.`);
  process.exit(2);
}
if (process.env.CI && !isFresh()) {
  console.error('pkg/ is stale. Run `npm run pkg` and commit it.');
  process.exit(1);
}
await buildSite();
forgetSkipped();
// A step that fails ends the process, and the list is wanted then too.
if (wanted.includes('node') || wanted.includes('browser')) process.once('exit', reportSkipped);
for (const name of wanted) {
  say(`Step: ${name}`);
  STEPS[name]?.();
}
