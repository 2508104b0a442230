import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { folderWith } from '../support/folder-with';
import { CASES, FAMILY, RECORDING, SIZE, WIDTHS } from '../text/layout/dialogue-cases';
import { openPage } from './open-page';

function boxOf({ language, markup, options }, width) {
  const html = markup.replace(/\[ruby=(.*?)\](.*?)\[\/ruby\]/g, '<ruby>$2<rt>$1</rt></ruby>');
  const trim = options.trimPunctuation === false ? 'space-all' : 'normal';
  const style = `width: ${width}px; line-break: ${options.lineBreak ?? 'auto'}; text-spacing-trim: ${trim}`;
  return `<div lang="${language}" style="${style}"><span>${html}</span></div>`;
}

/** Runs in the page. It gives each line of each box as its first offset and its width. */
const MEASURE = `
  const linesOf = (box) => {
    const lines = [];
    const range = document.createRange();
    const texts = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
    let offset = 0;
    let top = -Infinity;
    for (let node; (node = texts.nextNode()); ) {
      if (node.parentNode.localName === 'rt') continue;
      for (let i = 0; i < node.length; i++, offset++) {
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        const rect = [...range.getClientRects()].at(-1);
        if (rect.top > top + ${SIZE / 2}) lines.push([offset, 0]);
        top = rect.top;
        const isRuby = node.parentNode.localName === 'ruby';
        const { right } = isRuby ? [...node.parentNode.getClientRects()].find((r) => r.bottom > top + ${SIZE}) : rect;
        if (node.data[i].trim()) lines.at(-1)[1] = Math.round(right * 100) / 100;
      }
    }
    return lines.join(' ');
  };
  document.body.textContent = JSON.stringify([...document.querySelectorAll('div')].map(linesOf));`;

it('records the breaks and widths of dialogue', async () => {
  const boxes = CASES.flatMap((dialogue) => WIDTHS.map((width) => boxOf(dialogue, width)));
  const page = `<!doctype html><meta charset="utf-8">
    <style>body { margin: 0; font: ${SIZE}px "${FAMILY}"; text-autospace: no-autospace }</style>
    ${boxes.join('')}<script>${MEASURE}</script>`;
  const found = JSON.parse(await openPage(folderWith({ 'page.html': page })));
  expect(found).toHaveLength(boxes.length);
  const byCase = CASES.map((_, i) =>
    found.slice(i * WIDTHS.length, (i + 1) * WIDTHS.length).join(' | '),
  );
  const options = { ...(await resolveConfig(RECORDING)), filepath: RECORDING };
  writeFileSync(RECORDING, await format(JSON.stringify(byCase), options));
});
