import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFile, writeFile } from '../../core/files';
import { MAX_JSON_BYTES } from '../../core/json';
import { Saves } from '../../saves/saves';

/** The bytes of each slot, in base64, by its name. A damaged save stays as damaged as it was. */
export type SaveFiles = Readonly<Record<string, string>>;

export function readSaveFiles(directory: string): SaveFiles {
  const saves = new Saves(directory);
  const read = (name: string): string =>
    readFile('save', saves.slot(name).path, MAX_JSON_BYTES).toString('base64');
  return Object.fromEntries(saves.list().map((name) => [name, read(name)]));
}

/** A save folder that lasts until `remove`, or until the process ends. */
export class TemporarySaves {
  readonly directory = mkdtempSync(join(tmpdir(), 'inkframe-saves-'));

  constructor(files: SaveFiles = {}) {
    process.once('exit', this.remove);
    const saves = new Saves(this.directory);
    for (const [name, data] of Object.entries(files)) {
      writeFile('save', saves.slot(name).path, Buffer.from(data, 'base64'));
    }
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.directory, { recursive: true, force: true });
  };
}
