// Whether networked heaps of concave shapes come to rest in the same place for all players.
// Seeds from 1001 are kept for this check. To work on the sync, pass others: FIRST COUNT [SCENE].
import { World } from 'inkframe/physics';
import { HEAP_SCENES, playHeap } from './shared-heaps';
import { median, report } from './statistics';

async function main(): Promise<void> {
  const [first = 1001, count = 50] = process.argv.slice(2, 4).map(Number);
  const name = (process.argv[4] ?? 'concave') as keyof typeof HEAP_SCENES;
  const runs = [];
  for (let seed = first; seed < first + count; seed++) {
    const run = await playHeap(HEAP_SCENES[name], seed, () => World.create());
    const passed = run.rested && run.metres < 0.01;
    if (!passed) console.log(`Seed ${seed}:`, run);
    runs.push({ ...run, passed });
  }
  const passes = runs.filter(({ passed }) => passed).length;
  const seconds = runs.map((run) => run.seconds);
  const worst = (Math.max(...runs.map(({ metres }) => metres)) * 1000).toFixed(1);
  report(
    `${passes} of ${count} heaps rest within 1 cm. The worst gap is ${worst} mm. Rest takes ${median(seconds)} s, and at most ${Math.max(...seconds)} s.`,
    passes === count,
  );
}

void main();
