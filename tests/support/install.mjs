import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { inProject, scratchFolder } from './files.mjs';

export const npm = (folder, ...args) => execFileSync('npm', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

/** Starts a server, and resolves once it prints its address. For one that prints none, `listening` is `{origin, says}`. */
export function startProcess(folder, command, args, env = {}, listening) {
  const child = spawn(command, args, { cwd: folder, detached: true, env: { ...process.env, NO_COLOR: '1', ...env } });
  const close = () => process.kill(-child.pid);
  return new Promise((resolve, reject) => {
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters((printed += chunk))) ?? [];
        if (origin) resolve({ origin, close });
        if (listening && printed.includes(listening.says)) resolve({ origin: listening.origin, close });
      });
    }
    child.on('exit', () => reject(new Error(printed)));
  });
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** An app outside the checkout, with the packed tarball and `packages` installed. */
export function appWith(files, packages = []) {
  const folder = scratchFolder();
  const tarball = npm(inProject('.'), 'pack', '--silent', '--pack-destination', folder).trim();
  writeFiles(folder, { 'package.json': '{ "private": true }', ...files });
  npm(folder, 'install', '--no-audit', '--no-fund', '--ignore-scripts', `./${tarball}`, ...packages);
  return folder;
}
