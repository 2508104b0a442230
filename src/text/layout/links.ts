import type { Rect } from '../../core/geometry';
import { CLIPPED, ELLIPSIS, HANGING } from '../shaping/glyph-buffer';
import { firstEndingAfter, type TextLink } from './marks';
import type { TypesetText } from './typeset-text';

/** A stretch of a link on one line, measured from the block's top left corner. */
export interface LinkArea extends Rect {
  readonly link: TextLink;
}

interface Found {
  readonly revision: number;
  readonly page: number | undefined;
  readonly revealEnd: number;
  readonly areas: readonly LinkArea[];
  firsts?: Map<TextLink, LinkArea>;
}

/** A pointer at rest asks in every frame. */
const found = new WeakMap<TypesetText, Found>();

/** Where the links are, as far as they are drawn: on the page, revealed and not clipped. */
export function linkAreasOf(text: TypesetText): readonly LinkArea[] {
  const { revision, page, revealEnd } = text;
  let last = found.get(text);
  if (last?.revision !== revision || last.page !== page || last.revealEnd !== revealEnd) {
    found.set(text, (last = { revision, page, revealEnd, areas: findLinkAreas(text) }));
  }
  return last.areas;
}

/** The first area of a link, if any of it is drawn. */
export function firstAreaOf(text: TypesetText, link: TextLink): LinkArea | undefined {
  const areas = linkAreasOf(text);
  const last = found.get(text) as Found;
  last.firsts ??= new Map(areas.toReversed().map((area) => [area.link, area]));
  return last.firsts.get(link);
}

export function linkAt(text: TypesetText, x: number, y: number): TextLink | undefined {
  const areas = linkAreasOf(text);
  for (let i = 0; i < areas.length; i++) {
    const area = areas[i];
    const across = x - text.x - area.x;
    const down = y - text.y - area.y;
    if (across >= 0 && across < area.width && down >= 0 && down < area.height) return area.link;
  }
  return undefined;
}

function findLinkAreas(text: TypesetText): LinkArea[] {
  const { layout, revealEnd } = text;
  const { lines, glyphs } = layout;
  const { links } = text.content.landmarks;
  const areas: LinkArea[] = [];
  for (let line = layout.firstLine; line < layout.endLine && links.length > 0; line++) {
    let open: LinkArea | undefined;
    for (let i = lines.glyphStarts[line]; i < lines.glyphStarts[line + 1]; i++) {
      const cluster = glyphs.clusters[i];
      const link: TextLink | undefined = links[firstEndingAfter(links, cluster)];
      const shows = cluster < revealEnd && !(glyphs.flags[i] & (CLIPPED | HANGING | ELLIPSIS));
      if (!shows || !link || link.start > cluster) {
        open = undefined;
        continue;
      }
      const x = lines.x[line] + glyphs.x[i];
      if (open?.link !== link) {
        const height = lines.bottoms[line] - lines.tops[line];
        areas.push((open = { link, x, y: layout.top + lines.tops[line], width: 0, height }));
      }
      open.width = x + glyphs.advances[i] - open.x;
    }
  }
  return areas;
}
