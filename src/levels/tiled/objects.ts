import { FLIP_X, FLIP_Y, type Matrix, orient } from '../cell';
import type { ObjectLayer } from '../layers';
import { addObject } from '../level';
import { LevelObject, type LevelText, type ObjectArt } from '../level-object';
import type { Reading, Steps } from '../reading';
import { frameOf, transformPoints } from '../shape';
import type { PropertyReader } from './properties';
import { readGeometry } from './shapes';
import { TiledNode } from './tiled-node';
import { fitTile, GID_BITS, type GidRanges, type TilesetReader } from './tilesets';

interface Template {
  readonly object: TiledNode;
  readonly ranges: GidRanges;
}

const NO_TAGS: readonly string[] = Object.freeze([]);
const PLAIN_FIT = { offset: { x: 0, y: 0 }, keepsAspect: false };

/** Reads the objects of one map, with their templates. */
export class ObjectReader {
  private readonly templates = new Map<string, Template>();

  constructor(
    private readonly reading: Reading,
    private readonly tilesets: TilesetReader,
    private readonly ranges: GidRanges,
    private readonly properties: PropertyReader,
  ) {}

  /** Fills a layer. `projection` takes the positions in the file to the level's pixels. */
  *read(node: TiledNode, layer: ObjectLayer, projection: Matrix): Steps<void> {
    const nodes = node.children('objects');
    this.reading.budget.spend(node, nodes.length, 'objects');
    const depths = new Map<LevelObject, number>();
    for (const own of nodes) {
      const template = own.has('template') ? yield* this.templateOf(own) : undefined;
      const object = this.create(own, template, layer, projection);
      depths.set(object, own.number('y', 0));
      addObject(object);
    }
    if (node.string('draworder', 'topdown') === 'index') return;
    layer.drawOrder.sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
  }

  private *templateOf(object: TiledNode): Steps<Template> {
    const reference = object.string('template');
    const known = this.templates.get(reference);
    if (known) return known;
    const file = this.reading.find(reference, object.file);
    const root = TiledNode.parse(file, yield* this.reading.text(file)).expect('template');
    const [model, tileset] = [root.child('object'), root.child('tileset')];
    if (!model) throw root.error('has no object.');
    const template = {
      object: model,
      ranges: yield* this.tilesets.ranges(tileset ? [tileset] : []),
    };
    this.templates.set(reference, template);
    return template;
  }

  private create(
    own: TiledNode,
    template: Template | undefined,
    layer: ObjectLayer,
    projection: Matrix,
  ): LevelObject {
    const base = template?.object;
    const from = (key: string): TiledNode => (own.has(key) ? own : (base ?? own));
    const gid = from('gid').integer('gid', 0, 0, 2 ** 32 - 1);
    const ranges = own.has('gid') || !template ? this.ranges : template.ranges;
    const { tile, set } = gid & GID_BITS ? this.tilesets.find(ranges, gid & GID_BITS, own) : {};
    const text = from('text').child('text');
    const geometry = readGeometry(own, base, projection, Boolean(tile ?? text));
    const flags = gid >>> 4;
    let { x, y, width, height } = geometry;
    let origin: [number, number] = [0, 0];
    let art: ObjectArt | undefined;
    if (tile) {
      width ||= tile.source.width;
      height ||= tile.source.height;
      const isometric = layer.level.orientation === 'isometric';
      const [alignX, alignY] = set?.alignment ?? [isometric ? 0.5 : 0, 1];
      origin = [alignX * width, alignY * height];
      [x, y] = transformPoints([-origin[0], -origin[1]], frameOf(geometry));
      const box = fitTile(set ?? PLAIN_FIT, tile.source, { width, height });
      const placement = orient(box, flags, layer.level.orientation === 'hexagonal');
      art = { tile, placement, opacity: from('opacity').number('opacity', 1, 0, 1) };
    }
    return new LevelObject({
      name: from('name').string('name', ''),
      type: own.className() || base?.className() || (tile?.type ?? ''),
      properties: this.properties.read(tile && set?.nodes.get(tile.id), base, own),
      ...geometry,
      x,
      y,
      width,
      height,
      id: own.integer('id', 0),
      layer,
      visible: from('visible').boolean('visible', true),
      origin,
      tile,
      flipX: (flags & FLIP_X) !== 0,
      flipY: (flags & FLIP_Y) !== 0,
      text: text && readText(text),
      tags: NO_TAGS,
      art,
    });
  }
}

function readText(node: TiledNode): LevelText {
  return {
    text: node.string('text', ''),
    family: node.string('fontfamily', 'sans-serif'),
    size: node.number('pixelsize', 16, 1),
    color: node.color('color') ?? [0, 0, 0, 1],
    bold: node.boolean('bold', false),
    italic: node.boolean('italic', false),
    underline: node.boolean('underline', false),
    strikeout: node.boolean('strikeout', false),
    wrap: node.boolean('wrap', false),
    align: node.choice('halign', ['left', 'center', 'right', 'justify'], 'left'),
    verticalAlign: node.choice('valign', ['top', 'center', 'bottom'], 'top'),
  };
}
