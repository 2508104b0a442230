import type * as ParseXml from '@rgrove/parse-xml';
import type { InkframeError } from '../../core/errors';
import { loadError } from '../../core/files';
import { MAX_NESTING } from '../limits';

/** The key under which an object keeps the element that it came from. */
export const ELEMENT = Symbol('element');

export interface XmlPlace {
  readonly name: string;
  line(): number;
}

type Data = Record<string, unknown> & { [ELEMENT]?: XmlPlace };
type Element = ParseXml.XmlElement;

const MAX_TAGS = 4_000_000;
const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);
const CELL_ELEMENT = /<tile(?:\s+gid\s*=\s*["'](\d+)["'])?\s*(?:\/>|>\s*<\/tile>)/g;

/** Reads one of Tiled's XML files into the shape of its JSON, so that one reader serves both. */
export function xmlAsJson(what: string, source: string): Data {
  const text = lighten(source);
  const lineAt = (offset: number): number => {
    let line = 1;
    for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0 && at < offset;) line++;
    return line;
  };
  const root = parse(what, text);

  function convert(element: Element, depth: number): Data {
    const { name, start } = element;
    if (depth > MAX_NESTING) throw tooDeep(what, `line ${lineAt(start)}: `);
    const data: Data = { ...element.attributes, [ELEMENT]: { name, line: () => lineAt(start) } };
    const append = (key: string, item: Data): void => {
      if (Array.isArray(data[key])) data[key].push(item);
      else data[key] = [item];
    };
    for (const node of element.children) {
      if (!isElement(node)) continue;
      const child = convert(node, depth + 1);
      const layerType = LAYER_TYPES.get(node.name);
      if (name === 'template' || (name === 'tile' && layerType)) data[node.name] = child;
      else if (layerType) append('layers', { ...child, type: layerType });
      else if (/^(tileset|tile|object|chunk|property|frame|item)$/.test(node.name)) {
        append(`${node.name}s`, child);
      } else Object.assign(data, membersFrom(node, child));
    }
    if (name === 'data' || name === 'chunk') data.data = data.chunks ? undefined : element.text;
    if (name === 'text') data.text = element.text;
    if (name === 'property' || name === 'item') {
      data.value ??= data.type === 'list' ? (data.items ?? []) : element.text;
    }
    return data;
  }

  return { ...convert(root, 1), type: root.name };
}

/** What an element that is not one of a list becomes in its parent. */
function membersFrom({ name }: Element, child: Data): Data {
  switch (name) {
    case 'properties':
      return { properties: child.propertys };
    case 'animation':
      return { animation: child.frames };
    case 'data': {
      const { encoding, compression, chunks, data } = child;
      return { encoding, compression, chunks, data };
    }
    case 'image':
      return {
        image: child.source ?? (child.data && `data:;base64,${String(child.data)}`),
        imagewidth: child.width,
        imageheight: child.height,
        transparentcolor: child.trans,
      };
    case 'ellipse':
    case 'capsule':
    case 'point':
      return { [name]: true };
    case 'polygon':
    case 'polyline': {
      const pairs = String(child.points ?? '').match(/\S+/g) ?? [];
      const points = pairs.map((pair) => pair.split(','));
      return { [name]: points.map(([x, y]) => ({ x, y, [ELEMENT]: child[ELEMENT] })) };
    }
    case 'tileoffset':
    case 'grid':
    case 'text':
      return { [name]: child };
    default:
      return {};
  }
}

/** Rewrites what would cost the parser many times the file's size. Every line keeps its number. */
function lighten(source: string): string {
  // The declaration is spent once the text is decoded, and is refused after a blank line.
  let text = source.replace(/^(\s*)<\?xml\s[^>\n]*\?>/, '$1');
  if (text.includes('<![CDATA[')) return text;
  // The oldest encoding has an element for each cell, which this turns into CSV.
  if (/<data\s*>/.test(text)) text = text.replace(CELL_ELEMENT, '0$1,');
  // One character past U+FFFF makes the parser index every character of the file.
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, (pair) => `&#${pair.codePointAt(0)};`);
}

function parse(what: string, text: string): Element {
  let tags = 0;
  for (let at = -1; (at = text.indexOf('<', at + 1)) >= 0;) tags++;
  if (tags > MAX_TAGS) {
    throw loadError(what, `it has ${tags} tags, past the limit of ${MAX_TAGS}.`, 'limit-exceeded');
  }
  const { parseXml, XmlError } = require('@rgrove/parse-xml') as typeof ParseXml;
  try {
    return parseXml(text, { includeOffsets: true }).root as Element;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(what, '');
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '').slice(0, 200);
    const advice = /^Named entity/.test(reason) ? ' Entities of a DTD are never expanded.' : '';
    throw loadError(what, `line ${error.line}, column ${error.column}: ${reason}.${advice}`);
  }
}

function isElement(node: { type: string }): node is Element {
  return node.type === 'element';
}

function tooDeep(what: string, where: string): InkframeError {
  const reason = `${where}its elements nest past the limit of ${MAX_NESTING}.`;
  return loadError(what, reason, 'limit-exceeded');
}
