import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Image } from 'inkframe';
import { expect, test } from 'vitest';
import { ROOT, run, scratchProject } from './scratch-project';

function succeed(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = run(program, args, { cwd, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function expectHello(file: string) {
  const { width, height, data } = Image.load(file).convert('rgba8');
  expect([width, height]).toEqual([640, 360]);
  const shades = new Set(data.filter((_, i) => i % 4 === 1));
  expect(shades.size, 'the shades of antialiased text').toBeGreaterThan(10);
}

test('with no display, npm start saves a screenshot and prints its path', () => {
  const stdout = succeed(ROOT, ['npm', 'start', '--', 'hello'], { DISPLAY: undefined });
  expectHello(/^Saved (.*)$/m.exec(stdout)![1]);
});

test('ts-node runs a sample of the checkout', () => {
  const file = join(scratchProject(), 'hello.png');
  const env = { INKFRAME_FRAMES: '1', INKFRAME_SCREENSHOT: file };
  succeed(ROOT, ['npx', 'ts-node', 'samples/hello.ts'], env);
  expectHello(file);
});

test('the tarball works in an empty folder', { timeout: 480_000 }, () => {
  const cwd = scratchProject({
    'package.json': '{}',
    'hello.ts': readFileSync(join(ROOT, 'samples/hello.ts')),
    'named.mts': `import { Font } from 'inkframe';
      import { Font as TextFont, TextBlock } from 'inkframe/text';
      console.log(String(Font === TextFont), new TextBlock({ font: Font.default() }).write('a').lines.length + '');`,
    'classic.ts': "import { Font } from 'inkframe/text';\nFont.default()[Symbol.dispose]();",
  });
  succeed(ROOT, ['npm', 'pack', '--pack-destination', cwd]);
  const tarball = readdirSync(cwd).find((file) => file.endsWith('.tgz'));
  succeed(cwd, ['npm', 'install', '--ignore-scripts', '--prefer-offline', `./${tarball}`]);
  // As npm does when their install scripts fail.
  rmSync(join(cwd, 'node_modules/@kmamal'), { recursive: true });

  const flags = ['--headless', '--frames', '2', '--screenshot', 'run.png'];
  succeed(cwd, ['npx', 'inkframe', 'run', 'hello.ts', ...flags]);
  expectHello(join(cwd, 'run.png'));

  succeed(cwd, ['npx', 'ts-node', 'hello.ts'], {
    INKFRAME_FRAMES: '2',
    INKFRAME_SCREENSHOT: 'ts.png',
  });
  expectHello(join(cwd, 'ts.png'));

  expect(succeed(cwd, ['npx', 'inkframe', 'run', 'named.mts'])).toBe('true 1\n');
  // Without skipLibCheck, so that every published declaration is checked too.
  succeed(cwd, [
    'npx',
    'tsc',
    '--noEmit',
    '--strict',
    '--target',
    'es2021',
    '--lib',
    'es2021',
    '--module',
    'commonjs',
    'hello.ts',
    'classic.ts',
  ]);
});
