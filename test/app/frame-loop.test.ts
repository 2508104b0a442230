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

/**
 * Runs a loop against a display that says it has `syncRate` hertz. Where `hertz` gives a rate for a
 * frame, its swap waits for the next refresh, and the thread wakes up to 1.5 ms late.
 */
async function simulateDisplay(syncRate, count, hertz: (frame: number) => number, fps = syncRate) {
  let time = 0;
  const display = { syncRate, changes: 0 };
  const frames = [];
  const clock = {
    now: () => time,
    cancel() {},
    wait(seconds, callback) {
      frames.at(-1).slept = seconds > 0;
      time += Math.max(0, seconds);
      queueMicrotask(callback);
    },
  };
  const loop = new FrameLoop(clock, fps, display);
  await loop.run((dt) => {
    const frame = frames.push({ time, dt });
    const rate = hertz(frame);
    if (rate !== hertz(frame - 1)) display.changes++;
    time += 0.001;
    if (rate > 0) time = Math.ceil(time * rate) / rate + ((frame * 7) % 4) * 0.0005;
    if (frame === count) loop.stop();
  });
  return frames;
}

function expectEven(frames, hertz) {
  expect(frames.filter(({ slept }) => slept)).toEqual([]);
  const errors = frames.map(({ dt }) => Math.abs(dt * hertz - 1));
  expect(Math.max(...errors)).toBeLessThan(0.02);
}

test.each([
  [144, 143.86],
  [60, 59.94],
  [74, 74.97],
])('a display of %i Hz sets the pace, and dt is even and keeps time', async (said, hertz) => {
  const frames = await simulateDisplay(said, 5000, () => hertz);
  expectEven(frames.slice(1), hertz);
  expect(frames.reduce((sum, { dt }) => sum + dt, 0)).toBeCloseTo(frames.at(-1).time, 1);
});

test('a driver that ignores vsync gets a timer at the rate of the display', async () => {
  const frames = await simulateDisplay(60, 601, () => 0);
  expect(frames.filter(({ slept }) => !slept).length).toBeLessThan(7);
  expect(frames.at(-1).time).toBeCloseTo(10 - 4 / 60, 1);
});

test('a covered window does not spin, and the display takes over again afterwards', async () => {
  const frames = await simulateDisplay(60, 600, (frame) => (frame > 100 && frame < 400 ? 0 : 60));
  expect(frames[399].time - frames[99].time).toBeGreaterThan(4.8);
  expectEven(frames.slice(450), 60);
});

test('a cap below the rate of the display still holds', async () => {
  const frames = await simulateDisplay(144, 301, () => 144, 30);
  expect(frames.at(-1).time).toBeCloseTo(10, 1);
});
