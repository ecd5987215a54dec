// quire-server under load, beside a handler that only inserts, and with a million entries.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildServer, ensureServices } from '../scripts/services.mjs';
import { onPath } from '../scripts/shell.mjs';
import { aptInstall } from '../scripts/toolchain.mjs';
import { example } from '../tests/support/files.mjs';
import { launch, temporaryFolder, until } from '../tests/support/quire-server/processes.mjs';
import { growTo, onSqlite, startPostgres } from '../tests/support/quire-server/stores.mjs';
import { backOfficeHeading, timeBackOffice } from './back-office.mjs';
import { heading, row } from './table.mjs';

const [CONNECTIONS, SECONDS, ROUNDS, MILLION] = [64, 8, 3, 1_000_000];
const VALUES = {
  name: 'Jane Smith',
  email: 'jane@example.com',
  type: 'Business',
  company: 'Acme',
  topic: 'Sales',
  message: 'I would like to hear more about your plan for larger teams.',
  consent: true,
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const peakMb = ({ pid }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

/** Gives how many posts were acknowledged. Each has an id of its own. */
async function load(url, round) {
  const script = join(temporaryFolder(), 'post.lua');
  const body = JSON.stringify({ submissionId: `${round}-%d`, values: VALUES });
  const request = `wrk.format("POST", nil, {["Content-Type"] = "application/json"}, string.format([[${body}]], count))`;
  writeFileSync(script, `count = 0\nfunction request() count = count + 1; return ${request} end`);
  const wrk = launch('wrk', ['-t1', `-c${CONNECTIONS}`, `-d${SECONDS}`, '--timeout', '10', '-s', script, url]);
  await wrk.ended;
  assert.doesNotMatch(wrk.stdout, /Non-2xx|Socket errors/);
  return Number(/(\d+) requests in/.exec(wrk.stdout)[1]);
}

async function throughput(name, store, { program, startServer }) {
  const server = await startServer(store.env);
  await server.publish(example('contact'));
  const database = store.url ?? `sqlite:${join(temporaryFolder(), 'bare.db')}?mode=rwc`;
  const bare = launch(join(dirname(program), 'examples/bare'), [database]);
  const bareUrl = await until('the bare handler', () => bare.stdout.trim());
  const [ours, theirs] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    theirs.push(await load(bareUrl, round));
    ours.push(await load(`${server.origin}/api/forms/test/submit`, round));
  }
  assert.ok(Number(store.query('SELECT COUNT(*) FROM entries')) >= ours.reduce((sum, count) => sum + count));
  row(name, median(ours) / SECONDS, median(theirs) / SECONDS, median(ours) / median(theirs), peakMb(server.running));
  await Promise.all([server.stop(), bare.stop()]);
}

async function timed(server, path) {
  const start = performance.now();
  const response = await fetch(`${server.origin}/api/admin/forms/test/${path}`, {
    headers: { Authorization: `Bearer ${server.token}` },
  });
  assert.equal(response.status, 200);
  await response.body.pipeTo(new WritableStream());
  return performance.now() - start;
}

async function withFirstEntry(store, startServer) {
  const server = await startServer(store.env);
  await server.publish(example('contact'));
  await server.submit(VALUES, { submissionId: 'first' });
  return server;
}

async function atScale(name, store, { startServer }) {
  await (await withFirstEntry(store, startServer)).stop();
  for (const count of [MILLION / 10, MILLION]) {
    growTo(count, store);
    const cells = [];
    for (const path of [
      'entries?take=100',
      `entries?take=100&after=00000000-0000-7000-8000-100000001000`,
      'entries?q=absent',
    ]) {
      const [server, times] = [await startServer(store.env), []];
      for (let round = 0; round < 5; round++) times.push(await timed(server, path));
      cells.push(median(times));
      await server.stop();
    }
    for (const path of ['entries.csv', 'entries.xlsx']) {
      const server = await startServer(store.env);
      cells.push((await timed(server, path)) / 1000, peakMb(server.running));
      await server.stop();
    }
    row(name, count, ...cells);
  }
}

async function onEachDatabase(measure) {
  ensureServices();
  if (!onPath('wrk')) aptInstall(['wrk'], 'Install wrk.');
  const program = (process.env.QUIRE_TEST_PROGRAM = buildServer('release', ['--bins', '--examples']));
  const tools = { program, ...(await import('../tests/support/quire-server/program.mjs')) };
  await measure('SQLite', onSqlite(), tools);
  const postgres = await startPostgres();
  const { url, query } = postgres.createDatabase();
  await measure('PostgreSQL', { url, query, env: { QUIRE_DATABASE: url, QUIRE_DATA: temporaryFolder() } }, tools);
  await postgres.stop();
}

export const QUIRE_SERVER_SECTIONS = {
  submissions() {
    heading('Database', 'submissions a second', 'bare inserts a second', 'ratio', 'peak MB');
    return onEachDatabase(throughput);
  },
  office() {
    backOfficeHeading();
    return onEachDatabase(async (name, store, { startServer }) => {
      const server = await withFirstEntry(store, startServer);
      await timeBackOffice(name, store, server);
      await server.stop();
    });
  },
  entries() {
    heading(
      'Database',
      'entries',
      'first page, ms',
      'last page, ms',
      'search with no match, ms',
      'CSV, s',
      'peak MB',
      'XLSX, s',
      'peak MB',
    );
    return onEachDatabase(atScale);
  },
};
