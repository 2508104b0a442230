import type { HarfBuzzWasm } from './harfbuzz-wasm';

/** Takes (x, y) to (a·x + c·y + e, b·x + d·y + f). */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Red, green, blue and alpha from 0 to 1, not premultiplied. */
export type PaintColor = readonly [number, number, number, number];

export interface ColorStop {
  readonly offset: number;
  readonly color: PaintColor;
}

/** A gradient, or with `solid` and one stop a flat colour. */
export interface Fill {
  readonly kind: 'solid' | 'linear' | 'radial' | 'sweep';
  /**
   * Linear: the start, the end, and a point that has the start's colour. Radial: the centre and
   * radius of two circles. Sweep: the centre, and two angles in radians.
   */
  readonly geometry: readonly number[];
  readonly stops: readonly ColorStop[];
  readonly extend: 'pad' | 'repeat' | 'reflect';
  readonly transform: Affine;
}

/** Paints that show only inside a glyph's outline, or inside a rectangle's corners. */
export interface Clip {
  readonly kind: 'clip';
  readonly shape: number | readonly [left: number, bottom: number, right: number, top: number];
  readonly transform: Affine;
  readonly children: Paint[];
}

/** Paints that are drawn apart, and then combined with what is below by a COLR composite mode. */
export interface Group {
  readonly kind: 'group';
  mode: number;
  readonly children: Paint[];
}

export type Paint = Fill | Clip | Group;

/** What to paint, and in which colours. */
export interface PaintRequest {
  readonly palette: number;
  readonly overrides: Readonly<Record<number, PaintColor | undefined>> | undefined;
  /** From font units, y up, to the space of the result. */
  readonly transform: Affine;
}

/** A colour glyph as a tree of paints, from the bottom up. */
export interface PaintTree {
  readonly paints: Paint[];
  /** The most transforms, clips and groups that were open at once. */
  depth: number;
  /** Whether any colour is the font's own. The text's colour is given as black. */
  colored: boolean;
}

/** Receives the contours of a glyph in font units, y up. Each ends where it began. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticTo(cx: number, cy: number, x: number, y: number): void;
  cubicTo(ax: number, ay: number, bx: number, by: number, x: number, y: number): void;
}

const EXTENDS = ['pad', 'repeat', 'reflect'] as const;
const OPAQUE_BLACK = 0xff;
const MAX_STOPS = 1024;
const STOP_BYTES = 12;

/** HarfBuzz packs blue, green, red and alpha from the top byte down. */
export function unpackPaintColor(packed: number): PaintColor {
  const channel = (shift: number): number => ((packed >>> shift) & 255) / 255;
  return [channel(8), channel(16), channel(24), channel(0)];
}

function packPaintColor(color: PaintColor): number {
  const [red, green, blue, alpha] = color.map((channel) => Math.round(channel * 255));
  return (blue << 24) | (green << 16) | (red << 8) | alpha;
}

function multiply([a, b, c, d, e, f]: Affine, m: readonly number[]): Affine {
  return [
    a * m[0] + c * m[1],
    b * m[0] + d * m[1],
    a * m[2] + c * m[3],
    b * m[2] + d * m[3],
    a * m[4] + c * m[5] + e,
    b * m[4] + d * m[5] + f,
  ];
}

/**
 * Reads outlines and COLR glyphs through HarfBuzz's callbacks. Those only write down what they are
 * told, as an exception that passed through HarfBuzz would leave its stack in disorder.
 */
export class HarfBuzzPainter {
  private readonly paintFuncs: number;
  private readonly drawFuncs: number;
  private readonly scratch: number;
  private pen!: Pen;
  private request!: PaintRequest;
  private tree!: PaintTree;
  private transforms: Affine[] = [];
  private open: (Clip | Group)[] = [];

  constructor(private readonly wasm: HarfBuzzWasm) {
    this.scratch = wasm.allocate(4 + MAX_STOPS * STOP_BYTES);
    this.paintFuncs = wasm.c.hb_paint_funcs_create();
    this.drawFuncs = wasm.c.hb_draw_funcs_create();
    this.listenToPaints();
    this.listenToOutlines();
  }

  /** Traces a glyph's outline with a pen that does not throw. */
  draw(font: number, glyphId: number, pen: Pen): void {
    this.pen = pen;
    this.wasm.c.hb_font_draw_glyph(font, glyphId, this.drawFuncs, 0);
  }

  paint(font: number, glyphId: number, request: PaintRequest): PaintTree {
    this.request = request;
    this.tree = { paints: [], depth: 0, colored: false };
    this.transforms = [request.transform];
    this.open = [];
    const { c } = this.wasm;
    c.hb_font_paint_glyph(font, glyphId, this.paintFuncs, 0, request.palette, OPAQUE_BLACK);
    return this.tree;
  }

