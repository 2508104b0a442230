import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder-with';
import { ROOT } from './scratch-project';

const SHAPE = `
  export interface Options { size?: number }
  interface Secret { key: string }
  export class Base { move(by: number) { return by > 0; } }
  /** A comment. */
  export class Shape extends Base {
    private hidden?: Secret;
    /** @internal */ inner?: Secret;
    draw(options: Options): void {}
  }`;

const command = (flag: string) => `module.exports = { usage: 'toy go', flags: { ${flag}: {} } };`;

test('the report holds the public API alone, and the check shows what differs', () => {
  const root = folderWith({
    'package.json': JSON.stringify({ name: 'toy', exports: { '.': { types: './dist/a.d.ts' } } }),
    'tsconfig.build.json': JSON.stringify({
      compilerOptions: {
        outDir: 'dist',
        declaration: true,
        stripInternal: true,
        lib: ['ES5'],
        types: [],
      },
    }),
    'a.ts': "export * from './shape';",
    'shape.ts': SHAPE,
    'tools/commands/go.js': command('fast'),
  });
  const script = join(ROOT, 'tools/checks/api-report.js');
  const check = (...flags: string[]) =>
    spawnSync(process.execPath, [script, root, ...flags], { encoding: 'utf8' });

  expect(check('--write').status).toBe(0);
  const report = readFileSync(join(root, 'api/toy.md'), 'utf8');
  expect(report).toMatch(/export class Shape[^}]*move\(by: number\): boolean;/);
  expect(report).toContain('size?: number;');
  expect(report).not.toMatch(/hidden|inner|Secret|A comment/);
  expect(check().status).toBe(0);

  writeFileSync(
    join(root, 'shape.ts'),
    SHAPE.replace('size?', 'size').replace('export class Base', 'class Base'),
  );
  writeFileSync(join(root, 'tools/commands/go.js'), command('quick'));
  const { status, stdout } = check();
  expect(status).toBe(1);
  expect(stdout).toContain('-  size?: number;\n+  size: number;');
  expect(stdout).toContain('-  --fast\n+  --quick');
  expect(stdout).toContain('Export or inline the types that api/toy.md lists');
}, 60_000);
