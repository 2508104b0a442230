// The time from starting a process to its first frame, and its memory then, beside LÖVE's. The
// package is laid out as npm would install it, from the build that INKFRAME_BUILD names or dist/.
// Then the hello sample in this clone, beside the same file in that project.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median, report } from './statistics';

const RUNS = 5;
const ROOT = resolve(__dirname, '../..');
const PROJECT = join(ROOT, 'out/start-up');

const FILES = {
  'package.json': '{}',
  'tsconfig.json': '{}',
  'hello.ts': `
    import { readFileSync } from 'node:fs';
    import { Application, type Graphics } from 'inkframe';
    class Hello extends Application {
      override draw(g: Graphics): void {
        g.text('Hello, world', 20, 20);
        queueMicrotask(() => {
          console.log(readFileSync('/proc/self/status', 'utf8'));
          this.quit();
        });
      }
    }
    void new Hello({ title: 'Hello', width: 640, height: 360 }).run();`,
  'conf.lua': 'function love.conf(t) t.window.width, t.window.height = 640, 360 end',
  'main.lua': `
    local drawn = false
    function love.draw() love.graphics.print('Hello, world', 20, 20) drawn = true end
    function love.update()
      if not drawn then return end
      io.write(io.open('/proc/self/status'):read('*a')) io.flush()
      love.event.quit()
    end`,
};

const RUN = [process.execPath, 'node_modules/inkframe/tools/inkframe.js', 'run', 'hello.ts'];
const CASES = [
  { name: 'compiled', command: [process.execPath, 'compiled/hello.js'], target: 400 },
  { name: 'inkframe run, after an edit', command: RUN, target: 1200, edits: true },
  { name: 'inkframe run, unchanged', command: RUN, target: 1200 },
  { name: 'LÖVE', command: ['love', '.'], target: Infinity },
];

const TS_NODE = [process.execPath, require.resolve('ts-node/dist/bin.js')];
const SAMPLE = 'samples/hello.ts';
/** The first is the target of the others. A cold start finds no bundle of the source. */
const SAMPLE_CASES = [
  { name: 'ts-node, installed', command: [...TS_NODE, 'hello.ts'], cwd: join(PROJECT, 'typed') },
  { name: 'ts-node, in a clone, cold', command: [...TS_NODE, SAMPLE], cwd: ROOT, cold: true },
  { name: 'ts-node, in a clone', command: [...TS_NODE, SAMPLE], cwd: ROOT },
  {
    name: 'inkframe run, in a clone',
    command: [process.execPath, 'tools/inkframe.js', 'run', SAMPLE],
    cwd: ROOT,
  },
];

function install(): void {
  const installed = join(PROJECT, 'node_modules/inkframe');
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  const build = resolve(ROOT, process.env.INKFRAME_BUILD ?? 'dist');
  cpSync(build, join(installed, 'dist'), { recursive: true });
  for (const file of ['package.json', 'tools', 'platform/addons-location.js']) {
    cpSync(join(ROOT, file), join(installed, file), { recursive: true });
  }
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(PROJECT, name), text);
  const flags = '--noCheck --noResolve --target es2022 --module commonjs --outDir compiled';
  const tsc = [require.resolve('typescript/bin/tsc'), ...flags.split(' '), 'hello.ts'];
  execFileSync(process.execPath, tsc, { cwd: PROJECT });

  // In a project, ts-node checks types against the package's declarations.
  const declare = ['-p', 'tsconfig.build.json', '--noCheck', '--outDir', join(installed, 'dist')];
  execFileSync(process.execPath, [tsc[0], ...declare], { cwd: ROOT });
  cpSync(join(ROOT, SAMPLE), join(PROJECT, 'typed/hello.ts'));
  cpSync(join(ROOT, 'template/tsconfig.json'), join(PROJECT, 'typed/tsconfig.json'));
}

async function measure([program, ...args]: string[]): Promise<[time: number, megabytes: number]> {
  const start = performance.now();
  const child = spawn(program, args, { cwd: PROJECT, stdio: ['ignore', 'pipe', 'ignore'] });
  let result: [number, number] | undefined;
  child.stdout.on('data', (status: Buffer) => {
    const resident = /VmRSS:\s*(\d+)/.exec(status.toString());
    if (resident) result ??= [performance.now() - start, Number(resident[1]) / 1024];
  });
  await once(child, 'close');
  if (!result) throw new Error(`"${program} ${args.join(' ')}" showed no frame in ${PROJECT}.`);
  return result;
}

/** Times whole runs of one frame, since a sample prints nothing at its first. */
function measureSample(): void {
  const env = { ...process.env, INKFRAME_BUILD: '', INKFRAME_FRAMES: '1' };
  const times = SAMPLE_CASES.map((): number[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [i, { command, cwd, cold }] of SAMPLE_CASES.entries()) {
      if (cold) rmSync(join(ROOT, 'out/source'), { recursive: true, force: true });
      const start = performance.now();
      execFileSync(command[0], command.slice(1), { cwd, env, stdio: 'pipe' });
      times[i].push(performance.now() - start);
    }
  }
  const medians = times.map((each) => median(each));
  for (const [i, { name }] of SAMPLE_CASES.entries()) {
    report(`${name}: ${medians[i].toFixed(0)} ms`, medians[i] <= medians[0]);
  }
}

async function main(): Promise<void> {
  install();
  // With this set, Node reads every certificate before it runs anything. No case uses the network.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const results = CASES.map((): number[][] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [i, { command, edits }] of CASES.entries()) {
      if (edits) appendFileSync(join(PROJECT, 'hello.ts'), `\n// ${Date.now()}`);
      results[i].push(await measure(command));
    }
  }
  for (const [i, { name, target }] of CASES.entries()) {
    const [time, memory] = [0, 1].map((at) => median(results[i].map((result) => result[at])));
    report(`${name}: ${time.toFixed(0)} ms, ${memory.toFixed(0)} MB`, time < target);
  }
  measureSample();
}

void main();
