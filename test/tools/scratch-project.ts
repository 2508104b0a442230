import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'tools/inkframe.js');

/** A folder with these files, removed when the test ends. */
export function scratchProject(files: Record<string, string | Buffer> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inkframe test ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: name.startsWith('bin/') ? 0o755 : 0o644 });
  }
}

/** Runs a program to its end. `env` adds to the test's own variables. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...process.env, FORCE_COLOR: undefined, ...options.env };
  return spawnSync(program, args, { timeout: 240_000, ...options, env, encoding: 'utf8' });
}

export function inkframe(args: string[], options: SpawnSyncOptions = {}) {
  return run(process.execPath, [CLI, ...args], options);
}
