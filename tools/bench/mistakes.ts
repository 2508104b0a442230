// What the guards against mistakes cost, and two jobs that must take linear time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AssetManager, GameWindow, type Graphics, Image, SceneNode } from 'inkframe';
import { OptionNames } from '../../src/core/option-names';
import { median } from './statistics';

const CALLS = 20_000;
const FRAMES = 60;

function millisecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Frames with and without the check take turns, so that both meet the same machine. */
function measureNames(): void {
  const window = new GameWindow({ width: 64, height: 64, pixelScale: 1 });
  const texture = window.graphics.createTexture(new Image(1, 1));
  const names = new OptionNames<{ rotation: 0; scale: 0; origin: 0; color: 0 }>('the benchmark', {
    rotation: true,
    scale: true,
    origin: true,
    color: true,
  });
  const cases: Record<string, (i: number) => object> = {
    'the same names': (i) => ({ rotation: i, scale: 2, color: 'red' }),
    'names that alternate': (i) => (i & 1 ? { rotation: i, scale: 2 } : { color: 'red' }),
  };
  for (const [title, optionsAt] of Object.entries(cases)) {
    // `g.sprite` checks its names once, so a second check adds what the first one costs.
    const draw = (g: Graphics, twice: boolean): void => {
      for (let i = 0; i < CALLS; i++) {
        const options = optionsAt(i);
        if (twice) names.check(options);
        g.sprite(texture, i & 63, 8, options);
      }
    };
    const times: number[][] = [[], []];
    for (let frame = 0; frame < 2 * FRAMES; frame++) {
      window.render((g) => times[frame & 1].push(millisecondsOf(() => draw(g, frame % 2 === 1))));
    }
    const [once, twice] = times.map(median);
    const cost = `${(twice - once).toFixed(2)} ms of ${once.toFixed(2)} ms`;
    console.log(`Checking ${CALLS} fresh options with ${title}: ${cost}`);
  }
  window.dispose();
}

function measureSiblings(count: number): void {
  const family = (): SceneNode =>
    new SceneNode({ children: Array.from({ length: count }, () => new SceneNode()) });
  const nodes = [...family().children];
  const swept = millisecondsOf(() => nodes.forEach((node) => node.remove()));
  const parent = family();
  const shifted = millisecondsOf(() => {
    while (parent.children.length > 0) parent.children[0].remove();
  });
  const times = `${swept.toFixed(0)} ms, or ${shifted.toFixed(0)} ms as children[0]`;
  console.log(`Removing ${count} siblings, oldest first: ${times}`);
}

function measurePaths(count: number): void {
  const directory = mkdtempSync(join(tmpdir(), 'inkframe-bench-'));
  try {
    const texts: Record<string, string> = {};
    for (let i = 0; i < count; i++) {
      writeFileSync(join(directory, `note${i}.txt`), 'text');
      texts[i] = `NOTE${i}.TXT`;
    }
    writeFileSync(join(directory, 'assets.json'), JSON.stringify({ version: 1, texts }));
    const time = millisecondsOf(() =>
      new AssetManager({ directory }).loadManifestSync('assets.json'),
    );
    console.log(`Loading ${count} paths in the wrong case: ${time.toFixed(0)} ms`);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

measureNames();
for (const count of [10_000, 100_000]) measureSiblings(count);
for (const count of [500, 5000]) measurePaths(count);
