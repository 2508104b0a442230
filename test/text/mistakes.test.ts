import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  Border,
  createTextMesh,
  EffectChain,
  FillColor,
  FillGradient,
  FillPattern,
  Flatten,
  Font,
  FontManager,
  Image,
  renderToImage,
  Shadow,
  TextBlock,
  TextRenderer,
} from '../../src/text';
import { ImmediateText } from '../../src/text/api/immediate-text';
import { folderWith } from '../support/folder-with';
import { blockOf, boxFont, boxTypeface, dejavu, recorder } from '../support/text';

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => vi.restoreAllMocks());

const dot = () => new Image(2, 2).fillColor('white');
const manager = () => new FontManager(boxFont());
const renderer = () => new TextRenderer(recorder().callbacks);

function streamOf(bytes: Buffer) {
  let at = 0;
  return { read: (buffer) => -at + (at += bytes.copy(buffer, 0, at)) };
}

const CHAR = 'id="65" x="0" y="0" width="2" height="2" xadvance="3"';
const BMFONTS = {
  text: (count) => `common lineHeight=2\npage file="a.png"\nchars count=${count}\nchar ${CHAR}\n`,
  xml: (count) =>
    `<font><common lineHeight="2"/><page file="a.png"/><chars count="${count}"><char ${CHAR}/></chars></font>`,
};
const bmfont = (text) => join(folderWith({ 'a.fnt': text, 'a.png': dot().encode() }), 'a.fnt');

describe('a misspelt option', () => {
  it.each([
    ['Font.default()', 'size', 12, (o) => Font.default(o)],
    ['Font.fromFile()', 'faceIndex', 0, (o) => Font.fromFile(dejavu(), o)],
    ['Font.fromBuffer()', 'bold', true, (o) => Font.fromBuffer(readFileSync(dejavu()), o)],
    ['Font.fromStream()', 'size', 9, (o) => Font.fromStream(streamOf(readFileSync(dejavu())), o)],
    ['Font.fromBMFont()', 'colorKey', 'red', (o) => Font.fromBMFont(bmfont(BMFONTS.text(1)), o)],
    ['Font.fromGrid()', 'cellHeight', 2, (o) => Font.fromGrid(dot(), { mapping: 'a', ...o })],
    ['Font.fromName()', 'weight', 700, (o) => Font.fromName('serif', o)],
    ['Font.fromTypeface()', 'fallbacks', [], (o) => Font.fromTypeface(boxTypeface(), o)],
    ['font.with()', 'letterSpacing', 1, (o) => boxFont().with(o)],
    ['new FontManager()', 'background', 'red', (o) => new FontManager(boxFont(), o)],
    ['fonts.add()', 'size', 9, (o) => manager().add(boxFont(), { alias: 'b', ...o })],
    ['fonts.render()', 'mode', 'solid', (o) => manager().render('a', o)],
    ['fonts.renderOn()', 'color', 'red', (o) => manager().renderOn(dot(), 'a', 0, 0, o)],
    ['new TextBlock()', 'maxLines', 1, (o) => new TextBlock(o)],
    ['block.configure()', 'align', 'left', (o) => blockOf('a').configure(o)],
    ['block.write()', 'color', 'red', (o) => blockOf('a').write('b', o)],
    ['block.writeImage()', 'offset', 1, (o) => blockOf('a').writeImage(dot(), o)],
    ['block.writeMarkup()', 'icons', {}, (o) => blockOf('a').writeMarkup('b', o)],
    [
      'The "markup" of g.text()',
      'fonts',
      {},
      (markup) => new ImmediateText().layOut('a', 0, 0, { markup }),
    ],
    ['new Border()', 'keepSize', true, (o) => new Border(o)],
    ['new Shadow()', 'radius', 1, (o) => new Shadow(o)],
    ['new Flatten()', 'include', 'a', (o) => new Flatten(o)],
    ['new EffectChain()', 'exclude', 'a', (o) => new EffectChain([], o)],
    ['new FillColor()', 'channels', 'a', (o) => new FillColor({ color: 'red', ...o })],
    [
      'new FillGradient()',
      'stops',
      [0, 1],
      (o) => new FillGradient({ colors: ['red', 'tan'], ...o }),
    ],
    ['new FillPattern()', 'offset', [0, 1], (o) => new FillPattern({ pattern: dot(), ...o })],
    ['new TextRenderer()', 'maxPixels', 9, (o) => new TextRenderer(recorder().callbacks, o)],
    ['renderer.draw()', 'scale', 2, (o) => renderer().draw(blockOf('a'), o)],
    ['renderer.preload()', 'scale', 2, (o) => renderer().preload('a', o)],
    ['renderToImage()', 'background', 'red', (o) => renderToImage(blockOf('a'), o)],
    ['createTextMesh()', 'scale', 2, (o) => createTextMesh(blockOf('a'), o)],
  ])('of %s gets one warning', async (call, name, value, run) => {
    await run({ [name]: value });
    expect(warnings).toEqual([]);
    const slip = name + name.at(-1);
    await run({ [slip]: value });
    await run({ [slip]: value });
    expect(warnings).toHaveLength(1);
    expect(warnings[0]).toContain(`${call} has no option "${slip}"`);
    expect(warnings[0]).toContain(`Did you mean "${name}"?`);
  });

  it('that belongs to the font says so', () => {
    blockOf('a').write('b', { size: 20 });
    expect(warnings).toEqual([expect.stringContaining('font.with({ size })')]);
  });
});

