import { describe, expect, it } from 'vitest';
import {
  createTextMesh,
  Font,
  renderToImage,
  TextBlock,
  TextRenderer,
  Typewriter,
} from '../../../src/text';
import { boxFont, boxTypeface, recorder } from '../../support/text';

const box = boxFont();
const marked = (markup, options = {}, names = {}) =>
  new TextBlock({ font: box, ...options }).writeMarkup(markup, names);

function drawn(block, view = {}) {
  const { callbacks, drawn: images } = recorder();
  new TextRenderer(callbacks).draw(block, view);
  return images;
}
const pens = (block, view?) => drawn(block, view).map(({ x, y }) => [x, y]);
const shown = (block) =>
  drawn(block)
    .map(({ char }) => String.fromCodePoint(char.charCode))
    .join('');

describe('animation', () => {
  it('tells a tag about each cluster, and reaches a renderer with the plain protocol', () => {
    const seen = [];
    const lift = (c) => {
      seen.push([c.index, c.count, c.x, c.time, c.value]);
      c.offsetY -= 2 * c.index;
      c.offsetX += 1;
      c.color = 'red';
      c.opacity = 0.5;
    };
    const block = marked('a[Lift=high]bc[/lift]d', {}, { animations: { lift } });
    const images = drawn(block, { time: 3, scale: 2 });
    expect(seen).toEqual([
      [0, 2, 15, 3, 'high'],
      [1, 2, 25, 3, 'high'],
    ]);
    expect(images.map(({ x, y }) => [x, y])).toEqual([
      [0, 16],
      [22, 16],
      [42, 12],
      [60, 16],
    ]);
    expect(images.map(({ color }) => color.join())).toEqual([
      '1,1,1,1',
      '1,0,0,0.5',
      '1,0,0,0.5',
      '1,1,1,1',
    ]);
  });

  it.each(['wave', 'shake', 'fade', 'pulse', 'rainbow'])(
    '[%s] depends on the time alone, and needs no layout',
    (tag) => {
      let lookUps = 0;
      const font = Font.fromTypeface(boxTypeface({ advance: () => (lookUps++, 10) }), { size: 40 });
      const block = marked(`[${tag}]abcdef[/]`, { font });
      const at = (time) =>
        Buffer.from(renderToImage(Object.assign(block, { time })).data).toString('base64');
      const first = at(0.2);
      lookUps = 0;
      expect(at(0.5)).not.toBe(first);
      expect(at(0.2)).toBe(first);
      expect(lookUps).toBe(0);
    },
  );

  it.each([
    '[shake=5]جميع[/]',
    'جم[wave=5]يع[/]',
    '[wave=5]नमस्ते[/]',
    '[shake=5][ruby=かな]漢字[/][/]',
  ])('moves %s as one piece', (markup) => {
    const font = Font.default({ size: 30 });
    const still = pens(marked(markup.replace('=5', '=0'), { font }));
    const moves = pens(marked(markup, { font }), { time: 0.3 }).map(
      ([x, y], i) => `${x - still[i][0]},${y - still[i][1]}`,
    );
    expect(new Set(moves).size).toBe(1);
    expect(moves[0]).not.toBe('0,0');
  });

  it('scales and turns in images and meshes', () => {
    const animations = { big: (c) => void (c.scale = 2), flip: (c) => void (c.rotation = Math.PI) };
    const font = boxFont({ size: 50 });
    const width = (markup) => {
      const { positions } = createTextMesh(marked(markup, { font }, { animations }));
      return Math.round(positions[2] - positions[0]);
    };
    expect([width('[big]a[/]'), width('[flip]a[/]')]).toEqual([2 * width('a'), -width('a')]);
    const image = renderToImage(marked('[big]a[/]', { font }, { animations })).convert('alpha8');
    expect(image.data.reduce((sum, alpha) => sum + alpha) / 255).toBeCloseTo(60 * 60, -1);
  });

  it('names the tag that gives a value which is no number', () => {
    const block = marked('[odd]a[/]', {}, { animations: { odd: (c) => void (c.scale = NaN) } });
    expect(() => drawn(block)).toThrow(/\[odd\] set scale to NaN/);
  });
});

describe('links', () => {
  it('are found where they are drawn, over several lines and writes', () => {
    const block = marked('a ', { x: 100, y: 10, width: 50 }).writeMarkup('[link=go]bb cc[/] d');
    const [link] = block.links;
    expect(link).toEqual({ id: 'go', start: 2, end: 7 });
    expect(block.linkRects(link)).toEqual([
      { x: 120, y: 10, width: 20, height: 10 },
      { x: 100, y: 20, width: 20, height: 10 },
    ]);
    expect([
      block.linkAt(119, 15),
      block.linkAt(121, 15),
      block.linkAt(105, 25),
      block.linkAt(145, 15),
    ]).toEqual([undefined, link, link, undefined]);
    block.reveal = 4;
    expect(block.linkAt(105, 25)).toBeUndefined();
  });

  it('take the hover style one at a time', () => {
    const styles = {
      linkStyle: { color: 'blue', underline: false },
      linkHoverStyle: { color: 'red', background: 'lime' },
    };
    const block = marked('[link=a]a[/][link=a]b[/]', {}, styles);
    block.hoveredLink = block.links[1];
    expect(drawn(block).map(({ color, x, forcedWidth }) => [color.join(), x, forcedWidth])).toEqual(
      [
        ['0,1,0,1', 10, 10],
        ['0,0,1,1', 0, 0],
        ['1,0,0,1', 10, 0],
      ],
    );
  });
});

