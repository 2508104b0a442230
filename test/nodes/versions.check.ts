import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Image } from '../../src/image/image';
import { DEBUGGED_GAME, runInspected } from '../support/debugger';
import { CLI, ROOT, run, scratchProject, writeFiles } from '../tools/scratch-project';
import { BUILD, VERSIONS, nodeProgram } from './set-up';

const MODERN = {
  'node_modules/modern/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/modern/index.js': 'export const modern = "modern";',
};

/** Node's own type stripping would refuse the enums and the parameter property. */
const game = (type: string) => ({
  ...MODERN,
  'package.json': JSON.stringify({ type, imports: { '#lib/*': './lib/*.js' } }),
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  'node_modules/inkframe/package.json': '{ "main": "index.js" }',
  'node_modules/inkframe/index.js': `module.exports = require(${JSON.stringify(join(BUILD, 'src/index.js'))});`,
  'lib/a.ts': 'export enum A { One = 1 }',
  'lib/b.ts': 'export class B { constructor(readonly two = 2) {} }',
  'lib/c.cts': 'enum C { Three = 3 }\nexport = { three: C.Three };',
  'lib/d.mts': 'export enum D { Four = 4 }',
  'hello.ts': readFileSync(join(ROOT, 'samples/hello.ts')),
  'main.ts': `import { modern } from 'modern';
    import { A } from '#lib/a';
    import { B } from '@/b';
    import c from './lib/c.cjs';
    import { D } from './lib/d.mjs';
    import './hello';
    const line = /main\\.ts:(\\d+)/.exec(new Error().stack!)![1];
    console.log([process.versions.node, modern, A.One, new B().two, c.three, D.Four, line].join());`,
});

const hello = Image.load(join(ROOT, 'test/samples/reference/hello.png'));

describe.runIf(process.platform === 'linux').each(VERSIONS)('on Node %s', (version) => {
  const node = nodeProgram(version);

  test.each(['commonjs', 'module'])('a %s game draws hello, with no warning', (type) => {
    const cwd = scratchProject(game(type));
    const args = [CLI, 'run', 'main.ts', '--frames', '2', '--screenshot', 'shot.png'];
    const { stdout, stderr } = run(node, args, { cwd, env: { INKFRAME_BUILD: BUILD } });
    const shot = join(cwd, 'shot.png');
    expect([stdout, stderr]).toEqual([`${version},modern,1,2,3,4,7\n`, `Saved ${shot}\n`]);
    const { data } = Image.load(shot);
    expect(data.length).toBe(hello.data.length);
    expect(data.filter((value, i) => Math.abs(value - hello.data[i]) > 8)).toHaveLength(0);
  });

  test('a watched game is debugged, shut down and run again', async () => {
    const source = `${DEBUGGED_GAME}\nprocess.on('SIGTERM', () => (console.log('goodbye'), process.exit()));`;
    const cwd = scratchProject({ 'game.mts': source });
    const file = join(cwd, 'game.mts');
    const watched = runInspected(['game.mts', '--watch', '--inspect-brk=0'], { cwd, node });
    expect(await (await watched.attach())(file, { waits: true })).toBe(42);
    writeFiles(cwd, { 'game.mts': source.replace('6 * 7', '43') });
    await watched.hear(/goodbye/);
    expect(await (await watched.attach())(file, { waits: true })).toBe(43);
  });

  test("plain ts-node runs an ESM-only package under the template's tsconfig.json", () => {
    const cwd = scratchProject({
      ...MODERN,
      'package.json': '{}',
      'tsconfig.json': readFileSync(join(ROOT, 'template/tsconfig.json')),
      'main.ts':
        "import { modern } from 'modern';\nenum A { One = 1 }\nconsole.log(modern + A.One);",
    });
    const tsNode = join(ROOT, 'node_modules/ts-node/dist/bin-transpile.js');
    const { stdout, stderr } = run(node, [tsNode, 'main.ts'], { cwd });
    expect(stdout, stderr).toBe('modern1\n');
  });

  test('a package.json in Windows-1251 gets a message that names the cause', () => {
    const manifest = Buffer.from('{ "inkframe": { "name": "\xa8\xe6" } }', 'latin1');
    const cwd = scratchProject({ ...game('commonjs'), 'package.json': manifest });
    const args = [CLI, 'run', 'hello.ts', '--frames', '1'];
    const { stderr } = run(node, args, { cwd, env: { INKFRAME_BUILD: BUILD } });
    expect(stderr).toMatch(/package\.json.* is not UTF-8.*Windows-1251/);
  });
});
