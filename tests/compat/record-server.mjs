// Writes the fixture of a new database format, by running the present server: `node tests/compat/record-server.mjs 2`.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../support/files.mjs';
import { command, startServer } from '../support/quire-server/program.mjs';
import { onSqlite } from '../support/quire-server/stores.mjs';

const folder = inProject(`tests/cases/server-v${Number(process.argv[2])}`);
mkdirSync(folder);
const store = onSqlite();
const server = await startServer(store.env);
const login = { email: 'admin@example.com', password: 'only for this fixture' };
await server.admin('POST', '/users', { ...login, name: 'Admin', role: 'administrator' });
await server.admin('PUT', '/templates/brand', { html: '<div>{body}</div>' });
const filter = { field: 'name', op: 'equals', value: 'Nobody' };
const settings = { url: 'https://crm.example.com/' };
await server.admin('POST', '/destinations', { name: 'crm', type: 'webhook', settings, filter, automatic: true });
const fields = [
  { alias: 'name', label: 'Name' },
  { alias: 'cv', type: 'file' },
];
const actions = [
  { type: 'add_tag', value: 'new' },
  { type: 'assign', value: login.email },
];
await server.publish({ fields });
await server.publish({
  fields,
  rules: [{ actions }],
  workflows: [{ type: 'email', to: login.email, template: 'brand' }],
});
const { id: folderId } = await server.admin('POST', '/folders', { name: 'Jobs' });
await server.admin('PATCH', '/forms/test', {
  folderId,
  settings: { allowedOrigins: ['https://example.com'], lists: ['All'] },
});
await server.submit({ name: 'Zoë' }, { revision: 1, files: [['cv', new File(['My CV'], 'cv.txt')]] });
await server.submit({ name: 'Spam' }, { signals: { honeypot: 'x' } });

await server.admin(
  'PUT',
  '/forms/test/draft',
  { fields: fields.slice(1) },
  { 'If-Match': (await server.admin('GET', '/forms/test/draft')).version },
);
await server.admin('PUT', '/forms/new/draft', { name: 'New', fields: [] }, { 'If-None-Match': '*' });

const [entry] = await server.entries();
const paths = [
  ...['/users', '/tokens', '/folders', '/templates', '/destinations', '/deliveries', '/forms/new/draft'],
  ...['', '/draft', '/revisions', '/revisions/1', '/entries?spam=true'].map((end) => `/forms/test${end}`),
  ...['', `/files/${entry.files[0].id}`].map((end) => `/entries/${entry.id}${end}`),
];
const replies = {};
for (const path of paths) replies[path] = await server.admin('GET', path);
await server.stop();
writeFileSync(join(folder, 'expected.json'), `${JSON.stringify({ token: server.token, login, replies }, null, 1)}\n`);
await command(['backup', join(folder, 'backup.tar')], store.env);
execFileSync('tar', ['-czf', join(folder, 'data.tar.gz'), '--owner=0', '--group=0', '-C', store.folder, '.']);
