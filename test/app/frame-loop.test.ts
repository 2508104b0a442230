import { expect, test } from 'vitest';
import { FrameLoop } from '../../src/app/frame-loop';

/** Runs a loop on a clock whose timers are off by up to 2 ms. `work` gives a frame's duration. */
async function simulate(fps: number, count: number, work = (_frame: number) => 0.002) {
  let time = 0;
  let waits = 0;
  const clock = {
    now: () => time,
    cancel() {},
    wait(seconds, callback) {
      time += seconds > 0 ? seconds + (++waits % 5) * 0.0005 : 0;
      queueMicrotask(callback);
    },
  };
  const loop = new FrameLoop(clock, fps);
  const frames = [];
  await loop.run((dt) => {
    frames.push({ time, dt });
    time += work(frames.length);
    if (frames.length === count) loop.stop();
  });
  return { frames, waits };
}

test('late timers do not add up, and there is one wait for each frame', async () => {
  const { frames, waits } = await simulate(60, 6001);
  expect(frames.at(-1).time).toBeCloseTo(100, 2);
  expect(frames.reduce((sum, { dt }) => sum + dt, 0)).toBeCloseTo(100, 2);
  expect(waits).toBe(6000);
});

test('a stall of 5 s gives one bounded step, and no rush afterwards', async () => {
  const { frames } = await simulate(60, 20, (frame) => (frame === 5 ? 5 : 0.002));
  expect(frames[5].dt).toBe(0.25);
  for (const { dt } of frames.slice(6)) expect(dt).toBeGreaterThan(0.014);
});

test('an fps of 0 never sleeps', async () => {
  expect((await simulate(0, 100)).waits).toBe(0);
});

test('an error in a frame ends the loop', async () => {
  const fail = () => {
    throw new Error('in the frame');
  };
  await expect(simulate(60, 5, fail)).rejects.toThrow('in the frame');
});
