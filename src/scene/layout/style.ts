import { checkBoolean, checkChoice, checkNumber, invalid } from '../../core/validate';
import {
  ALIGNMENTS,
  DIRECTIONS,
  type Insets,
  JUSTIFICATIONS,
  type LayoutOptions,
  type Length,
} from './options';

/** A parsed length. */
export class Extent {
  constructor(
    private readonly pixels: number,
    private readonly share: number,
  ) {}

  /** NaN if it is not set, or is a share of a `whole` that is NaN because it is not known yet. */
  of(whole: number): number {
    return this.share === 0 ? this.pixels : this.share * whole;
  }

  get isSet(): boolean {
    return this !== UNSET;
  }
}

const UNSET = new Extent(NaN, 0);

/** The options that concern one axis. */
export interface AxisStyle {
  readonly size: Extent;
  readonly min: Extent;
  readonly max: Extent;
  readonly start: Extent;
  readonly end: Extent;
  readonly center: Extent;
  readonly marginStart: number;
  readonly margins: number;
  readonly paddingStart: number;
  readonly paddings: number;
}

const AXIS_KEYS = [
  ['width', 'minWidth', 'maxWidth', 'left', 'right', 'centerX'],
  ['height', 'minHeight', 'maxHeight', 'top', 'bottom', 'centerY'],
] as const;
const KEYS = [
  ...['direction', 'wrap', 'mirrored', 'gap', 'padding', 'justify', 'align'],
  ...['grow', 'shrink', 'basis', 'alignSelf', 'margin'],
  ...AXIS_KEYS.flat(),
];

/** Layout options, checked and with their defaults. */
export class Style {
  readonly x: AxisStyle;
  readonly y: AxisStyle;
  readonly isFlex: boolean;
  readonly isRow: boolean;
  readonly reversed: boolean;
  readonly anchored: boolean;
  readonly wrap: boolean;
  readonly mirrored: boolean | undefined;
  readonly gap: number;
  readonly justify: NonNullable<LayoutOptions['justify']>;
  readonly align: NonNullable<LayoutOptions['align']>;
  readonly alignSelf: LayoutOptions['alignSelf'];
  readonly grow: number;
  readonly shrink: number;
  readonly basis: Extent;

  constructor(options: LayoutOptions) {
    if (typeof options !== 'object' || options === null) {
      throw invalid('layout', "an object such as { direction: 'row' }", options);
    }
    for (const key of Object.keys(options)) checkChoice('A layout option', key, KEYS);
    const { direction, alignSelf, mirrored, wrap = false } = options;
    if (direction !== undefined) checkChoice('layout.direction', direction, DIRECTIONS);
    if (alignSelf !== undefined) checkChoice('layout.alignSelf', alignSelf, ALIGNMENTS);
    checkBoolean('layout.wrap', wrap);
    if (mirrored !== undefined && typeof mirrored !== 'boolean') {
      throw invalid('layout.mirrored', 'true or false', mirrored);
    }
    this.mirrored = mirrored;
    this.x = axisOf(options, 0);
    this.y = axisOf(options, 1);
    this.isFlex = direction !== undefined;
    this.isRow = direction === 'row' || direction === 'row-reverse';
    this.reversed = direction === 'row-reverse' || direction === 'column-reverse';
    this.anchored = isAnchored(this.x) || isAnchored(this.y);
    this.wrap = wrap;
    this.gap = checkNumber('layout.gap', options.gap ?? 0, 0);
    this.justify = checkChoice('layout.justify', options.justify ?? 'start', JUSTIFICATIONS);
    this.align = checkChoice('layout.align', options.align ?? 'stretch', ALIGNMENTS);
    this.alignSelf = alignSelf;
    this.grow = checkNumber('layout.grow', options.grow ?? 0, 0);
    this.shrink = checkNumber('layout.shrink', options.shrink ?? 0, 0);
    this.basis = extentOf('basis', options.basis, 0);
  }
}

export const DEFAULT_STYLE = new Style({});

function isAnchored({ start, end, center }: AxisStyle): boolean {
  return start.isSet || end.isSet || center.isSet;
}

function axisOf(options: LayoutOptions, axis: 0 | 1): AxisStyle {
  const [size, min, max, start, end, center] = AXIS_KEYS[axis].map((key, i) =>
    extentOf(key, options[key], i < 3 ? 0 : -Infinity),
  );
  const [marginStart, margins] = insetsOf('layout.margin', options.margin ?? 0, axis, -Infinity);
  const [paddingStart, paddings] = insetsOf('layout.padding', options.padding ?? 0, axis, 0);
  return { size, min, max, start, end, center, marginStart, margins, paddingStart, paddings };
}

function extentOf(key: string, length: Length | undefined, min: number): Extent {
  if (length === undefined) return UNSET;
  const name = `layout.${key}`;
  if (typeof length === 'number') return new Extent(checkNumber(name, length, min), 0);
  const percent = typeof length === 'string' && /\d%$/.test(length) ? +length.slice(0, -1) : NaN;
  if (!Number.isFinite(percent)) throw invalid(name, "a number or a percentage like '50%'", length);
  return new Extent(0, checkNumber(name, percent, min) / 100);
}

/** The inset at the start of an axis, and the sum of both. */
function insetsOf(name: string, insets: Insets, axis: 0 | 1, min: number): [number, number] {
  const sides: readonly number[] = typeof insets === 'number' ? [insets, insets] : insets;
  if (!Array.isArray(sides) || (sides.length !== 2 && sides.length !== 4)) {
    throw invalid(name, 'a number, [vertical, horizontal] or [top, right, bottom, left]', insets);
  }
  const [top, right, bottom = top, left = right] = sides.map((n) => checkNumber(name, n, min));
  return axis === 0 ? [left, left + right] : [top, top + bottom];
}
