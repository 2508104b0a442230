import { toRgba } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { checkChoice, checkNumber, invalid } from '../../core/validate';
import { Texture } from '../../gpu/texture';
import type { ParticleArea, ParticleRange, ParticleSettings } from './particle-options';
import type { SpriteFrame } from '../sprites/sprite-sheet';

/** Checked settings, in one shape that the hot loops can rely on. */
export interface ParticleRecipe {
  sprite: readonly SpriteFrame[];
  duration: number;
  lifetime: Span;
  area: Required<ParticleArea>;
  spread: number;
  speed: Span;
  accelerationX: Span;
  accelerationY: Span;
  radialAcceleration: Span;
  tangentialAcceleration: Span;
  damping: Span;
  rotation: Span;
  spin: Span;
  endSpin: Span | undefined;
  alignToMotion: boolean;
  sizes: Float64Array;
  sizeVariation: number;
  /** Four channels to a colour, from 0 to 255. */
  colors: Float64Array;
  origin: readonly [x: number, y: number] | undefined;
  insert: NonNullable<ParticleSettings['insert']>;
}

interface Span {
  min: number;
  span: number;
}

export const AREA_SHAPES = [
  'rectangle',
  'ellipse',
  'rectangle-edge',
  'ellipse-edge',
  'normal',
] as const;
const POINT: ParticleArea = { shape: 'rectangle', width: 0, height: 0 };

const AREA_OPTIONS = new OptionNames<ParticleArea>('A particle area', {
  shape: true,
  width: true,
  height: true,
  rotation: true,
  outward: true,
});

function readRange(name: string, range: ParticleRange = 0, least = -Infinity): Span {
  const ends = typeof range === 'number' ? [range, range] : range;
  if (ends?.length !== 2) throw invalid(name, 'a number or [min, max]', range);
  const min = checkNumber(name, ends[0], least);
  return { min, span: checkNumber(name, ends[1], least) - min };
}

function readList<T>(name: string, list: readonly T[]): readonly T[] {
  if (Array.isArray(list) && list.length > 0) return list;
  throw invalid(name, 'a list of one or more', list);
}

function readFrame(sprite: Texture | SpriteFrame): SpriteFrame {
  if (sprite instanceof Texture) {
    return { texture: sprite, x: 0, y: 0, width: sprite.width, height: sprite.height };
  }
  if (sprite?.texture instanceof Texture) return sprite;
  throw invalid(
    "A particle's sprite",
    'a Texture, or frames of a SpriteSheet or a SpriteAtlas',
    sprite,
  );
}

/** Checks and copies settings, so that a later change to the user's arrays has no effect. */
export function readSettings(settings: ParticleSettings): ParticleRecipe {
  const { sprite, duration = Infinity, endSpin, origin = 'center', insert = 'top' } = settings;
  const { sizes = [1], colors = ['white'] } = settings;
  const area = settings.area ?? POINT;
  AREA_OPTIONS.check(area);
  return {
    sprite: readList('sprite', [sprite].flat()).map(readFrame),
    duration: duration === Infinity ? duration : checkNumber('duration', duration, 0),
    lifetime: readRange('lifetime', settings.lifetime ?? 1, 0),
    area: {
      shape: checkChoice('area.shape', area.shape, AREA_SHAPES),
      width: checkNumber('area.width', area.width, 0),
      height: checkNumber('area.height', area.height, 0),
      rotation: checkNumber('area.rotation', area.rotation ?? 0),
      outward: Boolean(area.outward),
    },
    spread: checkNumber('spread', settings.spread ?? 0),
    speed: readRange('speed', settings.speed),
    accelerationX: readRange('accelerationX', settings.accelerationX),
    accelerationY: readRange('accelerationY', settings.accelerationY),
    radialAcceleration: readRange('radialAcceleration', settings.radialAcceleration),
    tangentialAcceleration: readRange('tangentialAcceleration', settings.tangentialAcceleration),
    damping: readRange('damping', settings.damping, 0),
    rotation: readRange('rotation', settings.rotation),
    spin: readRange('spin', settings.spin),
    endSpin: endSpin === undefined ? undefined : readRange('endSpin', endSpin),
    alignToMotion: Boolean(settings.alignToMotion),
    sizes: Float64Array.from(readList('sizes', sizes), (size) => checkNumber('A size', size)),
    sizeVariation: checkNumber('sizeVariation', settings.sizeVariation ?? 0, 0, 1),
    colors: Float64Array.from(readList('colors', colors).flatMap(toRgba), (channel) =>
      Math.min(Math.max(channel * 255, 0), 255),
    ),
    origin:
      origin === 'center'
        ? undefined
        : [checkNumber('origin[0]', origin?.[0]), checkNumber('origin[1]', origin[1])],
    insert: checkChoice('insert', insert, ['top', 'bottom', 'random']),
  };
}
