import type { SpriteAtlas } from '../../atlas/sprite-atlas';
import type { Camera2DOptions } from '../../graphics/camera-2d';
import type { ParticleArea, ParticleOptions } from '../../graphics/particles/particle-options';
import { AREA_SHAPES } from '../../graphics/particles/particle-recipe';
import {
  asset,
  boolean,
  choice,
  converted,
  either,
  integer,
  list,
  named,
  number,
} from './property';
import { type PropertiesOf, record, string } from './property';
import { color, pair, texture } from './values';

export const atlas = named('atlas', asset('atlas'));

export const frame = named(
  'frame',
  converted<{ atlas: SpriteAtlas; frame: string | number }>(
    record({ atlas, frame: either('a name or a number', { string, number: integer(0) }) }, [
      'atlas',
      'frame',
    ]),
    (value) => value.atlas.frame(value.frame),
  ),
);

const FRAME_FORM = '{ "atlas": …, "frame": … }';

/** A texture, or a frame of an atlas. */
export const picture = named(
  'picture',
  either(`the name of a texture, or ${FRAME_FORM}`, { string: texture, object: frame }),
);

/** An image, or a frame of an atlas. */
export const icon = either(`the name of an image, or ${FRAME_FORM}`, {
  string: asset('image'),
  object: frame,
});

const size = { width: number(0), height: number(0) };
const area = named(
  'area',
  record({ x: number(), y: number(), ...size }, ['x', 'y', 'width', 'height']),
);

/** It stays plain data until a tree is made, so that no two trees share a camera. */
export const camera = record({
  x: number(),
  y: number(),
  zoom: number(0),
  rotation: number(),
  bounds: area,
  viewport: area,
  ...size,
  scaling: choice(['letterbox', 'pixel-perfect', 'expand']),
} satisfies PropertiesOf<Camera2DOptions>);

const range = named('range', either('a number or [min, max]', { number: number(), array: pair }));

export const particles = record({
  sprite: either(`the name of a texture, ${FRAME_FORM}, or an array of those`, {
    string: texture,
    object: frame,
    array: list(picture, 1),
  }),
  capacity: integer(1),
  seed: integer(),
  x: number(),
  y: number(),
  rate: number(0),
  direction: number(),
  duration: number(0),
  lifetime: range,
  area: record(
    {
      shape: choice(AREA_SHAPES),
      ...size,
      rotation: number(),
      outward: boolean,
    } satisfies PropertiesOf<ParticleArea>,
    ['shape', 'width', 'height'],
  ),
  spread: number(),
  speed: range,
  accelerationX: range,
  accelerationY: range,
  radialAcceleration: range,
  tangentialAcceleration: range,
  damping: range,
  rotation: range,
  spin: range,
  endSpin: range,
  alignToMotion: boolean,
  sizes: list(number(), 1),
  sizeVariation: number(0, 1),
  colors: list(color, 1),
  origin: either('"center" or [x, y]', { string: choice(['center']), array: pair }),
  insert: choice(['top', 'bottom', 'random']),
} satisfies PropertiesOf<ParticleOptions>);
