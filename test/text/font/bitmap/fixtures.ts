import { Image, renderToImage, TextBlock } from '../../../../src/text';

const PALETTE = {
  '#': '#ffffff',
  k: '#000000',
  r: '#ff0000',
  g: '#00ff00',
  m: '#ff00ff',
  y: '#ffff00',
  h: '#808080',
};

export function picture(...rows: string[]) {
  const image = new Image(rows[0].length, rows.length);
  rows.forEach((row, y) =>
    [...row].forEach((c, x) => c !== '.' && image.setPixel(x, y, PALETTE[c])),
  );
  return image;
}

/** The inverse of `picture`. Any other colour, and any partial alpha, is `?`. */
export function rowsOf(image: Image) {
  return Array.from({ length: image.height }, (_, y) =>
    Array.from({ length: image.width }, (_, x) => {
      const hex = Buffer.from(image.data.buffer, (y * image.width + x) * 4, 4).toString('hex');
      if (hex.endsWith('00')) return '.';
      return Object.keys(PALETTE).find((key) => `${PALETTE[key]}ff` === `#${hex}`) ?? '?';
    }).join(''),
  );
}

export const drawn = (font, text, color = 'white') =>
  rowsOf(renderToImage(new TextBlock({ font, color }).write(text)));

function tagsOf({ face, size, lineHeight, base, packed, pages, chars, kernings }) {
  return [
    ['info', { face, size, unicode: 1, padding: '0,0,0,0' }],
    ['common', { lineHeight, base, packed: Number(packed) }],
    ...[...pages].map(([id, file]) => ['page', { id, file }]),
    ...chars.map((char) => ['char', char]),
    ...kernings.map((pair) => ['kerning', pair]),
  ];
}

const attributes = (values, write) =>
  Object.entries(values)
    .map(([key, value]) => `${key}=${write(value)}`)
    .join(' ');

function struct(sizes: number[], values: number[]) {
  return Buffer.concat(
    sizes.map((size, i) => Buffer.from(Int32Array.of(values[i] ?? 0).buffer, 0, size)),
  );
}

function block(type: number, parts: Buffer[]) {
  const body = Buffer.concat(parts);
  return Buffer.concat([struct([1, 4], [type, body.length]), body]);
}

/** Writers of the three BMFont formats. */
export const WRITERS = {
  text(font) {
    const quote = (value) => (typeof value === 'string' ? `"${value}"` : value);
    return Buffer.from(
      tagsOf(font)
        .map(([name, values]) => `${name} ${attributes(values, quote)}\n`)
        .join(''),
    );
  },
  xml(font) {
    const quote = (value) => `"${String(value).replace(/[&<"]/g, (c) => `&#${c.charCodeAt(0)};`)}"`;
    const tags = tagsOf(font).map(([name, values]) => `<${name} ${attributes(values, quote)}/>`);
    return Buffer.from(
      `<?xml version="1.0"?>\n<font>\n<!-- <char id="1"/> -->\n${tags.join('\n')}\n</font>\n`,
    );
  },
  binary: (font) =>
    Buffer.concat([
      Buffer.from('BMF\x03'),
      block(1, [struct([2, 1, 3, 4, 4], [font.size, 0x40]), Buffer.from(`${font.face}\0`)]),
      block(2, [
        struct(
          [2, 2, 4, 2, 1, 4],
          [font.lineHeight, font.base, 0, font.pages.size, Number(font.packed)],
        ),
      ]),
      block(
        3,
        [...font.pages.values()].map((file) => Buffer.from(`${file}\0`)),
      ),
      block(
        4,
        font.chars.map((c) =>
          struct(
            [4, 2, 2, 2, 2, 2, 2, 2, 1, 1],
            [c.id, c.x, c.y, c.width, c.height, c.xoffset, c.yoffset, c.xadvance, c.page, c.chnl],
          ),
        ),
      ),
      block(
        5,
        font.kernings.map((k) => struct([4, 4, 2], [k.first, k.second, k.amount])),
      ),
    ]),
};
