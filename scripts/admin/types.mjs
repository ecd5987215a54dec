// The admin API's types, for the back office. With a server running: `node scripts/admin/types.mjs http://127.0.0.1:8090`.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from 'json-schema-to-typescript';
import { root } from '../shell.mjs';

export const TYPES_FILE = join(root, 'server/admin/api/types.d.ts');

/**
 * @param {string} key
 * @param {{ type?: unknown, properties?: unknown, additionalProperties?: unknown } | string | null} value
 */
function simplified(key, value) {
  // Beside a reference, a description would make a second type.
  if (typeof value === 'string') return key === 'description' ? undefined : value;
  const isAnyObject = value?.type === 'object' && !value.properties && !value.additionalProperties;
  return isAnyObject ? { tsType: 'object' } : value;
}

/** @param {string} origin */
export async function typesAt(origin) {
  const text = await (await fetch(`${origin}/api/openapi.json`)).text();
  const { components } = JSON.parse(text.replaceAll('#/components/schemas/', '#/definitions/'), simplified);
  const types = await compile({ type: 'object', definitions: components.schemas }, 'Api', {
    bannerComment: '// Made from /api/openapi.json by scripts/admin/types.mjs.',
    additionalProperties: false,
    unreachableDefinitions: true,
    style: { singleQuote: true, printWidth: 120 },
  });
  return types.replace(/\/\*\*[^]*?\*\/\n/g, '').replace('export interface Api {}\n', '');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TYPES_FILE, await typesAt(process.argv[2] ?? ''));
