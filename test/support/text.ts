import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { Font, Image, TextBlock, type TextBlockOptions, type Typeface } from '../../src/text';

export const dejavu = (name = 'Sans') =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);

/** The file of an installed font, as fontconfig finds it. */
export function installedFont(family: string, style = 'Regular') {
  const pattern = `${family}:style=${style}`;
  const [first] = execFileSync('fc-list', ['-f', '%{file}\n', pattern], { encoding: 'utf8' }).split(
    '\n',
  );
  if (!first) throw new Error(`${pattern} is not installed. Run the tests with "npm test".`);
  return first;
}

/** Every glyph is a solid box in a cell one em wide, 0.8 em above the baseline and 0.2 below. */
export function boxTypeface(overrides: Partial<Typeface> = {}): Typeface {
  return {
    names: { family: 'Box', style: '', fullName: 'Box', postScriptName: '', copyright: '' },
    unitsPerEm: 10,
    metrics: {
      ascent: 8,
      descent: 2,
      lineGap: 0,
      underlineOffset: 1,
      underlineThickness: 1,
      strikeoutOffset: -4,
      strikeoutThickness: 1,
    },
    glyphId: (codePoint) => codePoint,
    advance: () => 10,
    rasterize(glyphId, { size }) {
      if (glyphId === 0x20) return undefined;
      const side = Math.round(size * 0.6);
      const image = new Image(side, side, { format: 'alpha8' });
      image.data.fill(255);
      return { image, left: Math.round(size * 0.2), top: side };
    },
    ...overrides,
  };
}

/** A font in which every character is 10 pixels wide and a line 10 high. */
export const boxFont = (options = {}) => Font.fromTypeface(boxTypeface(), { size: 10, ...options });

export const blockOf = (text: string, options: TextBlockOptions = {}) =>
  new TextBlock({ font: boxFont(), ...options }).write(text);

export const lineTexts = (block: TextBlock) =>
  block.lines.map(({ start, end }) => block.text.slice(start, end));

/** The first character of each glyph's cluster, from left to right. */
export const visibleText = (block: TextBlock) =>
  [...block.glyphs()]
    .map(({ cluster }) => String.fromCodePoint(block.text.codePointAt(cluster)!))
    .join('');

export const alphaAt = (image: Image, x: number, y: number) =>
  Math.round(image.getPixel(x, y)[3] * 255);

/** The sum of an image's alpha, in whole pixels. */
export const inkAmount = (image: Image) =>
  image.convert('alpha8').data.reduce((sum, alpha) => sum + alpha, 0) / 255;

export const PROSE =
  'The lamplighter walked the length of the quay at dusk, and one after another the windows of ' +
  'the harbour offices answered him. AVAST, said a notice; nobody on the fine wide wharf had read it.';

/** Renderer callbacks that write down what they are told, and check the protocol as they go. */
export function recorder() {
  const calls: string[] = [];
  const drawn = [];
  const created = [];
  const freed = [];
  let pen = { x: NaN, y: NaN };
  let color;
  const callbacks = {
    beginRender() {
      calls.push('beginRender');
      pen = { x: NaN, y: NaN };
      color = undefined;
    },
    endRender: () => void calls.push('endRender'),
    getDrawPos: () => pen,
    setDrawPos(position) {
      calls.push('setDrawPos');
      pen = position;
    },
    moveDrawPos({ x, y }) {
      calls.push('moveDrawPos');
      pen = { x: pen.x + x, y: pen.y + y };
    },
    setColor(next) {
      calls.push('setColor');
      color = next;
    },
    createRef(char, image) {
      calls.push('createRef');
      created.push({ char, image });
      return created.at(-1);
    },
    freeRef(ref) {
      calls.push('freeRef');
      freed.push(ref);
    },
    render(ref, forcedWidth) {
      calls.push('render');
      if (!created.includes(ref) || freed.includes(ref)) throw new Error('A dead ref was drawn');
      drawn.push({ ...ref, ...pen, color, forcedWidth });
    },
  };
  return { callbacks, calls, drawn, created, freed };
}