  private get transform(): Affine {
    return this.transforms[this.transforms.length - 1];
  }

  private listenToOutlines(): void {
    const on = (name: string, floats: number, callback: (...args: number[]) => void): void => {
      const pointer = this.wasm.callback(`iii${'f'.repeat(floats)}i`, callback);
      this.wasm.c[`hb_draw_funcs_set_${name}_func`](this.drawFuncs, pointer, 0, 0);
    };
    on('move_to', 2, (_funcs, _data, _state, x, y) => this.pen.moveTo(x, y));
    on('line_to', 2, (_funcs, _data, _state, x, y) => this.pen.lineTo(x, y));
    on('quadratic_to', 4, (_funcs, _data, _state, cx, cy, x, y) =>
      this.pen.quadraticTo(cx, cy, x, y),
    );
    on('cubic_to', 6, (_funcs, _data, _state, ax, ay, bx, by, x, y) =>
      this.pen.cubicTo(ax, ay, bx, by, x, y),
    );
  }

  private listenToPaints(): void {
    const { wasm } = this;
    // Every callback has two arguments before its own, and one after.
    const on = (
      name: string,
      types: string,
      act: (args: number[]) => number | void,
      returns = false,
    ): void => {
      const pointer = wasm.callback(`ii${types}i`, (...args) => act(args.slice(2, -1)), returns);
      wasm.c[`hb_paint_funcs_set_${name}_func`](this.paintFuncs, pointer, 0, 0);
    };
    const clip = (shape: Clip['shape']): void =>
      this.enter({ kind: 'clip', shape, transform: this.transform, children: [] });

    on('push_transform', 'ffffff', (matrix) => {
      this.transforms.push(multiply(this.transform, matrix));
      this.noteDepth();
    });
    on('pop_transform', '', () => void this.transforms.pop());
    on('push_clip_glyph', 'ii', ([glyphId]) => clip(glyphId));
    on('push_clip_rectangle', 'ffff', ([left, bottom, right, top]) =>
      clip([left, bottom, right, top]),
    );
    on('pop_clip', '', () => void this.open.pop());
    on('push_group', '', () => this.enter({ kind: 'group', mode: 0, children: [] }));
    on('pop_group', 'i', ([mode]) => {
      const group = this.open.pop();
      if (group?.kind === 'group') group.mode = mode;
    });
    on('color', 'ii', ([isText, packed]) => {
      const stops = [{ offset: 0, color: this.color(isText, packed) }];
      this.add({ kind: 'solid', geometry: [], stops, extend: 'pad', transform: this.transform });
    });
    on('linear_gradient', 'iffffff', (args) => this.addGradient('linear', args));
    on('radial_gradient', 'iffffff', (args) => this.addGradient('radial', args));
    on('sweep_gradient', 'iffff', (args) => this.addGradient('sweep', args));
    const override = ([index, out]: number[]): number => {
      const color = this.request.overrides?.[index];
      if (color) wasm.i32[out >> 2] = packPaintColor(color);
      return color ? 1 : 0;
    };
    on('custom_palette_color', 'ii', override, true);
  }

  private addGradient(kind: Fill['kind'], [line, ...geometry]: number[]): void {
    const { wasm, scratch } = this;
    wasm.i32[scratch >> 2] = MAX_STOPS;
    wasm.c.hb_color_line_get_color_stops(line, 0, scratch, scratch + 4);
    const view = new DataView(wasm.u8.buffer, scratch + 4);
    const stops = Array.from({ length: wasm.i32[scratch >> 2] }, (_, i) => ({
      offset: view.getFloat32(i * STOP_BYTES, true),
      color: this.color(
        view.getInt32(i * STOP_BYTES + 4, true),
        view.getInt32(i * STOP_BYTES + 8, true),
      ),
    })).sort((a, b) => a.offset - b.offset);
    const extend = EXTENDS[wasm.c.hb_color_line_get_extend(line)] ?? 'pad';
    if (stops.length > 0) this.add({ kind, geometry, stops, extend, transform: this.transform });
  }

  private color(isText: number, packed: number): PaintColor {
    if (!isText) this.tree.colored = true;
    return unpackPaintColor(packed);
  }

  private add(paint: Paint): void {
    (this.open.at(-1)?.children ?? this.tree.paints).push(paint);
  }

  private enter(paint: Clip | Group): void {
    this.add(paint);
    this.open.push(paint);
    this.noteDepth();
  }

  private noteDepth(): void {
    this.tree.depth = Math.max(this.tree.depth, this.open.length + this.transforms.length - 1);
  }
}
