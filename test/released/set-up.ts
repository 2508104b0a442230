import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { node, PROJECT, RELEASE, ROOT } from './project';

const require = createRequire(import.meta.url);
const TSC = require.resolve('typescript/bin/tsc');

const FROM_HISTORY = ['README.md', 'api', 'docs', 'samples', 'template', 'test/samples'];
const BLOCK = /^([ \t]*)(`{3,})(?:ts|typescript)\b.*\r?\n([^]*?)^\1\2/gm;

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    lib: ['ES2023', 'ESNext.Disposable'],
    module: 'Node16',
    moduleDetection: 'force',
    types: ['node'],
    strict: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    skipLibCheck: true,
  },
  include: ['manual', 'samples', 'template/src', 'template/test'],
};

function extractRelease() {
  const file = join(PROJECT, 'release.tar');
  try {
    execFileSync('git', ['archive', '--output', file, RELEASE, ...FROM_HISTORY], { cwd: ROOT });
  } catch (cause) {
    const remedy = 'In a shallow clone, run `git fetch --unshallow`.';
    throw new Error(`Cannot read commit ${RELEASE}. ${remedy}`, { cause });
  }
  require('tar').extract({ file, cwd: PROJECT, sync: true });
}

/** The third block of docs/text.md becomes manual/text-3.ts. */
function extractManual() {
  mkdirSync(join(PROJECT, 'manual'));
  const pages = readdirSync(join(PROJECT, 'docs')).filter((file) => file.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((file) => `docs/${file}`)]) {
    const blocks = [...readFileSync(join(PROJECT, page), 'utf8').matchAll(BLOCK)];
    for (const [i, [, , , code]] of blocks.entries()) {
      // A test must not call on whatever has the lobby's usual port.
      const local = code.replace("'ws://127.0.0.1:7420'", 'process.env.LOBBY_URL!');
      writeFileSync(join(PROJECT, 'manual', `${basename(page, '.md')}-${i + 1}.ts`), local);
    }
  }
}

/** Lays the package out as npm would. `npm run typecheck` checks the source's own types. */
async function install() {
  const installed = join(PROJECT, 'node_modules/inkframe');
  for (const file of ['package.json', 'tools', 'platform/addons-location.js']) {
    cpSync(join(ROOT, file), join(installed, file), { recursive: true });
  }
  const dist = join(installed, 'dist');
  const [declared] = await Promise.all([
    node([TSC, '--project', 'tsconfig.build.json', '--noCheck', '--outDir', dist], ROOT),
    require('../../tools/bundle.js').bundle(dist),
  ]);
  if (declared.code !== 0) throw new Error(`Cannot write the declarations:\n${declared.stdout}`);
}

export default async function setUp() {
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(PROJECT, { recursive: true });
  extractRelease();
  extractManual();
  cpSync(join(import.meta.dirname, 'stored'), join(PROJECT, 'stored'), { recursive: true });
  for (const folder of ['.', 'manual', 'template']) {
    writeFileSync(join(PROJECT, folder, 'package.json'), '{ "name": "released" }');
  }
  writeFileSync(join(PROJECT, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  await install();
  // Each program's JavaScript is written beside it, whether or not it has type errors.
  const compiled = await node([TSC, '--pretty', 'false'], PROJECT);
  writeFileSync(join(PROJECT, 'compiled.json'), JSON.stringify(compiled));
}
