import { gunzipSync, inflateSync } from 'node:zlib';
import { messageOf } from '../../core/errors';
import { describeValue } from '../../core/validate';
import type { TiledNode } from './tiled-node';
import { unzstd } from './zstd';

const MAX_GID = 2 ** 32 - 1;
const [ZERO, NINE, COMMA, SPACE] = [...'09, '].map((character) => character.charCodeAt(0));

/** The ids of the `count` cells of a layer, or of one of its chunks, with Tiled's flags on top. */
export function readCellData(layer: TiledNode, node: TiledNode, count: number): Int32Array {
  const { data } = node.data;
  if (Array.isArray(data)) return fromArray(node, data, count);
  // A layer of Tiled's XML that was never drawn in may have no data.
  const text = node.string('data', '');
  if (!/\S/.test(text)) return new Int32Array(count);
  const encoding = layer.choice('encoding', ['csv', 'base64'], 'csv');
  if (encoding === 'csv') return fromCsv(node, text, count);

  const stray = /[^\sA-Za-z\d+/=]/.exec(text)?.[0];
  if (stray) throw node.error(`has ${describeValue(stray)} in its data, which is not Base64.`);
  const packed = Buffer.from(text, 'base64');
  const compression = layer.choice('compression', ['none', 'zlib', 'gzip', 'zstd'], 'none');
  let bytes: Uint8Array = packed;
  try {
    // One cell of room shows that there are too many, and no more is ever unpacked.
    const maxOutputLength = count * 4 + 4;
    if (compression === 'zlib') bytes = inflateSync(packed, { maxOutputLength });
    if (compression === 'gzip') bytes = gunzipSync(packed, { maxOutputLength });
    if (compression === 'zstd') bytes = unzstd(packed, maxOutputLength);
  } catch (error) {
    if (error instanceof RangeError) throw miscount(node, count, Infinity);
    throw node.error(`has damaged ${compression} data: ${messageOf(error)}.`);
  }
  if (bytes.length !== count * 4) throw miscount(node, count, Math.floor(bytes.length / 4));
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return new Int32Array(aligned.buffer, aligned.byteOffset, count);
}

function fromArray(node: TiledNode, data: unknown[], count: number): Int32Array {
  if (data.length !== count) throw miscount(node, count, data.length);
  const cells = new Int32Array(count);
  for (let at = 0; at < count; at++) {
    const id = data[at];
    if (typeof id !== 'number' || id >>> 0 !== id) throw notAnId(node, at, id);
    cells[at] = id;
  }
  return cells;
}

function fromCsv(node: TiledNode, text: string, count: number): Int32Array {
  const cells = new Int32Array(count);
  let found = 0;
  let id = -1;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : SPACE;
    if (code >= ZERO && code <= NINE) id = Math.max(id, 0) * 10 + code - ZERO;
    else if (code > SPACE && code !== COMMA) throw notAnId(node, found, text[at]);
    else if (id > MAX_GID) throw notAnId(node, found, id);
    else if (id >= 0) {
      if (found === count) throw miscount(node, count, Infinity);
      cells[found++] = id;
      id = -1;
    }
  }
  if (found !== count) throw miscount(node, count, found);
  return cells;
}

function notAnId(node: TiledNode, at: number, value: unknown): Error {
  return node.error(`has ${describeValue(value)} in cell ${at} of its data, which is no tile id.`);
}

function miscount(node: TiledNode, count: number, found: number): Error {
  const has = found > count ? 'more' : found;
  return node.error(`must have ${count} cells by its size, but its data has ${has}.`);
}
