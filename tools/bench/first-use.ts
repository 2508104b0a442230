// What the first use of a font costs, in a fresh process each time: text that needs an installed
// font, with and without the index of those, and a new setting of a variable font's axes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Font, renderToImage, TextBlock } from 'inkframe/text';
import { median, report } from './statistics';

const RUNS = 3;
const SETTINGS = 40;
const AXES_TARGET = 5;
const TEXTS: Record<string, string> = { Chinese: '灯塔守护者点亮了灯', emoji: '🔥🏮⛵' };

/** The time to lay a text out and rasterise it. */
function draw(text: string, font: () => Font): number {
  const start = performance.now();
  renderToImage(new TextBlock({ font: font() }).write(text));
  return performance.now() - start;
}

function firstText(name: string): number[] {
  const font = Font.default();
  draw('The game has shown some text already.', () => font);
  return [draw(TEXTS[name], () => font)];
}

function newSettings(name: string): number[] {
  const font = Font.fromPackage(`@fontsource-variable/${name}`, { size: 24 });
  draw('Lamplighter', () => font);
  return Array.from({ length: SETTINGS }, (_, i) =>
    draw('Lamplighter', () => font.with({ weight: 405 + 10 * i })),
  );
}

function inFreshProcess(name: string, env = process.env): number[] {
  const args = [...process.execArgv, __filename, name];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', env })) as number[];
}

function compare(): void {
  for (const name of Object.keys(TEXTS)) {
    const runs = Array.from({ length: RUNS }, () => {
      const cache = mkdtempSync(join(tmpdir(), 'inkframe-bench-'));
      const env = { ...process.env, XDG_CACHE_HOME: cache };
      const times = [...inFreshProcess(name, env), ...inFreshProcess(name, env)];
      rmSync(cache, { recursive: true });
      return times;
    });
    const [cold, warm] = [0, 1].map((i) => median(runs.map((run) => run[i])).toFixed(0));
    console.log(`The first ${name} text: ${cold} ms with no index, ${warm} ms with one`);
  }
  for (const name of ['inter', 'recursive']) {
    const times = inFreshProcess(name);
    const line = `${median(times).toFixed(1)} ms, the first ${times[0].toFixed(1)} ms`;
    report(`A word in a new weight of ${name}: ${line}`, median(times) < AXES_TARGET);
  }
}

const [name] = process.argv.slice(2);
if (name) console.log(JSON.stringify(name in TEXTS ? firstText(name) : newSettings(name)));
else compare();
