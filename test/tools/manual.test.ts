import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder-with';
import { ROOT } from './scratch-project';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test('the link check finds missing pages, pictures and headings', () => {
  const cwd = folderWith({
    'a.md': [
      '[fine](b%20c.md#the-run-command) [far](https://example.com/x) `[code](no.md)`',
      '[page](no.md)',
      '![picture](no.png)',
      '[heading](b%20c.md#no)',
      '<img src="none.png">',
    ].join('\n\n'),
    'b c.md': '## The `run` command',
  });
  const args = [join(ROOT, 'tools/checks/doc-links.js'), 'a.md'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stdout.trim().split('\n')).toEqual([
    'a.md:3: "no.md": there is no such file.',
    'a.md:5: "no.png": there is no such file.',
    'a.md:7: "b%20c.md#no": there is no such heading.',
    'a.md:9: "none.png": there is no such file.',
    'Links: 5, broken: 4.',
  ]);
}, 30_000);

test('the gallery shows every sample', () => {
  const gallery = read('docs/gallery.md');
  const samples = readdirSync(join(ROOT, 'samples')).filter((file) => file.endsWith('.ts'));
  expect(samples.filter((file) => !gallery.includes(`(../samples/${file})`))).toEqual([]);
});

test('every error code has a remedy', () => {
  const page = read('docs/troubleshooting.md');
  const codes = [...read('src/core/errors.ts').matchAll(/\| '([\w-]+)'/g)].map(([, code]) => code);
  expect(codes).toContain('bad-data');
  expect(codes.filter((code) => !page.includes(`| \`${code}\``))).toEqual([]);
});
