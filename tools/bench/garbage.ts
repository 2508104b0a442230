// The bytes that a frame of a steady scene allocates, with the real loop. An argument picks scenes
// by name and lists the functions that allocate.
import type { HeapProfiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { Application, type Graphics } from 'inkframe';
import { report } from './statistics';
import { STEADY_SCENES, type SteadyScene } from './steady-scenes';

/** Unoptimised code boxes its fractions, and code that runs once a frame is optimised late. */
const WARM_UP_FRAMES = Number(process.env.WARM_UP_FRAMES ?? 6000);
const FRAMES = 500;
/** What Node's timers and the native calls of a frame cost, whatever it shows. */
const MAX_BYTES = 1024;
const SAMPLING = {
  samplingInterval: 256,
  includeObjectsCollectedByMinorGC: true,
  includeObjectsCollectedByMajorGC: true,
};

const session = new Session();

class Steady extends Application {
  profile: Promise<HeapProfiler.StopSamplingReturnType> | undefined;
  private frame = 0;
  private drawScene: ReturnType<SteadyScene> | undefined;

  constructor(private readonly scene: SteadyScene) {
    super({ fps: 0, vsync: false, width: 320, height: 400, runInBackground: true });
  }

  override onStartup(): void {
    this.drawScene = this.scene(this);
  }

  override draw(g: Graphics): void {
    if (this.frame === WARM_UP_FRAMES) void session.post('HeapProfiler.startSampling', SAMPLING);
    if (this.frame === WARM_UP_FRAMES + FRAMES) {
      this.profile = session.post('HeapProfiler.stopSampling');
      this.quit();
    }
    this.drawScene?.(g, this.frame++);
  }
}

/** Bytes a frame, by the function that allocated them and its caller. */
function sitesOf(node: HeapProfiler.SamplingHeapProfileNode, caller = ''): [string, number][] {
  const { functionName, url, lineNumber } = node.callFrame;
  if (url.startsWith('node:inspector')) return [];
  const site = `${functionName} (${url.split('/').pop()}:${lineNumber + 1}) from ${caller}`;
  const below = node.children.flatMap((child) => sitesOf(child, functionName));
  return [[site, node.selfSize / FRAMES], ...below];
}

/** The profile has a node for each place in a function, and for each way to reach it. */
function bySize(sites: [string, number][]): [string, number][] {
  const sums = new Map<string, number>();
  for (const [site, bytes] of sites) sums.set(site, (sums.get(site) ?? 0) + bytes);
  return [...sums].sort((a, b) => b[1] - a[1]);
}

async function main(filter: string | undefined): Promise<void> {
  process.env.GALLIUM_NOOP ??= '1';
  session.connect();
  for (const [name, scene] of Object.entries(STEADY_SCENES)) {
    if (filter && !new RegExp(filter).test(name)) continue;
    const game = new Steady(scene);
    await game.run();
    if (!game.profile) throw new Error(`The window closed before "${name}" was measured.`);
    const sites = bySize(sitesOf((await game.profile).profile.head));
    const total = sites.reduce((sum, [, bytes]) => sum + bytes, 0);
    report(`${name}: ${total.toFixed(0)} bytes a frame`, total < MAX_BYTES);
    for (const [site, bytes] of filter ? sites.slice(0, 20) : []) {
      if (bytes >= 8) console.log(`${bytes.toFixed(0).padStart(8)}  ${site}`);
    }
  }
}

void main(process.argv[2]);
