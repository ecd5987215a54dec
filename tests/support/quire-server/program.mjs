// The real quire-server, and a client for it that holds every reply to the OpenAPI file.

import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import Ajv from 'ajv/dist/2020.js';
import { serverProgram } from '../../../scripts/services.mjs';
import { launch, until } from './processes.mjs';

export const PROGRAM = process.env.QUIRE_TEST_PROGRAM ?? serverProgram('debug');

/** Runs a command that ends. */
export async function command(args, env = {}) {
  const running = launch(PROGRAM, args, { env });
  const code = await running.ended;
  return { code, stdout: running.stdout, stderr: running.stderr };
}

let described;

async function assertDescribed(origin, method, path, { status, body }) {
  described ??= await fetch(`${origin}/api/openapi.json`)
    .then((response) => response.json())
    .then((api) => ({ api, ajv: new Ajv({ strict: false, validateFormats: false }).addSchema(api, 'api') }));
  const fits = (pattern) => new RegExp(`^${pattern.replace(/\{\w+\}/g, '[^/]+')}(\\?|$)`).test(path);
  const pattern = Object.keys(described.api.paths).find(fits);
  const responses = described.api.paths[pattern]?.[method.toLowerCase()]?.responses;
  if (!responses) return assert.ok(status >= 400, `${method} ${path} is not in the OpenAPI file`);
  const reference = responses[status < 400 ? status : 'default'].content?.['application/json']?.schema.$ref;
  if (reference) assert.ok(described.ajv.validate(`api${reference}`, body), described.ajv.errorsText());
}

/** `wrap` gives the command and arguments that run the program. */
export async function startServer(env, { port = 0, token, wrap = (...line) => line } = {}) {
  const [program, ...args] = wrap(PROGRAM, 'serve', '--listen', `127.0.0.1:${port}`);
  const running = launch(program, args, { env });
  const origin = await until('the server', () => {
    assert.ok(!running.hasEnded, running.stderr);
    // The line that follows has the set-up link, and may arrive later.
    return /Listening on (\S+)\/\n.+\n/.exec(running.stdout)?.[1];
  });
  const server = { running, origin, stop: running.stop, token: token ?? (await command(['token'], env)).stdout.trim() };

  /** An object is sent as JSON. Gives `{status, headers, body}`. */
  server.request = async (method, path, body, headers = {}) => {
    const isJson = body?.constructor === Object || Array.isArray(body);
    const response = await fetch(origin + path, {
      method,
      body: isJson ? JSON.stringify(body) : body,
      headers: { ...(isJson && { 'Content-Type': 'application/json' }), ...headers },
      redirect: 'manual',
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const hasJson = response.headers.get('Content-Type') === 'application/json';
    const reply = { status: response.status, headers: response.headers, bytes };
    reply.body = hasJson ? JSON.parse(bytes) : bytes.toString();
    if (hasJson && /^\/api\/(?!openapi)/.test(path)) await assertDescribed(origin, method, path, reply);
    return reply;
  };
  server.tryAdmin = (method, path, body, headers) =>
    server.request(method, `/api/admin${path}`, body, { Authorization: `Bearer ${server.token}`, ...headers });
  /** Gives the body of a reply that must be a success. */
  server.admin = async (...request) => {
    const { status, body } = await server.tryAdmin(...request);
    assert.ok(status < 300, `${request[0]} ${request[1]}: ${status} ${JSON.stringify(body)}`);
    return body;
  };
  server.publish = (schema, alias = 'test') => server.admin('PUT', `/forms/${alias}`, schema);
  server.configure = (settings, alias = 'test') => server.admin('PATCH', `/forms/${alias}`, { settings });
  server.post = (body, headers, alias = 'test') => server.request('POST', `/api/forms/${alias}/submit`, body, headers);
  /** Posts answers that must be taken. `files` are `[field, File]`. */
  server.submit = async (values, { files, alias, ...rest } = {}) => {
    const { status, body } = await server.post(submission(values, rest, files), {}, alias);
    assert.equal(status, 200, JSON.stringify(body));
    return body;
  };
  server.entries = async (query = '', alias = 'test') =>
    (await server.admin('GET', `/forms/${alias}/entries?${query}`)).entries;
  /** Oldest first. */
  server.deliveries = async () => (await server.admin('GET', '/deliveries?take=1000')).deliveries.reverse();
  server.settled = async (seconds) => {
    await until('deliveries to end', async () => (await server.admin('GET', '/status')).pending === 0, seconds);
    return server.deliveries();
  };
  return server;
}

export function submission(values, rest = {}, files = undefined) {
  const body = { submissionId: randomUUID(), values, ...rest };
  if (!files) return body;
  const parts = new FormData();
  parts.append('submission', JSON.stringify(body));
  for (const [field, file] of files) parts.append(field, file);
  return parts;
}