describe('a typewriter', () => {
  /** Runs to the end of the page, and gives what happened with its time in hundredths of a second. */
  function transcript(markup, options = {}) {
    const writer = new Typewriter(marked(markup), { speed: 10, rest: 1, ...options });
    const log = [];
    let time = 0;
    writer.on('character', ({ text }) => log.push(`${text}${time}`));
    writer.on('event', (name) => log.push(`<${name}>${time}`));
    writer.on('end', () => log.push(`end${time}`));
    while (writer.typing && ++time < 1000) writer.update(0.01);
    return log.join('|');
  }

  it('obeys pauses, speeds and events in their order', () => {
    expect(transcript('a[event=x][pause=0.5][event=y][speed=2]bc[/]👩🏽‍🚀[pause=1][event=z]')).toBe(
      'a10|<x>10|<y>60|b65|c70|👩🏽‍🚀80|<z>180|end180',
    );
  });

  it('rests after a sentence or a clause, but not inside a number or at the end', () => {
    expect(transcript('a, 1.5?!" b.')).toBe(
      'a10|,20| 80|190|.100|5110|?120|!130|"140| 250|b260|.270|end270',
    );
    expect(transcript('あ。」い、う')).toBe('あ10|。20|」30|い140|、150|う210|end210');
    expect(transcript('أ؟ ب.[pause=0] ج')).toBe('أ10|؟20| 130|ب140|.150| 160|ج170|end170');
  });

  it('rests once beside a quote, whichever way it faces', () => {
    expect(transcript('说：“快')).toBe('说10|：20|“80|快90|end90');
    expect(transcript('好。"你')).toBe('好10|。20|"130|你140|end140');
    expect(transcript('„a…“ b')).toBe('„10|a20|…30|“40| 150|b160|end160');
  });

  it('does not type what maxLines leaves out, but sends its events', () => {
    const block = marked('aa bb[event=late] cc', { width: 30, maxLines: 1 });
    const writer = new Typewriter(block, { speed: 10, appear: 'none' });
    const log = [];
    writer.on('character', ({ text }) => log.push(text));
    writer.on('event', (name) => log.push(name));
    writer.update(0.2);
    expect([log, shown(block), writer.done]).toEqual([['a', 'a', 'late'], 'aa…', true]);
  });

  it('gets as far in one long step as in many short ones', () => {
    const block = marked('abc, def. [speed=3]ghijkl[/]');
    new Typewriter(block, { speed: 10, rest: 1 }).update(2.6);
    expect(block.reveal).toBe(13);
  });

  it('skips and turns pages, and loses no event', () => {
    const block = marked('aa bb[event=one] cc[page]\ndd[pause=9][event=two]', {
      width: 20,
      height: 25,
    });
    const writer = new Typewriter(block);
    const log = [];
    for (const type of ['event', 'page', 'end', 'character'])
      writer.on(type, (value) => log.push(value ?? type));
    const steps = Array.from({ length: 6 }, () => [writer.next(), shown(block)].join());
    expect(steps).toEqual(['true,aabb', 'true,', 'true,cc', 'true,', 'true,dd', 'false,dd']);
    expect(log).toEqual(['one', 0, 1, 'two', 2, 'end']);
    expect([block.pageCount, block.bounds.y, block.hitTest(0, -50).offset]).toEqual([3, 0, 9]);
  });

  it('eases clusters in', () => {
    const block = marked('abc');
    const writer = new Typewriter(block, { speed: 10, appearTime: 0.2 });
    const alphas = () => drawn(block).map(({ color }) => +color[3].toFixed(3));
    writer.update(0.25);
    expect(alphas()).toEqual([0.75, 0.25]);
    writer.update(1);
    expect(alphas()).toEqual([1, 1, 1]);
  });

  it('keeps its place through a reflow, and starts again on another text', () => {
    const block = marked('aa bb cc dd', { width: 50, height: 10 });
    const writer = new Typewriter(block);
    writer.skip();
    block.width = 20;
    expect([writer.typing, block.page, shown(block)]).toEqual([false, 1, 'bb']);
    block.text = 'other';
    expect([writer.typing, block.page, block.reveal]).toEqual([true, 0, 0]);
  });

  it('lets a listener hold it, or give it the next line', () => {
    const block = marked('a[event=hold]b');
    const writer = new Typewriter(block);
    writer.on('event', () => (writer.paused = true));
    writer.on('end', () => {
      block.text = 'next';
      writer.restart();
    });
    writer.update(9);
    writer.update(9);
    expect(block.reveal).toBe(1);
    writer.paused = false;
    writer.update(9);
    expect([block.text, block.reveal, writer.done]).toEqual(['next', 0, false]);
  });

  it('counts in clusters, which convert to offsets and back', () => {
    const block = marked('a👩🏽‍🚀e\u0301');
    expect([0, 1, 2, 3].map((n) => block.clusterToOffset(n))).toEqual([0, 1, 8, 10]);
    expect([0, 1, 7, 9, 10].map((n) => block.offsetToCluster(n))).toEqual([0, 1, 1, 2, 3]);
    expect(() => block.clusterToOffset(4)).toThrow(/cluster/);
  });
});
