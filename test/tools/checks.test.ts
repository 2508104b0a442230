import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT, run, scratchProject } from './scratch-project';

/** The rules that fire on the first file of a project, under the real configuration. */
async function brokenRules(files: Record<string, string>) {
  const cwd = scratchProject(files);
  const eslint = new ESLint({ cwd, overrideConfigFile: join(ROOT, 'eslint.config.mjs') });
  const [result] = await eslint.lintFiles(Object.keys(files)[0]);
  return result.messages.map(({ ruleId }) => ruleId?.replace(/.*\//, ''));
}

test.each([
  ['src/graphics/a.ts', "import '../core/b';", []],
  ['src/core/a.ts', "import '../image/b';", ['direction']],
  ['src/text/font/a.ts', "export type { B } from '../../gpu/b';", ['direction']],
  ['src/text/render/a.ts', "import '../font/bitmap/b'; import '../limits';", []],
  ['src/text/font/bitmap/a.ts', "export type { B } from '../../shaping/b';", ['direction']],
  ['src/text/layout/a.ts', "import '../render/b';", ['direction']],
  ['src/text/render/a.ts', "import '../api/b';", ['direction']],
  ['src/text/unplaced/a.ts', "import '../font/b';", ['direction']],
  ['src/gpu/a.ts', "require('../text/b');", ['direction']],
  ['src/ui/a.ts', "void import('../app/b');", ['direction']],
  ['src/app/a.ts', "import '../index';", ['direction']],
  ['platform/a.ts', "import '../src/image/b';", ['direction']],
  ['src/unplaced/a.ts', "import '../core/b';", ['direction']],
  ['src/text/a.ts', "import '../../platform/fonts/freetype';", []],
  ['src/text/a.ts', "import '../../platform/sdl/window';", ['windowless']],
  ['platform/a.ts', "require('koffi');", []],
  ['src/gpu/a.ts', "require('koffi');", ['portable-packages']],
  ['samples/a.ts', "import 'inkframe/text'; import 'node:fs';", []],
  ['samples/a.ts', "import '../src/index';", ['public-imports']],
  ['samples/a.ts', "import 'inkframe/core';", ['public-imports']],
  ['src/core/a.ts', 'export const a: any = 1;', ['no-explicit-any']],
  ['src/core/a.ts', 'export function a() {}', ['explicit-function-return-type']],
])('%s: %s breaks %j', async (file, code, rules) => {
  expect(await brokenRules({ [file]: code })).toEqual(rules);
});

test('text may not reach the addons through another file', async () => {
  const files = {
    'src/text/a.ts': "import '../../platform/b';",
    'platform/b.ts': "import './addons';",
  };
  expect(await brokenRules(files)).toEqual(['windowless']);
});

test('a cycle is refused unless one of its imports is erased', async () => {
  const cycle = (last: string) => ({
    'src/core/a.ts': "import './b';",
    'src/core/b.ts': "export * from './c';",
    'src/core/c.ts': last,
  });
  expect(await brokenRules(cycle("import { A } from './a';"))).toEqual(['no-cycle']);
  expect(await brokenRules(cycle("import type { A } from './a';"))).toEqual([]);
});

test('in text, a cycle of types is refused too', async () => {
  const files = {
    'src/text/font/a.ts': "export type { B } from './b';",
    'src/text/font/b.ts': "import type { A } from './a';",
  };
  expect(await brokenRules(files)).toEqual(['no-cycle']);
});

test('each example of a page is compiled alone, and its errors are placed in the page', () => {
  const block = (code: string) => '```ts\n' + code + '\n```\n';
  const good = block("import { InkframeError } from 'inkframe';\nconst a = InkframeError;");
  const cwd = scratchProject({ 'page.md': `# Page\n${good}${block('a;')}` });
  const checker = join(ROOT, 'tools/checks/doc-examples.js');
  expect(run(process.execPath, [checker, 'page.md'], { cwd })).toMatchObject({
    status: 1,
    stdout: "page.md:7: Cannot find name 'a'.\nExamples: 2, errors: 1.\n",
  });
});