describe('block.configure', () => {
  it('sets the font and colour of what is written from then on', () => {
    const block = blockOf('a')
      .configure({ font: boxFont({ size: 20 }), color: 'red' })
      .write('b');
    const { callbacks, drawn } = recorder();
    new TextRenderer(callbacks).draw(block);
    expect(block.contentWidth).toBe(30);
    expect(drawn.map(({ color }) => [...color])).toEqual([
      [1, 1, 1, 1],
      [1, 0, 0, 1],
    ]);
    expect(warnings).toEqual([]);
  });

  it('keeps them unless they are named, and restores their defaults for undefined', () => {
    const block = blockOf('a', { color: 'red' }).configure({ width: 50 });
    expect([block.font.names.family, block.color]).toEqual(['Box', [1, 0, 0, 1]]);
    block.configure({ font: undefined, color: undefined });
    expect([block.font.names.family, block.color]).toEqual(['DejaVu Sans', [1, 1, 1, 1]]);
  });

  it.each([{ font: 'Arial' }, { color: 'nocolour' }, { align: 'up' }])(
    'changes nothing with %j',
    (wrong) => {
      const block = blockOf('a');
      const changes = { font: boxFont({ size: 20 }), color: 'red', width: 50, ...wrong };
      expect(() => block.configure(changes)).toThrow();
      expect([block.font.size, block.color, block.width]).toEqual([10, [1, 1, 1, 1], undefined]);
    },
  );
});

describe.each(Object.entries(BMFONTS))('a BMFont in the %s format', (_, write) => {
  it('loads with a warning if it has fewer characters than its count', () => {
    expect(Font.fromBMFont(bmfont(write(95))).hasGlyph('A')).toBe(true);
    expect(warnings).toEqual([
      expect.stringMatching(/a\.fnt" says that it has 95 characters, but lists 1\./),
    ]);
  });

  it.each([1, 0, 'many', ''])('loads in silence with a count of %j', (count) => {
    expect(Font.fromBMFont(bmfont(write(count))).hasGlyph('A')).toBe(true);
    expect(warnings).toEqual([]);
  });
});

describe('a class that users extend', () => {
  const report = readFileSync(join(__dirname, '../../api/inkframe-text.md'), 'utf8');

  function namesOf(object) {
    const names = Object.getOwnPropertyNames(object);
    const parent = Object.getPrototypeOf(object);
    return parent === Object.prototype ? names : [...names, ...namesOf(parent)];
  }

  it.each([
    ['Border', () => new Border()],
    ['Shadow', () => new Shadow()],
    ['Flatten', () => new Flatten()],
    ['EffectChain', () => new EffectChain([])],
    ['FillColor', () => new FillColor({ color: 'red' })],
    ['FillGradient', () => new FillGradient({ colors: ['red', 'tan'] })],
    ['FillPattern', () => new FillPattern({ pattern: dot() })],
    ['FontManager', manager],
    ['TextBlock', () => new TextBlock()],
    ['TextRenderer', renderer],
  ])('has no hidden name: %s', (name, make) => {
    const declaration = new RegExp(`^export class ${name}\\b.*?^}`, 'ms').exec(report)[0];
    const isDeclared = (member) =>
      new RegExp(`^  (\\w+ )?${member}\\??[(:]`, 'm').test(declaration);
    expect(namesOf(make()).filter((member) => !isDeclared(member))).toEqual([]);
  });

  it('may have options of its own, and members with the names that come to mind', () => {
    class Stamp extends FillColor {
      packed = 'yes';
      constructor(options) {
        super(options);
        this.ink = options.ink;
      }
      apply() {}
      paintAt() {}
      appliesTo() {}
    }
    const font = boxFont({ effects: [new Stamp({ color: 'red', ink: 3 })] });
    expect(renderToImage(blockOf('a', { font })).getPixel(5, 5)).toEqual([1, 0, 0, 1]);
    expect(warnings).toEqual([]);
  });
});
