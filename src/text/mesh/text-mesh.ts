import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkNumber, checkSize, invalid } from '../../core/validate';
import type { Image } from '../../image/image';
import { TYPESET } from '../api/hidden-members';
import type { TextBlock } from '../api/text-block';
import { checkBlock } from '../api/text-renderer';
import type { CustomRenderer, GlyphRun } from '../render/custom-renderer';
import { DrawPipeline } from '../render/draw-pipeline';
import { posePoint } from '../render/posed-image';
import { MARGIN, packTiles, type Tile } from './mesh-atlas';
import { type Corner, trimQuad } from './trim-quad';

/** Options of {@link createTextMesh}. */
export interface TextMeshOptions {
  /** Atlas pixels for each logical pixel. Positions stay in logical pixels. Default: 1. */
  scale?: number;
  /** A rectangle to trim the quads to, in the units of `positions`. Default: no trimming. */
  area?: Rect;
}

/** A stretch of a mesh's indices that is drawn with one page. */
export interface TextMeshPart {
  /** An index into `pages`. */
  readonly page: number;
  readonly first: number;
  readonly count: number;
}

/** A block as textured triangles. Each image is four vertices, clockwise from its top left. */
export interface TextMesh {
  /** x and y of each vertex, in logical pixels with y down. The block's position is included. */
  readonly positions: Float32Array;
  /** u and v of each vertex, from 0 to 1, with v = 0 at the page's top. */
  readonly uvs: Float32Array;
  /** Red, green, blue and straight alpha of each vertex, to multiply the page by. */
  readonly colors: Uint8Array;
  /** Three vertices for each triangle. */
  readonly indices: Uint32Array;
  /** The atlas: RGBA images with straight alpha. */
  readonly pages: readonly Image[];
  /** Draw these in order, so that shadows and borders lie under the glyphs. */
  readonly parts: readonly TextMeshPart[];
}

interface Sprite extends Tile {
  /** From the pen to the top left corner, y down. */
  readonly left: number;
  readonly top: number;
}

const OPTIONS = new OptionNames<TextMeshOptions>('createTextMesh()', { scale: true, area: true });

const MAX_SCALE = 256;
const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

/**
 * Turns a block into triangles and the atlas that they read. It needs no window, and the result
 * is the caller's own: later changes to the block, its fonts or any cache leave it alone.
 *
 * @example
 * const mesh = createTextMesh(new TextBlock().write('Hello'), { scale: 2 });
 * const textures = mesh.pages.map((page) => g.createTexture(page));
 */
export function createTextMesh(block: TextBlock, options: TextMeshOptions = {}): TextMesh {
  OPTIONS.check(options);
  const typeset = checkBlock(block)[TYPESET];
  const scale = checkSize('scale', options.scale ?? 1, MAX_SCALE);
  const area = options.area === undefined ? undefined : checkArea(options.area);
  const sprites: Sprite[] = [];
  let mesh: TextMesh | undefined;
  const ignore = (): void => {};
  const collector: CustomRenderer<Sprite> = {
    beginRender: ignore,
    endRender: ignore,
    getDrawPos: () => ({ x: 0, y: 0 }),
    setDrawPos: ignore,
    moveDrawPos: ignore,
    setColor: ignore,
    freeRef: ignore,
    render: ignore,
    createRef({ metric: { glyphOrigin } }, image) {
      sprites.push({ image, left: glyphOrigin.x, top: -glyphOrigin.y, page: 0, u: 0, v: 0 });
      return sprites[sprites.length - 1];
    },
    renderRun(run) {
      const pages = packTiles(sprites);
      const quads = quadsOf(run, scale);
      mesh = triangulate(area ? trim(quads, area) : quads, pages);
    },
  };
  const pipeline = new DrawPipeline(collector, 'rgba8');
  try {
    pipeline.draw(typeset, { scale });
  } finally {
    pipeline.freeAll();
  }
  return mesh ?? triangulate([], []);
}

function checkArea(area: Rect): Rect {
  if (typeof area !== 'object' || !area) throw invalid('area', '{ x, y, width, height }', area);
  return {
    x: checkNumber("The area's x", area.x),
    y: checkNumber("The area's y", area.y),
    width: checkNumber("The area's width", area.width, 0),
    height: checkNumber("The area's height", area.height, 0),
  };
}

interface Quad {
  readonly corners: readonly Corner[];
  readonly page: number;
  readonly color: number;
}

function quadsOf(run: GlyphRun<Sprite>, scale: number): Quad[] {
  return Array.from({ length: run.count }, (_, i): Quad => {
    const { image, left, top, page, u, v } = run.refs[run.slots[i]];
    const stretched = run.forcedWidths[i] > 0;
    const pose = run.poses?.[i];
    const x = run.x[i] + left - (stretched ? 0 : MARGIN);
    const y = run.y[i] + top - MARGIN;
    const width = run.forcedWidths[i] || image.width + 2 * MARGIN;
    const height = image.height + 2 * MARGIN;
    // A bar reads between the centres of its columns, or its pieces would fade where they meet.
    const inset = stretched ? MARGIN + 0.5 : 0;
    const columns = image.width + 2 * (MARGIN - inset);
    const corners = [0, 1, 2, 3].map((corner): Corner => {
      const across = corner === 1 || corner === 2 ? 1 : 0;
      const down = corner >> 1;
      let point = [x + across * width, y + down * height];
      if (pose) point = posePoint(pose, point[0], point[1]);
      return [point[0] / scale, point[1] / scale, u + inset + across * columns, v + down * height];
    });
    return { corners, page, color: run.colors[i] };
  });
}

function trim(quads: Quad[], area: Rect): Quad[] {
  return quads.flatMap((quad) =>
    trimQuad(quad.corners, area).map((corners) => ({ ...quad, corners })),
  );
}

function triangulate(quads: Quad[], pages: Image[]): TextMesh {
  const positions = new Float32Array(quads.length * 8);
  const uvs = new Float32Array(quads.length * 8);
  const colors = new Uint8Array(quads.length * 16);
  const indices = new Uint32Array(quads.length * QUAD_INDICES.length);
  const parts: { page: number; first: number; count: number }[] = [];

  quads.forEach(({ corners, page, color }, i) => {
    corners.forEach(([x, y, u, v], corner) => {
      const vertex = i * 4 + corner;
      positions[vertex * 2] = x;
      positions[vertex * 2 + 1] = y;
      uvs[vertex * 2] = u / pages[page].width;
      uvs[vertex * 2 + 1] = v / pages[page].height;
      for (let c = 0; c < 4; c++) colors[vertex * 4 + c] = color >>> (c * 8);
    });
    const first = i * QUAD_INDICES.length;
    QUAD_INDICES.forEach((corner, at) => (indices[first + at] = i * 4 + corner));
    if (parts.at(-1)?.page !== page) parts.push({ page, first, count: 0 });
    parts[parts.length - 1].count += QUAD_INDICES.length;
  });
  return { positions, uvs, colors, indices, pages, parts };
}
