import { gzipSync, deflateSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import type { LevelAssetOptions } from '../../src/assets/loaders/level';
import { Image } from '../../src/image/image';
import { folderWith } from '../support/folder-with';

export const [FLIP_X, FLIP_Y, DIAGONAL, TURN] = [2 ** 31, 2 ** 30, 2 ** 29, 2 ** 28];

/** Four tiles in a row. No two pixels are alike, so any flip, turn or shift shows. */
export function sheet(width = 8, height = width, { gap = 0, holes = false } = {}) {
  return new Image(4 * (width + gap) + gap, height + 2 * gap).fillWith((x, y) => {
    const [tile, u, v] = [
      Math.floor((x - gap) / (width + gap)),
      (x - gap) % (width + gap),
      y - gap,
    ];
    if (u < 0 || v < 0 || u >= width || v >= height) return 'white';
    if (holes && (u + 2 * v) % 5 === 0) return 'magenta';
    return [(u + 1) / width, (v + 1) / height, tile / 4, 1];
  });
}

const attributes = (values: object) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const tag = (name: string, values: object = {}, ...content: string[]) =>
  `<${name}${attributes(values)}>${content.join('\n')}</${name}>`;

export const tileset = (values: object = {}, ...content: string[]) =>
  tag(
    'tileset',
    { firstgid: 1, name: 'tiles', tilewidth: 8, tileheight: 8, ...values },
    content.some((part) => part.includes('<image')) ? '' : '<image source="tiles.png"/>',
    ...content,
  );

export function tmx(values: object, ...content: string[]) {
  const size = { width: 2, height: 2, tilewidth: 8, tileheight: 8 };
  const map = tag(
    'map',
    { version: '1.8', orientation: 'orthogonal', ...size, ...values },
    '',
    ...content,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${map}`;
}

export const ENCODINGS = ['csv', 'xml', 'base64', 'zlib', 'gzip', 'zstd'] as const;

/** A Zstandard frame of one stored block. */
function zstd(bytes: Buffer) {
  const header = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, 0, 0, 0]);
  header.writeUIntLE((bytes.length << 3) | 1, 6, 3);
  return Buffer.concat([header, bytes]);
}

export function data(ids: number[], encoding: (typeof ENCODINGS)[number] = 'csv') {
  if (encoding === 'csv') return tag('data', { encoding }, ids.join());
  if (encoding === 'xml') {
    return tag('data', {}, ...ids.map((id) => (id ? `<tile gid="${id}"/>` : '<tile/>')));
  }
  const bytes = Buffer.from(Uint32Array.from(ids).buffer);
  if (encoding === 'base64') return tag('data', { encoding }, bytes.toString('base64'));
  const packed = { zlib: deflateSync, gzip: gzipSync, zstd }[encoding](bytes);
  return tag('data', { encoding: 'base64', compression: encoding }, packed.toString('base64'));
}

export const layer = (values: object, content: number[] | string) =>
  tag(
    'layer',
    { name: 'Ground', width: 2, height: 2, ...values },
    typeof content === 'string' ? content : data(content),
  );

export const chunks = (...list: [x: number, y: number, width: number, ids: number[]][]) =>
  tag(
    'data',
    { encoding: 'csv' },
    ...list.map(([x, y, width, ids]) =>
      tag('chunk', { x, y, width, height: ids.length / width }, ids.join()),
    ),
  );

export const properties = (...list: [name: string, type: string, value: unknown][]) =>
  tag(
    'properties',
    {},
    ...list.map(([name, type, value]) => tag('property', { name, type, value })),
  );

/** Loads the first of some files, beside `tiles.png`, with no window. */
export function open(files: Record<string, string | Uint8Array>, options?: LevelAssetOptions) {
  const directory = folderWith({ 'tiles.png': sheet().encode(), ...files });
  const assets = new AssetManager({ directory });
  onTestFinished(() => assets.dispose());
  const level = assets.loadSync(AssetKey.level('test'), {
    file: Object.keys(files)[0],
    ...options,
  });
  return { level, assets, directory };
}

export const load = (map: string, files = {}) => open({ 'map.tmx': map, ...files }).level;

// LDtk

export const ldtkLayer = (type: string, name: string, more: object = {}) => ({
  __identifier: name,
  __type: type,
  __cWid: 3,
  __cHei: 2,
  __gridSize: 8,
  __tilesetDefUid: type === 'Tiles' || type === 'AutoLayer' ? 1 : null,
  iid: name,
  layerDefUid: 2,
  ...more,
});

export const ldtkTile = (x: number, y: number, id: number, more: object = {}) => ({
  px: [x, y],
  src: [id * 8, 0],
  f: 0,
  ...more,
});

export const ldtkEntity = (iid: string, x: number, y: number, more: object = {}) => ({
  __identifier: 'Door',
  __pivot: [0.5, 1],
  iid,
  defUid: 3,
  px: [x, y],
  width: 8,
  height: 16,
  ...more,
});

export const ldtkLevel = (name: string, layers: object[] | null, more: object = {}) => ({
  identifier: name,
  iid: name,
  pxWid: 24,
  pxHei: 16,
  __bgColor: '#203040',
  layerInstances: layers,
  ...more,
});

export function ldtk(levels: object[], more: object = {}, definitions: object = {}) {
  const intGridValues = [
    { value: 1, identifier: 'wall', color: '#ff0000' },
    { value: 2, identifier: null, color: '#0000ff' },
  ];
  const defs = {
    tilesets: [
      { uid: 1, identifier: 'Tiles', relPath: 'tiles.png', tileGridSize: 8, pxWid: 32, pxHei: 8 },
    ],
    layers: [{ uid: 2, intGridValues }],
    entities: [{ uid: 3 }],
    ...definitions,
  };
  return JSON.stringify(
    { defaultGridSize: 8, worldLayout: 'Free', defs, levels, ...more },
    null,
    1,
  );
}
