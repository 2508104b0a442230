import type { TextAnimation } from '../layout/marks';

/** Makes an animation from how strong and how quick it should be, where 1 is the usual. */
type Recipe = (strength: number, speed: number) => TextAnimation;

const SHAKES_PER_SECOND = 24;

/** A sine to within 0.002, of an angle in turns. `Math.sin` would take a fifth of a glyph's time. */
function swing(turns: number): number {
  const x = 2 * (turns - Math.floor(turns + 0.5));
  const parabola = 4 * x * (1 - Math.abs(x));
  return parabola * (0.775 + 0.225 * Math.abs(parabola));
}

function saturate(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}

/** A number from −1 to 1 that depends on its arguments alone, so that a replay shakes alike. */
function noise(step: number, index: number): number {
  let hash = Math.imul(step, 0x9e3779b1) ^ Math.imul(index + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return (Math.imul(hash ^ (hash >>> 13), 0x297a2d39) >> 16) / 0x8000;
}

/** The built-in animation tags. Their distances are in ems, so that they suit any size. */
export const ANIMATIONS = new Map<string, Recipe>([
  ['wave', (strength, speed) => (c) => {
    c.offsetY -= 0.15 * strength * c.size * swing(speed * c.time - 0.1 * c.index);
  }],
  ['shake', (strength, speed) => (c) => {
    const step = (c.time * speed * SHAKES_PER_SECOND) | 0;
    const reach = 0.07 * strength * c.size;
    c.offsetX += reach * noise(step, 2 * c.index);
    c.offsetY += reach * noise(step, 2 * c.index + 1);
  }],
  ['fade', (strength, speed) => (c) => {
    c.opacity *= 1 - 0.4 * strength * (1 - swing(0.25 + 0.6 * speed * c.time - 0.055 * c.index));
  }],
  ['pulse', (strength, speed) => (c) => {
    c.scale *= 1 + 0.12 * strength * swing(1.2 * speed * c.time - 0.05 * c.index);
  }],
  ['rainbow', (strength, speed) => {
    const color: [number, number, number, number] = [0.5, 0.5, 0.5, 1];
    const saturation = Math.min(1, 0.7 * strength);
    return (c) => {
      const turns = 0.07 * c.index - 0.4 * speed * c.time;
      const hue = 6 * (turns - Math.floor(turns));
      color[0] = 1 - saturation * saturate(2 - Math.abs(hue - 3));
      color[1] = 1 - saturation * saturate(Math.abs(hue - 2) - 1);
      color[2] = 1 - saturation * saturate(Math.abs(hue - 4) - 1);
      c.color = color;
    };
  }],
]);

/** How a typewriter's clusters may appear. */
export const ENTRANCES = {
  fade: (c) => {
    c.opacity *= c.progress;
  },
  rise: (c) => {
    c.opacity *= c.progress;
    c.offsetY += 0.35 * c.size * (1 - c.progress) * (1 - c.progress);
  },
  pop: (c) => {
    const left = 1 - c.progress;
    c.opacity *= Math.min(1, 3 * c.progress);
    // It overshoots by a tenth, and settles.
    c.scale *= 1 + left * left * (1.7 - 2.7 * left);
  },
} satisfies Record<string, TextAnimation>;
