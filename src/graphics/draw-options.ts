import { type NamesOf, OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import { TEXT_NAMES, type TextOptions } from '../text/api/immediate-text';
import type { DrawMeshOptions } from './batch/mesh-drawer';
import type { DrawToOptions } from './draw-state';
import type { RectOptions } from './rect';
import type {
  ArcOptions,
  LineOptions,
  PointOptions,
  PolygonOptions,
  PolylineOptions,
  ShapeOptions,
} from './shapes/options';
import type { NineSliceOptions } from './sprites/nine-slice';
import type { SpriteOptions } from './sprites/sprite';
import type { DrawTileMapOptions } from './tiles/draw-tile-map';
import type { DrawLevelOptions } from './tiles/level-drawer';

/** One object often holds a call's argument beside its options, as in `g.polygon(band.points, band)`. */
type WithArgument<Options, Name extends string> = Options & { [Key in Name]?: unknown };

const NO_OPTIONS = {};
const ALWAYS_CHECKED = 256;
const SAMPLE_PERIOD = 32;

const SHAPE: NamesOf<ShapeOptions> = {
  color: true,
  stroke: true,
  strokeWidth: true,
  join: true,
  miterLimit: true,
};
const LINE: NamesOf<LineOptions> = {
  color: true,
  width: true,
  cap: true,
  join: true,
  miterLimit: true,
};

const FONT_ADVICE = 'That is up to the font: { font: Font.default({ size: 24, bold: true }) }.';
const SHAPE_ADVICE = {
  fill: 'A shape is filled with its "color".',
  lineWidth: 'The width of an outline is "strokeWidth".',
};
const LINE_ADVICE = {
  stroke: 'A line is drawn in its "color".',
  thickness: 'That is the "width" of a line.',
};
const OPACITY_ADVICE = 'Give the "color" an alpha, as in { color: [1, 1, 1, 0.5] }.';
const SPRITE_ADVICE = {
  angle: 'A sprite turns by its "rotation", in radians.',
  anchor: 'A sprite turns about its "origin", in pixels.',
  flip: 'A sprite is mirrored by "flipX" or "flipY".',
  tint: 'A sprite is tinted by its "color".',
  alpha: OPACITY_ADVICE,
  opacity: OPACITY_ADVICE,
};

/** The options of each draw call. */
export const DRAW_OPTIONS = {
  text: new OptionNames<WithArgument<TextOptions, 'text'>>(
    'g.text()',
    { text: true, ...TEXT_NAMES },
    { size: FONT_ADVICE, fontSize: FONT_ADVICE, bold: FONT_ADVICE, italic: FONT_ADVICE },
  ),
  rect: new OptionNames<RectOptions>('g.rect()', { ...SHAPE, radius: true }, SHAPE_ADVICE),
  circle: new OptionNames<ShapeOptions>('g.circle()', SHAPE, SHAPE_ADVICE),
  ellipse: new OptionNames<ShapeOptions>('g.ellipse()', SHAPE, SHAPE_ADVICE),
  arc: new OptionNames<ArcOptions>('g.arc()', { ...SHAPE, mode: true, cap: true }, SHAPE_ADVICE),
  polygon: new OptionNames<WithArgument<PolygonOptions, 'points'>>(
    'g.polygon()',
    { points: true, ...SHAPE, holes: true },
    SHAPE_ADVICE,
  ),
  line: new OptionNames<LineOptions>('g.line()', LINE, LINE_ADVICE),
  polyline: new OptionNames<WithArgument<PolylineOptions, 'points'>>(
    'g.polyline()',
    { points: true, ...LINE, closed: true },
    LINE_ADVICE,
  ),
  bezier: new OptionNames<WithArgument<LineOptions, 'points'>>(
    'g.bezier()',
    { points: true, ...LINE },
    LINE_ADVICE,
  ),
  point: new OptionNames<PointOptions>('g.point()', { color: true, size: true }),
  sprite: new OptionNames<SpriteOptions>(
    'g.sprite()',
    {
      rotation: true,
      scale: true,
      origin: true,
      flipX: true,
      flipY: true,
      color: true,
      width: true,
      height: true,
      source: true,
    },
    SPRITE_ADVICE,
  ),
  nineSlice: new OptionNames<NineSliceOptions>('g.nineSlice()', {
    border: true,
    scale: true,
    color: true,
    source: true,
  }),
  tileMap: new OptionNames<DrawTileMapOptions>('g.tileMap()', { color: true }),
  level: new OptionNames<DrawLevelOptions>(
    'g.level()',
    { layers: true, from: true, before: true, color: true, parallax: true, time: true },
    { layer: "Give a list, as in { layers: ['Ground'] }." },
  ),
  mesh: new OptionNames<DrawMeshOptions>('g.mesh()', {
    shader: true,
    texture: true,
    depthTest: true,
    depthWrite: true,
    cull: true,
    first: true,
    count: true,
    instances: true,
    wireframe: true,
  }),
  drawTo: new OptionNames<DrawToOptions>('g.drawTo()', { clear: true }),
};

/** Checks the names of a draw call's options, and gives an empty object for none. */
export function readOptions<T>(names: OptionNames<T>, options: T | undefined): Partial<T> {
  names.check(asObject(names, options));
  return options ?? NO_OPTIONS;
}

/**
 * Reads the options of a call that is so cheap that checking their names would add a fifth to it.
 * It checks the first calls of each frame, and a sample of the rest. The sample moves on with each
 * frame, so every call of a steady scene has its turn.
 */
export class SampledOptions<T> {
  private calls = 0;
  private turn = 0;

  constructor(private readonly names: OptionNames<T>) {}

  read(options: T | undefined): Partial<T> {
    if (options === undefined) return NO_OPTIONS;
    asObject(this.names, options);
    const call = this.calls++;
    if (call < ALWAYS_CHECKED || call % SAMPLE_PERIOD === this.turn) this.names.check(options);
    return options ?? NO_OPTIONS;
  }

  endFrame(): void {
    this.calls = 0;
    this.turn = (this.turn + 1) % SAMPLE_PERIOD;
  }
}

/** Refuses a colour that is passed in place of `{ color }`, which would otherwise draw white. */
function asObject<T>(names: OptionNames<T>, options: T | undefined): T | undefined {
  if (options === undefined || (typeof options === 'object' && !Array.isArray(options))) {
    return options;
  }
  throw invalid(`The options of ${names.call}`, 'an object such as { color }', options);
}
