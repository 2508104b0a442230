import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Application } from 'inkframe';
import { FixedStepper } from '../../src/app/fixed-stepper';
import { MemoryWatch } from '../../src/app/memory-watch';
import { failure } from '../support/drawing';

const game = (options, hooks = {}) =>
  Object.assign(new Application({ width: 16, height: 16, vsync: false, ...options }), hooks);

/** A clock in whole microseconds, on which each wait lasts as long as `gap` says. */
function useClock(app, gap: (frame: number) => number) {
  let frame = 0;
  const clock = {
    micros: 0,
    now: () => clock.micros / 1e6,
    wait: (_, callback) => ((clock.micros += gap(++frame)), setImmediate(callback)),
    cancel() {},
  };
  Application.setClock(app, clock);
  return clock;
}

async function stepThrough(app, steps: number[]) {
  const life = Application.lifecycleOf(app);
  await life.start();
  try {
    for (const dt of steps) life.step(dt);
  } finally {
    await life.close();
  }
}

test('at every draw the fixed updates number floor(T / step), under jitter', async () => {
  const gaps = fc.sample(fc.integer({ min: 1, max: 60_000 }), { numRuns: 150, seed: 5 });
  let calls = 0;
  let frames = 0;
  const app = game(
    { fixedStep: 0.007 },
    {
      fixedUpdate: () => calls++,
      draw() {
        expect([calls, app.fixedCount]).toEqual(Array(2).fill(Math.floor(clock.micros / 7000)));
        expect(app.fixedRemainder).toBeCloseTo((clock.micros % 7000) / 1e6, 8);
        if (++frames === gaps.length) app.quit();
      },
    },
  );
  const clock = useClock(app, (frame) => gaps[frame]);
  await app.run();
  expect(calls).toBeGreaterThan(100);
});

test('the stepper agrees with whole-number arithmetic', () => {
  const gaps = fc.array(fc.integer({ min: 0, max: 250 }), { maxLength: 200 });
  const property = fc.property(fc.integer({ min: 1, max: 100 }), gaps, (step, frames) => {
    const stepper = new FixedStepper();
    stepper.step = step / 1000;
    let time = 0;
    return frames.every((gap) => {
      stepper.add(gap / 1000);
      while (stepper.take());
      return stepper.count === Math.floor((time += gap) / step) && stepper.remainder < step / 1000;
    });
  });
  fc.assert(property, { seed: 5 });
});

test('a stall of 5 s is caught up by a quarter of a second, and shows in averageFps', async () => {
  const counts = [];
  const rates = [];
  const draw = () => (rates.push(app.averageFps), counts.push(app.fixedCount) === 14 && app.quit());
  const app = game({ fixedStep: 0.01 }, { draw });
  useClock(app, (frame) => (frame === 2 ? 5e6 : 20_000));
  await app.run();
  expect(counts.slice(0, 4)).toEqual([0, 2, 27, 29]);
  expect(rates[0]).toBe(0);
  expect(rates[11]).toBeCloseTo(10 / 5.18);
  expect(rates[12]).toBeCloseTo(50);
});

test('the hooks come in order, and the loop can change its kind', async () => {
  const calls = [];
  const app = game({ fixedStep: 0.01 });
  for (const hook of ['preUpdate', 'fixedUpdate', 'postUpdate', 'update', 'draw']) {
    app[hook] = (dt) => calls.push(hook === 'draw' ? hook : `${hook} ${dt}`);
  }
  app.schedule(() => calls.push('scheduled'));
  app.schedule(() => void (app.fixedStep = undefined), 0.03);
  await stepThrough(app, [0.025, 0.02]);
  expect(calls.join()).toBe(
    'scheduled,preUpdate 0.025,fixedUpdate 0.01,fixedUpdate 0.01,postUpdate 0.025,draw,update 0.02,draw',
  );
  expect([app.fixedCount, app.fixedRemainder]).toEqual([0, 0]);
});

test('update runs beside fixedUpdate, and the remainder can be dropped', async () => {
  const app = game({ fixedStep: 0.01 }, { update: () => app.resetFixedRemainder() });
  await stepThrough(app, [0.019, 0.009, 0.009]);
  expect(app.fixedCount).toBe(1);
});

test('schedule delays, repeats with credit for lateness, and cancels', async () => {
  const app = game({});
  const calls = { once: [], repeated: [], stopped: [], nested: [], cancelled: [] };
  const note = (name) => calls[name].push(Math.round(app.elapsedTime * 10));
  app.schedule(() => note('once'), 0.5);
  app.schedule(() => note('repeated'), 0, 0.3);
  app.schedule(() => note('stopped') < 2, 0, 0);
  app.schedule(() => app.schedule(() => note('nested')));
  app.schedule(() => note('cancelled'), 0.2)();
  await stepThrough(app, [0, ...Array(6).fill(0.2)]);
  expect(calls).toEqual({
    once: [6],
    repeated: [0, 4, 6, 10, 12],
    stopped: [0, 2],
    nested: [2],
    cancelled: [],
  });
});

test('low memory is told once for each shortage', () => {
  const readings = [false, true, true, false, true];
  const watch = new MemoryWatch(() => readings.shift());
  expect(watch.becameLow(0.1)).toBe(false);
  expect([1, 2, 3, 4, 5].map(() => watch.becameLow(2))).toEqual([false, true, false, false, true]);
});

test.each([
  [() => game({ fixedStep: 0 }), /fixedStep/],
  [() => game({ fixedStep: 16666 }), /seconds/],
  [() => game({ multisample: 3.5 }), /multisample/],
  [() => game({}).schedule(() => {}, -1), /delay/],
  [() => (game({}).targetFps = NaN), /fps/],
])('refuses bad timing %#', (act, message) => {
  expect(act).toThrow(failure('invalid-argument', message));
});
