import { describe, expect, test } from 'vitest';
import {
  SpriteAnimation,
  type SpriteAnimationOptions,
} from '../../../src/graphics/sprites/sprite-animation';
import { SpriteSheet } from '../../../src/graphics/sprites/sprite-sheet';
import { litBounds, paint, RENDERERS, rgbAt, useWindow } from '../../support/drawing';

// 3×2 frames of 4×4 with a margin of 1 and a spacing of 2. Frame 4 is green, and all else is red.
const art = paint(18, 12, (x, y) => (x >= 7 && x < 11 && y >= 7 && y < 11 ? 'lime' : 'red'));

describe.each(RENDERERS)('sprite sheets on %s', (renderer) => {
  const screen = useWindow({ renderer });
  const sheet = () =>
    new SpriteSheet(screen.g.createTexture(art), {
      frameWidth: 4,
      frameHeight: 4,
      margin: 1,
      spacing: 2,
      names: { green: 4, strip: { x: 0, y: 0, width: 18, height: 1 } },
    });

  function play(options: SpriteAnimationOptions, count: number) {
    const animation = new SpriteAnimation(sheet(), { frames: [0, 1, 2], ...options });
    return Array.from({ length: count }, () => {
      const { index } = animation;
      for (let i = 0; i < 6; i++) animation.update(1 / 60);
      return index;
    }).join('');
  }

  test('a frame at x = 10.5 shows none of its neighbours', () => {
    const image = screen.frame((g) => g.sprite(sheet().frame('green'), 10.5, 3, { scale: 3 }));
    expect(sheet().frames).toHaveLength(6);
    expect(litBounds(image)?.slice(1)).toEqual([3, 12, 12]);
    expect(rgbAt(image, 15, 8)).toEqual([0, 255, 0]);
    expect(image.data.some((value, at) => at % 4 === 0 && value > 0)).toBe(false);
    const strip = screen.frame((g) => g.sprite(sheet().frame('strip'), 2, 2));
    expect(litBounds(strip)).toEqual([2, 2, 18, 1]);
  });

  test('nor does a frame at the edge of a repeating texture show the far side', () => {
    const pair = paint(8, 4, (x) => (x < 4 ? 'lime' : 'red'));
    const texture = screen.g.createTexture(pair, { wrap: 'repeat' });
    const frame = new SpriteSheet(texture, { frameWidth: 4 }).frame(0);
    const image = screen.frame((g) => g.sprite(frame, 0, 0, { scale: 8 }));
    expect(rgbAt(image, 0, 0)).toEqual([0, 255, 0]);
  });

  test('animations follow their mode and their times', () => {
    expect(play({}, 7)).toBe('0120120');
    expect(play({ mode: 'once' }, 5)).toBe('01222');
    expect(play({ mode: 'ping-pong' }, 9)).toBe('012101210');
    expect(play({ mode: 'ping-pong', frames: ['green'] }, 3)).toBe('000');
    expect(play({ frameTime: [0.1, 0.3, 0.2] }, 7)).toBe('0111220');
  });

  test('events come in order, once each, and are bounded after a stall', () => {
    const log: unknown[] = [];
    const events = {
      frames: [0, 1, 2],
      onFrame: (index: number) => log.push(index),
      onLoop: () => log.push('loop'),
      onFinish: () => log.push('end'),
    };
    const once = new SpriteAnimation(sheet(), { ...events, mode: 'once' });
    once.update(5);
    once.update(5);
    expect([log.splice(0), once.ended]).toEqual([[1, 2, 'end'], true]);
    const loop = new SpriteAnimation(sheet(), events);
    loop.update(0.45);
    expect(log.splice(0)).toEqual([1, 2, 0, 'loop', 1]);
    loop.update(3e6 + 0.1);
    expect(loop.index).toBe(2);
    expect(log.length).toBeLessThan(70);
  });

  test('mistakes are named', () => {
    const { texture } = sheet();
    expect(() => sheet().frame('gren')).toThrow(/Did you mean "green"/);
    expect(() => sheet().frame(6)).toThrow(/from 0 to 5/);
    expect(() => new SpriteSheet(texture, { frameWidth: 19 })).toThrow(/frameWidth/);
    expect(() => play({ frameTime: [0.1] }, 1)).toThrow(/a list of 3/);
    expect(() => play({ frameTime: 0 }, 1)).toThrow(/frameTime/);
  });
});
