import { createRequire } from 'node:module';
import { isAbsolute, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { inkframe, scratchProject } from './scratch-project';

const { resolveAlias } = createRequire(import.meta.url)('../../tools/run/aliases.js');

const FILES = {
  'package.json': JSON.stringify({
    imports: {
      '#lib': './src/lib/index.js',
      '#lib/*': './src/lib/*.ts',
      '#lib/secret/*': null,
      '#built/*.js': './dist/lib/*.js',
      '#side': { types: './types.d.ts', browser: './no.js', import: './i.ts', default: './r.ts' },
      '#zip': 'zip',
    },
  }),
  'tsconfig.json': '\ufeff{ // A comment.\r\n"extends": "./config/base", }',
  'config/base.json': JSON.stringify({
    compilerOptions: {
      rootDir: '../src',
      outDir: '../dist',
      paths: {
        '@/*': ['../missing/*', '..\\src\\*'],
        '@/deep/*': ['../src/lib/*'],
        lib: ['../src/lib'],
        zip: ['../types.d.ts'],
        '*': ['../node_modules/*', '../src/*'],
      },
    },
  }),
  'src/lib/index.ts': 'export const one: number = 1;',
  'src/lib/two.ts': 'export const two: number = 2;',
  'src/lib/secret/key.ts': '',
  'src/data.json': '3',
  'src/fs.ts': '',
  'dist/lib/two.js': 'throw new Error("stale");',
  'i.ts': 'export default "import";',
  'r.ts': 'export default "require";',
  'types.d.ts': '',
  'node_modules/zip/index.js': 'exports.zip = "zip";',
};

test('an alias leads to a file, to a package, or nowhere', () => {
  const folder = scratchProject(FILES);
  const resolve = (request: string, from = 'src/main.ts') => {
    const found = resolveAlias(request, join(folder, from), 'commonjs');
    return found && isAbsolute(found) ? relative(folder, found).replaceAll('\\', '/') : found;
  };
  const expected = {
    '#lib': 'src/lib/index.ts',
    '#lib/two': 'src/lib/two.ts',
    '#built/two.js': 'src/lib/two.ts',
    '#side': 'r.ts',
    '#zip': 'zip',
    '@/lib/two.js': 'src/lib/two.ts',
    '@/deep/two': 'src/lib/two.ts',
    '@/data.json': 'src/data.json',
    lib: 'src/lib/index.ts',
  };
  for (const [request, file] of Object.entries(expected)) expect(resolve(request)).toBe(file);
  for (const request of ['#lib/secret/key', '#lib/none', '#none', '@/none', 'zip', 'fs', './lib'])
    expect(resolve(request), request).toBeUndefined();
  expect(resolve('lib', 'node_modules/zip/index.js')).toBeUndefined();
});

test('baseUrl finds a file, but hides no package', () => {
  const folder = scratchProject({
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }',
    'src/hero.ts': '',
    'src/zip.ts': '',
    'node_modules/zip/index.js': '',
  });
  const from = join(folder, 'main.ts');
  expect(resolveAlias('hero', from, 'module')).toBe(join(folder, 'src/hero.ts'));
  expect(resolveAlias('zip', from, 'module')).toBeUndefined();
});

test('a broken tsconfig.json stops TypeScript only', () => {
  const folder = scratchProject({ 'tsconfig.json': '{ "extends": "./gone.json" }' });
  expect(resolveAlias('zip', join(folder, 'main.js'), 'module')).toBeUndefined();
  expect(() => resolveAlias('zip', join(folder, 'main.ts'), 'module')).toThrow('gone.json');
});

test.each([
  ['main.ts', 'require'],
  ['main.mts', 'import'],
])('%s runs with its aliases', (main, side) => {
  const cwd = scratchProject({
    ...FILES,
    [main]: `import { one } from '#lib';
      import { two } from '@/lib/two';
      import side from '#side';
      import { zip } from '#zip';
      console.log([one, two, side, zip].join());`,
  });
  const { stdout, stderr } = inkframe(['run', main], { cwd });
  expect([stdout, stderr]).toEqual([`1,2,${side},zip\n`, '']);
});
