import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout.trim();
}

/** An empty project outside the checkout, which is removed after the file's tests. */
export function newProject() {
  const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

/** Installs the built package, as `npm pack` packs it. Returns the tarball's path. */
export function installPacked(project, ...others) {
  const tarball = join(project, run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', project).split('\n').at(-1));
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', tarball, ...others);
  return tarball;
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder on the loopback address, and gives `use` a Chromium page, the origin, and the page's errors so far. */
export async function inChromium(folder, headers, use) {
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, 'http://localhost').pathname);
    if (!extname(file) || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { 'Content-Type': `${TYPES[extname(file)]}; charset=utf-8`, ...headers }).end(readFileSync(file));
  });
  const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(delimiter).map((path) => join(path, 'chromium')).find(existsSync);
  if (!executablePath) throw new Error('these tests need chromium on the path, or in the variable CHROMIUM');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } }), errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page, `http://127.0.0.1:${server.address().port}`, errors);
  } finally {
    await browser.close();
    server.close();
  }
}
