// Where a server keeps its data: SQLite and a folder, or a real PostgreSQL and MinIO on loopback.

import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findMinio, findPostgres } from '../../../scripts/services.mjs';
import { freePort, launch, temporaryFolder, until } from './processes.mjs';

const output = (command, args, options) => execFileSync(command, args, { encoding: 'utf8', ...options }).trim();
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

export function onSqlite(folder = temporaryFolder()) {
  return {
    folder,
    env: { QUIRE_DATA: folder },
    query: (sql) => output('sqlite3', ['-cmd', '.timeout 10000', join(folder, 'quire.db'), sql]),
    fileIds: () => namesIn(join(folder, 'files')),
  };
}

export async function startPostgres() {
  // It refuses to run as root, and another user may not reach root's own temporary folder.
  const [folder, port] = [temporaryFolder('/tmp'), await freePort()];
  const id = (flag) => Number(output('id', [flag, 'nobody']));
  const asUser = { cwd: folder, ...(process.getuid() === 0 && { uid: id('-u'), gid: id('-g') }) };
  if (asUser.uid) chownSync(folder, asUser.uid, asUser.gid);
  const setup = ['-D', 'data', '-U', 'quire', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  output(findPostgres('initdb'), setup, asUser);
  const url = (name) => `postgres://quire@127.0.0.1:${port}/${name}`;
  const query = (name, sql) => output(findPostgres('psql'), ['-XAtq', url(name), '-c', sql]);
  let [running, count] = [undefined, 0];
  const postgres = {
    async start() {
      const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
      running = launch(findPostgres('postgres'), flags, asUser, 'SIGQUIT');
      await until('PostgreSQL', () => running.stderr.includes('ready to accept connections'));
    },
    /** As if it had crashed: it recovers from its log at the next start. */
    stop: () => running.stop('SIGQUIT'),
    createDatabase() {
      const name = `test${++count}`;
      query('postgres', `CREATE DATABASE ${name}`);
      return { url: url(name), query: (sql) => query(name, sql) };
    },
  };
  await postgres.start();
  return postgres;
}

export async function startS3() {
  const [folder, port, console] = [temporaryFolder(), await freePort(), await freePort()];
  const [endpoint, user, password] = [`http://127.0.0.1:${port}`, 'quire', 'a-secret-for-s3'];
  const bucket = join(folder, 'data/uploads');
  mkdirSync(bucket, { recursive: true });
  const quiet = { MINIO_UPDATE: 'off', MINIO_CALLHOME_ENABLE: 'off', MINIO_BROWSER: 'off', HOME: folder };
  const flags = ['--address', `127.0.0.1:${port}`, '--console-address', `127.0.0.1:${console}`];
  let [running, count] = [undefined, 0];
  const s3 = {
    async start() {
      const env = { ...quiet, MINIO_ROOT_USER: user, MINIO_ROOT_PASSWORD: password };
      running = launch(findMinio(), ['server', join(folder, 'data'), ...flags], { env });
      await until('MinIO', async () => (await fetch(`${endpoint}/minio/health/cluster`).catch(() => ({}))).ok);
    },
    stop: () => running.stop('SIGKILL'),
    createPrefix() {
      const prefix = `test${++count}`;
      const access = { AWS_ENDPOINT_URL: endpoint, AWS_ACCESS_KEY_ID: user, AWS_SECRET_ACCESS_KEY: password };
      return {
        env: { QUIRE_FILES: `s3://uploads/${prefix}`, ...access },
        fileIds: () => namesIn(join(bucket, prefix)),
      };
    },
  };
  await s3.start();
  return s3;
}

export function onPostgres({ postgres, s3 }) {
  const [{ url, query }, { env, fileIds }] = [postgres.createDatabase(), s3.createPrefix()];
  return { env: { QUIRE_DATABASE: url, ...env }, query, fileIds };
}

/** Copies the entry whose submission id is `first`, in SQL, under ids that sort before it. */
export function growTo(count, store) {
  const from = Number(store.query('SELECT COUNT(*) FROM entries'));
  const columns = `form_id, revision, submitted_utc, locale, utc_offset, spam, automated, status, tags, lists, files,
    first_events, hidden_fields, answers, words`;
  const id = `'00000000-0000-7000-8000-' || (100000000000 + n)`;
  store.query(`WITH RECURSIVE numbers (n) AS (SELECT ${from} UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count - 1})
    INSERT INTO entries (id, submission_id, fingerprint, ${columns}) SELECT ${id}, ${id}, ${id}, ${columns}
    FROM numbers, (SELECT * FROM entries WHERE submission_id = 'first') AS first; ANALYZE`);
}
