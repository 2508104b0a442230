// Measures the frame cap and what an idle game costs: npx inkframe run tools/bench/frame-rate.ts
import { Application } from 'inkframe';

const RATES = [30, 60, 144];
const WARM_UP_SECONDS = 2;
const SECONDS = 5;
const MAX_RATE_ERROR = 0.005;
/** The share of a core that an idle game may use at 60 frames a second. */
const MAX_IDLE_COST = 0.05;

class Idle extends Application {
  rate = 0;
  cost = 0;
  private frames = 0;
  private start: { time: number; cpu: NodeJS.CpuUsage } | undefined;

  override update(): void {
    if (this.elapsedTime < WARM_UP_SECONDS) return;
    const time = performance.now() / 1000;
    this.start ??= { time, cpu: process.cpuUsage() };
    const seconds = time - this.start.time;
    if (seconds >= SECONDS) {
      const { user, system } = process.cpuUsage(this.start.cpu);
      this.rate = this.frames / seconds;
      this.cost = (user + system) / 1e6 / seconds;
      this.quit();
    }
    this.frames++;
  }
}

async function main(): Promise<void> {
  // Mesa then draws nothing, and a small window is cheap to show: what remains is the engine's cost.
  process.env.GALLIUM_NOOP ??= '1';
  for (const fps of RATES) {
    const game = new Idle({ fps, vsync: false, width: 64, height: 64, runInBackground: true });
    await game.run();
    const error = Math.abs(game.rate / fps - 1);
    const passed = error <= MAX_RATE_ERROR && (fps !== 60 || game.cost < MAX_IDLE_COST);
    if (!passed) process.exitCode = 1;
    console.log(
      `${fps} fps on ${game.renderer}: ${game.rate.toFixed(3)} measured, ` +
        `${(error * 100).toFixed(3)}% off, ${(game.cost * 100).toFixed(1)}% of a core` +
        (passed ? '' : ' (misses its target)'),
    );
  }
}

void main();
