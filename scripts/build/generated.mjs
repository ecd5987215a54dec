// The modules in pkg/esm/generated, which the TypeScript imports as if they stood in js/generated.

import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../shell.mjs';
import { embed } from './embedded.mjs';
import { STARTS, glueFactory, glueFactoryTypes } from './glue-factory.mjs';
import { withCustomSection } from './sections.mjs';
import { lowerBuilderStyles, lowerStyles } from './styles.mjs';
import { wasmFolder } from './wasm.mjs';

const folder = join(root, 'pkg/esm/generated');

/**
 * @param {string} name
 * @param {string} code
 * @param {string} [types]
 */
export function writeModule(name, code, types) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.js`), code);
  if (types) writeFileSync(join(folder, `${name}.d.ts`), types);
}

/**
 * @param {string} feature
 * @param {string} glue
 * @param {string} types
 */
function writeGlueFactory(feature, glue, types) {
  const start = { engine: STARTS.every, builder: STARTS.both }[feature] ?? STARTS.loaded;
  writeModule(feature, glueFactory(glue, start), glueFactoryTypes(`${feature}-exports`, start));
  writeFileSync(join(folder, `${feature}-exports.d.ts`), types);
}

function writeWorkerdModule() {
  writeModule(
    'engine-workerd',
    "import wasm from '../../engine.wasm';\nexport default wasm;\n",
    'declare const wasm: WebAssembly.Module;\nexport default wasm;\n',
  );
}

/** @param {string} feature */
export function writeGlue(feature) {
  const read = (/** @type {string} */ ending) => readFileSync(join(wasmFolder, feature + ending));
  const [glue, types] = [read('.js').toString(), read('.d.ts').toString()];
  if (feature === 'umbraco') writeModule(feature, glue, types);
  else writeGlueFactory(feature, glue, types);
  if (feature === 'engine') writeWorkerdModule();
  writeModule(
    `${feature}-bytes`,
    embed(feature, read('.wasm')),
    'export default function (): Uint8Array<ArrayBuffer>;\n',
  );
}

export function writeStyles() {
  const css = lowerStyles('index');
  writeFileSync(join(root, 'pkg/style.css'), `${css}\n`);
  // TypeScript wants a declaration even for an import with no names.
  writeFileSync(join(root, 'pkg/style.d.ts'), 'export {};\n');
  const types = 'declare const styles: string;\nexport default styles;\n';
  writeModule('styles', `export default ${JSON.stringify(css)};\n`, types);
  writeModule('lean-styles', `export default ${JSON.stringify(lowerStyles('lean'))};\n`, types);
  const builder = lowerBuilderStyles();
  writeFileSync(join(root, 'pkg/quire-form-builder.css'), `${css}\n${builder}\n`);
  writeModule('builder-styles', `export default ${JSON.stringify(builder)};\n`, types);
}

/** The full renderer, with the styles that only it needs. So they arrive with it, wherever a site has put it. */
export function writeFullRenderer() {
  const wasm = readFileSync(join(wasmFolder, 'renderer.wasm'));
  writeFileSync(join(root, 'pkg/quire-form.wasm'), withCustomSection(wasm, 'styles', lowerStyles('full')));
}

export function writeTranslations() {
  mkdirSync(join(root, 'pkg/locales'), { recursive: true });
  const languages = readdirSync(join(root, 'js/locales')).map((file) => file.replace('.json', ''));
  const loaders = languages.flatMap((language) => {
    const source = join(root, `js/locales/${language}.json`);
    copyFileSync(source, join(root, `pkg/locales/${language}.json`));
    if (language === 'en') return [];
    writeModule(`locale-${language}`, `export default ${readFileSync(source, 'utf8')}`);
    return [`  '${language}': () => import('./locale-${language}.js'),\n`];
  });
  const types =
    "export const translations: Record<import('../languages.js').Language, () => Promise<{ default: import('../types.js').Messages }>>;\n";
  writeModule('translations', `export const translations = {\n${loaders.join('')}};\n`, types);
}

/** DOMPurify is copied in, with its licence header, so that the package has no dependencies. */
export function writePurify() {
  const code = readFileSync(join(root, 'node_modules/dompurify/dist/purify.es.mjs'), 'utf8').replace(
    /\/\/# sourceMappingURL.*/,
    '',
  );
  writeModule('purify', code, "export { default } from 'dompurify';\n");
}

/** The builder's, for the same reason. */
export function writePreact() {
  const read = (/** @type {string} */ file) => readFileSync(join(root, 'node_modules/preact', file), 'utf8');
  const copied = (/** @type {string} */ file) =>
    `/*! Preact\n${read('LICENSE')}*/\n${read(file).replace(/\/\/# sourceMappingURL.*/, '')}`;
  writeModule('preact', copied('dist/preact.mjs'), "export * from 'preact';\n");
  const hooks = copied('hooks/dist/hooks.mjs').replace(/from ?"preact"/, 'from"./preact.js"');
  writeModule('preact-hooks', hooks, "export * from 'preact/hooks';\n");
}
