import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { Saves } from '../../src/saves/saves';
import { folderWith } from '../support/folder-with';

const SIZE = 2_000_000;
const WRITER = `
  const slot = new (require('./saves/saves').Saves)(process.argv[2]).slot('a');
  for (let n = slot.load().n + 1; ; n++) slot.save({ n, text: String(n % 10).repeat(${SIZE}) });`;

/** Compiled once, since starting ts-node for each kill would take seconds. */
function compileWriter() {
  const files = { 'writer.js': WRITER };
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  for (const part of ['core', 'saves']) {
    const folder = fileURLToPath(new URL(`../../src/${part}`, import.meta.url));
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.ts'))) {
      const source = readFileSync(join(folder, name), 'utf8');
      files[`${part}/${name.replace(/ts$/, 'js')}`] = ts.transpile(source, compilerOptions);
    }
  }
  return join(folderWith(files), 'writer.js');
}

test(
  'SIGKILL during a write leaves the old or the new save, whole',
  { timeout: 60_000 },
  async () => {
    const writer = compileWriter();
    const folder = folderWith({});
    const slot = new Saves(folder).slot<{ n: number; text: string }>('a');
    slot.save({ n: 0, text: '0'.repeat(SIZE) });
    // A temporary file that is left behind proves that a kill fell inside a write.
    const interrupted = () => readdirSync(folder).length - 1;
    for (let round = 0; round < 6 || interrupted() < 2; round++) {
      const child = spawn(process.execPath, [writer, folder], { stdio: 'inherit' });
      onTestFinished(() => void child.kill('SIGKILL'));
      let events = round % 6;
      const watcher = watch(folder, () => events-- === 0 && child.kill('SIGKILL'));
      const [, signal] = await once(child, 'exit');
      watcher.close();
      expect(signal).toBe('SIGKILL');
      const { n, text } = slot.load()!;
      expect(text === String(n % 10).repeat(SIZE)).toBe(true);
    }
  },
);
