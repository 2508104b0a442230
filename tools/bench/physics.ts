// What physics costs without a window: garbage, growth with size, and memory. An argument picks one.
import type { HeapProfiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type Obstacle, World } from 'inkframe/physics';
import { median, report } from './statistics';

const STEP = 1 / 60;
const SAMPLING = {
  samplingInterval: 64,
  includeObjectsCollectedByMinorGC: true,
  includeObjectsCollectedByMajorGC: true,
};

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** The heap of the `heap` scene, as many times as wide, with a paddle for each 1,000 bodies. */
async function stirredHeap(thousands: number): Promise<{ world: World; bodies: Obstacle[] }> {
  const world = await World.create();
  const width = 800 * thousands;
  world.add({ shape: 'chain', points: [0, -2000, 0, 700, width, 700, width, -2000] });
  for (let x = 400; x < width; x += 800) {
    const paddle = { shape: 'box', width: 200, height: 16, angularVelocity: 0.5 } as const;
    world.add({ ...paddle, type: 'kinematic', x, y: 570 });
  }
  const columns = 40 * thousands;
  const bodies = Array.from({ length: 1000 * thousands }, (_, i) => {
    const row = Math.floor(i / columns);
    const place = { x: 9 + (i % columns) * 20 + (row % 3), y: 550 - row * 18 };
    const isRound = (i + row) % 2 === 1;
    return world.add(
      isRound
        ? { shape: 'circle', radius: 8, ...place }
        : { shape: 'box', width: 16, height: 16, ...place },
    );
  });
  for (let i = 0; i < 150; i++) world.step(STEP);
  return { world, bodies };
}

function sitesOf(node: HeapProfiler.SamplingHeapProfileNode): [string, number][] {
  const { functionName, url } = node.callFrame;
  if (url.startsWith('node:')) return [];
  return [[functionName, node.selfSize], ...node.children.flatMap(sitesOf)];
}

async function measureGarbage(name: string, warmUp: number, step: () => void): Promise<void> {
  const steps = 500;
  const session = new Session();
  const run = (count: number): void => {
    for (let i = 0; i < count; i++) step();
  };
  session.connect();
  run(warmUp);
  await session.post('HeapProfiler.startSampling', SAMPLING);
  run(steps);
  const { profile } = await session.post('HeapProfiler.stopSampling');
  session.disconnect();
  const all = (node: HeapProfiler.SamplingHeapProfileNode): [string, number][] =>
    node.callFrame.functionName === 'run' ? sitesOf(node) : node.children.flatMap(all);
  const sites = all(profile.head).sort((a, b) => b[1] - a[1]);
  const bytes = sites.reduce((sum, [, size]) => sum + size, 0) / steps;
  // Less than this is not even one number a step.
  report(`${name}: ${bytes.toFixed(0)} bytes of garbage a step`, bytes < 16);
  for (const [site, size] of sites) {
    if (size >= 8 * steps) console.log(`${(size / steps).toFixed(0).padStart(8)}  ${site}`);
  }
}

async function garbage(): Promise<void> {
  const { world, bodies } = await stirredHeap(1);
  const poses = new Float64Array(3);
  await measureGarbage('A stirred heap of 1,000, with every pose read', 3000, () => {
    world.step(STEP);
    for (let i = 0; i < bodies.length; i++) {
      poses[0] = bodies[i].x;
      poses[1] = bodies[i].y;
      poses[2] = bodies[i].rotation;
    }
  });
}

async function character(): Promise<void> {
  const world = await World.create();
  world.add({ shape: 'chain', points: [0, -99, 0, 0, 100, 0, 150, -40, 200, 0, 300, 0, 300, -99] });
  const hero = world.addCharacter({ x: 20, y: -10, width: 10, height: 16, velocityX: 100 });
  await measureGarbage('A character that paces over a hill', 50_000, () => {
    if (hero.wallSide !== 0) hero.setVelocity(-100 * hero.wallSide, 0);
    world.step(STEP);
  });
}

async function scaling(): Promise<void> {
  const worlds = [(await stirredHeap(1)).world, (await stirredHeap(10)).world];
  const times = worlds.map((): number[] => []);
  // They take turns, so that both meet the same machine. The time is the processor's, because on a
  // busy machine a long step is interrupted more often than a short one.
  for (let turn = 0; turn < 15; turn++) {
    worlds.forEach((world, i) => {
      const start = process.cpuUsage();
      for (let step = 0; step < 12; step++) world.step(STEP);
      const { user, system } = process.cpuUsage(start);
      times[i].push((user + system) / 12_000);
    });
  }
  const [small, large] = times.map(median);
  report(
    `A step takes ${small.toFixed(2)} ms with 1,000 bodies and ${large.toFixed(1)} ms with 10,000: ${(large / small).toFixed(1)} times as long`,
    large / small <= 12,
  );
}

/** In MiB. The second holds WebAssembly's memories. */
function memoryInUse(): number {
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

async function memory(): Promise<void> {
  const world = await World.create();
  const marks: number[] = [];
  for (let round = 1; round <= 2000; round++) {
    const floor = world.add({ shape: 'chain', points: [-9, 8, 4000, 8, 9000, 8] });
    for (let i = 1; i < 500; i++) {
      const a = world.add({ shape: 'box', width: 16, height: 16, x: i * 16 });
      if (i % 50 === 0) world.addJoint({ type: 'revolute', a, b: floor, limits: [0, 1] });
    }
    if (round % 10 === 0) world.step(STEP);
    world.clear();
    if (round === 200 || round === 2000) marks.push(memoryInUse());
  }
  const [early, late] = marks.map((mark) => mark.toFixed(1));
  report(
    `Memory is ${early} MiB after 100,000 bodies were made and removed, and ${late} MiB after a million`,
    marks[1] - marks[0] < 1,
  );
}

const CHECKS = { garbage, character, scaling, memory };

void (async (): Promise<void> => {
  for (const [name, check] of Object.entries(CHECKS)) {
    if (process.argv.length < 3 || process.argv.includes(name)) await check();
  }
})();
