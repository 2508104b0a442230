import type { HarfBuzzFace } from '../../../../platform/fonts/harfbuzz';
import type { Clip, Fill, Group, Paint } from '../../../../platform/fonts/harfbuzz-paint';
import { pastLimit } from '../../../core/validate';
import type { GlyphBitmap, RasterOptions } from '../typeface';
import { areaOf, type Box, EVERYWHERE, indexIn, intersection, NOWHERE, union } from './box';
import { COMPOSITE_MODES, SOURCE_OVER } from './composite-modes';
import { checkSide, toImage } from './glyph-image';
import { gradientShade } from './gradients';
import { Polygon } from './polygon';

/** Transforms, clips and groups that are open at once. */
const MAX_DEPTH = 48;
/** The straight edges that the outlines of one glyph are cut into. */
const MAX_EDGES = 2 ** 20;
/** Pixels in all the clips, fills and groups of one glyph together. */
const MAX_PIXELS = 2 ** 27;

/** Premultiplied colours, four numbers for each pixel of a box. */
interface Layer {
  readonly box: Box;
  readonly pixels: Float32Array;
}

/** Where paint may go: a box, and how much of each of its pixels unless it is all. */
interface Mask {
  readonly box: Box;
  readonly coverage?: Float32Array;
}

/** Draws a glyph of the COLR table, of either version. `name` is what an error calls it. */
export function drawPaints(
  face: HarfBuzzFace,
  glyphId: number,
  options: RasterOptions,
  name: string,
): GlyphBitmap | undefined {
  const scale = options.size / face.unitsPerEm;
  const { paints, depth, colored } = face.paint(glyphId, {
    palette: options.palette ?? 0,
    overrides: options.paletteColors,
    transform: [scale, 0, 0, -scale, options.shift, 0],
  });
  if (depth > MAX_DEPTH) throw pastLimit(`The depth of ${name}`, depth, MAX_DEPTH);
  const compositor = new Compositor(face, options.antialias, name);
  const box = compositor.reach(paints);
  // The format says that a glyph which would fill the whole plane is not drawn.
  if (areaOf(box) === 0 || box.left === -Infinity) return undefined;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  checkSide(width, height);
  const image = toImage(compositor.drawApart(paints, box).pixels, width, height);
  // A glyph that has only the text's colour is coverage, which that colour tints.
  return {
    image: colored ? image : image.convert('alpha8'),
    left: box.left,
    top: 0 - box.top,
    colored,
  };
}

/** Draws the paints of one glyph, and counts what they cost. */
class Compositor {
  private readonly outlines = new Map<Clip, { polygon: Polygon; reach: Box }>();
  private edges = 0;
  private pixels = 0;

  constructor(
    private readonly face: HarfBuzzFace,
    private readonly antialias: boolean,
    private readonly name: string,
  ) {}

  /** The box outside which some paints leave nothing. */
  reach(paints: readonly Paint[]): Box {
    return paints.reduce((box: Box, paint) => {
      if (paint.kind === 'clip') return union(box, this.outlineOf(paint).reach);
      return union(box, paint.kind === 'group' ? this.reach(paint.children) : EVERYWHERE);
    }, NOWHERE);
  }

  drawApart(paints: readonly Paint[], box: Box): Layer {
    this.spend(box);
    const layer = { box, pixels: new Float32Array(areaOf(box) * 4) };
    this.draw(paints, layer, { box });
    return layer;
  }

  private outlineOf(clip: Clip): { polygon: Polygon; reach: Box } {
    let outline = this.outlines.get(clip);
    if (outline) return outline;
    const polygon = new Polygon(clip.transform);
    if (typeof clip.shape === 'number') this.face.draw(clip.shape, polygon);
    else {
      const [left, bottom, right, top] = clip.shape;
      polygon.moveTo(left, bottom);
      polygon.lineTo(right, bottom);
      polygon.lineTo(right, top);
      polygon.lineTo(left, top);
      polygon.lineTo(left, bottom);
    }
    if ((this.edges += polygon.edgeCount) > MAX_EDGES) {
      throw pastLimit(`The number of edges in ${this.name}`, this.edges, MAX_EDGES);
    }
    outline = { polygon, reach: intersection(polygon.bounds(), this.reach(clip.children)) };
    this.outlines.set(clip, outline);
    return outline;
  }

  private spend(box: Box): void {
    if ((this.pixels += areaOf(box)) <= MAX_PIXELS) return;
    throw pastLimit(`The number of pixels painted for ${this.name}`, this.pixels, MAX_PIXELS);
  }

  private draw(paints: readonly Paint[], layer: Layer, mask: Mask): void {
    for (const paint of paints) {
      if (paint.kind === 'clip') this.clip(paint, layer, mask);
      else if (paint.kind === 'group') this.composite(paint, layer, mask);
      else this.fill(paint, layer, mask);
    }
  }

  private clip(clip: Clip, layer: Layer, outer: Mask): void {
    const { polygon, reach } = this.outlineOf(clip);
    const box = intersection(reach, outer.box);
    if (box === NOWHERE) return;
    this.spend(box);
    const coverage = polygon.coverage(box);
    if (!this.antialias) coverage.forEach((value, i) => (coverage[i] = Math.round(value)));
    for (let y = box.top, to = 0; outer.coverage && y < box.bottom; y++) {
      let from = indexIn(outer.box, box.left, y);
      for (let x = box.left; x < box.right; x++) coverage[to++] *= outer.coverage[from++];
    }
    this.draw(clip.children, layer, { box, coverage });
  }

  private fill(fill: Fill, { box: whole, pixels }: Layer, { box, coverage }: Mask): void {
    this.spend(box);
    const [red, green, blue, alpha] = fill.stops[0].color;
    const color = Float32Array.of(red * alpha, green * alpha, blue * alpha, alpha);
    const shade = fill.kind === 'solid' ? undefined : gradientShade(fill.kind, fill);
    for (let y = box.top, from = 0; y < box.bottom; y++) {
      for (let x = box.left, to = indexIn(whole, x, y) * 4; x < box.right; x++, from++, to += 4) {
        const covered = coverage ? coverage[from] : 1;
        if (covered < 1 / 1024) continue;
        shade?.(x + 0.5, y + 0.5, color);
        const kept = 1 - color[3] * covered;
        for (let i = 0; i < 4; i++) pixels[to + i] = color[i] * covered + pixels[to + i] * kept;
      }
    }
  }

  private composite({ mode, children }: Group, layer: Layer, mask: Mask): void {
    // Other modes may change the backdrop even where the group has nothing.
    const box = mode === SOURCE_OVER ? intersection(this.reach(children), mask.box) : mask.box;
    if (box === NOWHERE) return;
    const group = this.drawApart(children, box).pixels;
    const combine = COMPOSITE_MODES[mode] ?? COMPOSITE_MODES[0];
    const [source, backdrop] = [new Float32Array(4), new Float32Array(4)];
    const { pixels } = layer;
    for (let y = box.top, from = 0; y < box.bottom; y++) {
      for (
        let x = box.left, to = indexIn(layer.box, x, y) * 4;
        x < box.right;
        x++, from += 4, to += 4
      ) {
        for (let i = 0; i < 4; i++) {
          source[i] = group[from + i];
          backdrop[i] = pixels[to + i];
        }
        combine(source, backdrop);
        const covered = mask.coverage ? mask.coverage[indexIn(mask.box, x, y)] : 1;
        for (let i = 0; i < 4; i++) pixels[to + i] += (source[i] - backdrop[i]) * covered;
      }
    }
  }
}
