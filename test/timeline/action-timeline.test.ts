import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { Action } from '../../src/timeline/action';
import { ActionTimeline } from '../../src/timeline/action-timeline';

let timeline: ActionTimeline;
let log: unknown[];
const note = (word) => () => void log.push(word);
beforeEach(() => {
  timeline = new ActionTimeline();
  log = [];
});

test('a key is held, through a pause, until the action completes', async () => {
  const run = timeline.add(
    'a',
    Action.animate((t) => log.push(t), { duration: 2, easing: 'quad-in' }),
  );
  expect(() => timeline.add('a', Action.wait(1))).toThrow(/"a": the key is in use/);
  timeline.update(1);
  timeline.pause('a');
  timeline.update(5);
  expect([timeline.has('a'), run.paused, run.elapsed]).toEqual([true, true, 1]);
  timeline.resume('a');
  timeline.update(5);
  expect([log, timeline.has('a'), timeline.size]).toEqual([[0.25, 1], false, 0]);
  expect(await run.finished).toBe('completed');
});

test('six frames finish a tenth of a second', () => {
  timeline.play(Action.wait(0.1));
  for (let i = 0; i < 6; i++) timeline.update(1 / 60);
  expect(timeline.size).toBe(0);
});

test('listeners run once, in order of time', () => {
  const run = timeline.play(Action.wait(1));
  for (const time of [9, 0.7, 0.5, -1]) run.onTime(time, note(time));
  run.onTime(0.6, note('unsubscribed'))();
  timeline.update(0);
  expect(log).toEqual([-1]);
  timeline.update(3);
  timeline.update(3);
  expect(log).toEqual([-1, 0.5, 0.7, 9]);
});

test('remove and replace call completion listeners; clear only settles', async () => {
  const runs = ['a', 'b', 'c'].map((key) => timeline.add(key, Action.wait(1)));
  const promises = runs.map((run) => run.finished);
  runs.forEach((run, i) => run.onComplete((outcome) => log.push(i, outcome)));
  runs[0].onTime(0.5, note('never'));
  expect([timeline.remove('a'), timeline.remove('a')]).toEqual([true, false]);
  expect(timeline.add('b', Action.wait(1), { replace: true })).toBe(timeline.get('b'));
  timeline.clear();
  expect(log).toEqual([0, 'removed', 1, 'removed']);
  expect(await Promise.all(promises)).toEqual(['removed', 'removed', 'removed']);
});

test('a listener can reuse its key and remove others', () => {
  timeline.add('a', Action.wait(1)).onComplete(() => {
    timeline.add('a', Action.call(note('again')));
    timeline.remove('b');
  });
  timeline.add('b', Action.call(note('b')));
  timeline.add('c', Action.call(note('c')));
  timeline.update(1);
  timeline.update(1);
  expect(log).toEqual(['c', 'again']);
});

test.each(['pause', 'remove'] as const)('a step can %s its own sequence', (method) => {
  timeline.add(
    'a',
    Action.sequence(
      Action.call(() => timeline[method]('a')),
      Action.call(note('next')),
    ),
  );
  timeline.update(1);
  expect(log).toEqual([]);
  timeline.resume('a');
  timeline.update(0);
  expect(log).toEqual(method === 'pause' ? ['next'] : []);
});

test('an action that throws is removed', async () => {
  const run = timeline.play(Action.call(() => timeline.update(1)));
  expect(() => timeline.update(1)).toThrow(/its own actions/);
  expect(await run.finished).toBe('removed');
});

test('groups reach the same state however time is cut into frames', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 3000 })), (frames) => {
      const box = { x: 0 };
      let laps = 0;
      const out = Action.parallel(
        Action.tween(box, { x: 300 }, { duration: 0.3 }),
        Action.wait(0.1),
      );
      const home = Action.tween(box, { x: 0 }, { duration: 0.3 });
      timeline.clear();
      timeline.play(
        Action.repeat(
          Action.sequence(
            out,
            home,
            Action.call(() => laps++),
          ),
        ),
      );
      for (const ms of frames) timeline.update(ms / 1000);
      const total = frames.reduce((a, b) => a + b, 0);
      expect(box.x).toBeCloseTo(300 - Math.abs(300 - (total % 600)), 5);
      expect(laps).toBe(Math.floor(total / 600));
    }),
    { seed: 1 },
  );
});

test('a tween reads its start after the delay, and yoyos back to it', () => {
  const box = { x: 0 };
  timeline.play(Action.tween(box, { x: 20 }, { duration: 1, delay: 1, repeat: 1, yoyo: true }));
  timeline.update(0.5);
  box.x = 10;
  for (const dt of [1, 0.75, 9]) {
    timeline.update(dt);
    log.push(box.x);
  }
  expect(log).toEqual([15, 17.5, 10]);
});

test('arrays and colours mix, keep their kind, and leave shared arrays alone', () => {
  const box = {
    at: Object.freeze([0, 8]),
    v: Float32Array.of(2),
    css: 'red',
    rgba: [0, 0, 0, 1] as const,
  };
  timeline.play(
    Action.tween(box, { at: [4, 0], v: [4], css: 'transparent', rgba: 'blue' }, { duration: 2 }),
  );
  timeline.update(1);
  expect(box).toEqual({
    at: [2, 4],
    v: Float32Array.of(3),
    css: 'rgba(255, 0, 0, 0.500)',
    rgba: [0, 0, 0.5, 1],
  });
  timeline.update(1);
  expect(box.css).toBe('transparent');
});

test('bad and endless actions are refused', () => {
  expect(() => Action.tween({ x: 0 }, { x: NaN }, { duration: 1 })).toThrow(/"x".*NaN/);
  expect(() => Action.tween({ x: [0] }, { x: [1, 2] }, { duration: 1 })).toThrow(/one length/);
  expect(() => Action.repeat(Action.wait(0))).toThrow(/above 0/);
  timeline.play(Action.repeat(Action.wait(1e-12)));
  expect(() => timeline.update(1)).toThrow(/limit/);
});
