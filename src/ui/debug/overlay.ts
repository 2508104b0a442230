import { type Rgba, toRgba } from '../../core/color';
import type { GlyphAtlas } from '../../graphics/text/glyph-atlas';
import type { Graphics } from '../../graphics/graphics';
import type { SpriteOptions } from '../../graphics/sprites/sprite';
import { unshippedClusters } from '../../text/font/shipped-fonts';
import { Caption } from '../widgets/caption';
import { drawShadow, fillBox, strokeBox } from '../look';
import type { Theme } from '../theme';
import type { DebugHost } from './debug-host';
import { FrameHistory, HISTORY_LENGTH } from './frame-history';
import { MissingCharacters } from './missing-characters';

/** Between the window's edges and the overlay, or the panel where it starts. */
export const MARGIN = 12;

const PADDING = 10;
const BAR = 2;
const INNER = HISTORY_LENGTH * BAR;
const GRAPH_HEIGHT = 48;
const GAP = 6;
const MAX_PAGES = 9;
/** Figures that changed in every frame could not be read. In seconds. */
const REFRESH = 0.25;
/** A frame is late from this many times its budget, which allows for a timer's jitter. */
const LATE = 1.25;
const [ON_TIME, SLOW, DROPPED, WORK] = ['#2f9e77', '#f2b84b', '#f2615c', '#a5f3d0'].map(toRgba);
const BEHIND_GLYPHS: Rgba = [0.04, 0.05, 0.08, 1];
const NAMES = ['Frame', 'Worst', 'Update and draw', 'Draw calls', 'Vertices', 'Glyph atlas'];
/** The graph stands under this many lines. */
const TIME_LINES = 3;

const milliseconds = (seconds: number): string => `${(seconds * 1000).toFixed(1)} ms`;

/** Frame times, what the game's drawing cost, the pages of the glyph atlas, and missing characters. */
export class Overlay {
  private readonly history = new FrameHistory();
  private readonly missing = new MissingCharacters(unshippedClusters);
  private readonly names = NAMES.map(() => new Caption());
  private readonly captions = NAMES.map(() => new Caption());
  private readonly source = { x: 0, y: 0, width: 0, height: 0 };
  private readonly sprite: SpriteOptions = { width: 0, height: 0, source: this.source };
  private values: string[] = [];
  private budget = 1 / 60;
  private wait = 0;
  private start: number | undefined;
  private work: number | undefined;

  constructor(private readonly host: DebugHost) {}

  /** Records the frame before. The clock tells more than `dt`, which is capped. */
  beginFrame(dt: number): void {
    const { start, work } = this;
    const now = (this.start = this.host.now());
    this.work = undefined;
    // A dt of 0 follows a pause, which is not a slow frame.
    if (dt === 0) return;
    if (now === undefined) this.addFrame(dt, undefined);
    else if (start !== undefined) this.addFrame(now - start, work);
  }

  draw(g: Graphics, theme: Theme): void {
    if (this.start !== undefined) this.work ??= (this.host.now() ?? this.start) - this.start;
    const line = Math.ceil(theme.font.size * 1.5);
    const pages = Math.min(g.glyphAtlas.pageCount, MAX_PAGES);
    const columns = Math.max(1, Math.ceil(Math.sqrt(pages)));
    const step = (INNER + GAP) / columns;
    const pageHeight = Math.round((step - GAP) * usedShareOf(g.glyphAtlas, pages));
    const pagesTop = PADDING + NAMES.length * line + GRAPH_HEIGHT + 3 * GAP;
    const width = INNER + 2 * PADDING;
    const missingTop = pagesTop + Math.ceil(pages / columns) * (pageHeight + GAP);
    const height = missingTop + (this.missing.update() * line || -GAP) + PADDING;
    g.push();
    g.translate(MARGIN, MARGIN);
    drawShadow(g, theme, width, height);
    fillBox(g, 0, 0, width, height, theme.radius, theme.panel);
    strokeBox(g, 0, 0, width, height, theme.radius, theme.border, theme.borderWidth);
    this.drawFigures(g, theme, line);
    this.drawGraph(g, theme, PADDING + TIME_LINES * line + GAP);
    this.missing.draw(g, theme, PADDING, missingTop, INNER, line);
    // Drawing the figures may have freed a page.
    for (let i = 0; i < Math.min(pages, g.glyphAtlas.pageCount); i++) {
      const x = PADDING + (i % columns) * step;
      const y = pagesTop + Math.floor(i / columns) * (pageHeight + GAP);
      fillBox(g, x, y, step - GAP, pageHeight, 0, BEHIND_GLYPHS);
      this.drawPage(g, i, x, y, step - GAP);
    }
    g.pop();
  }

  private addFrame(total: number, work: number | undefined): void {
    this.history.add(total, work ?? 0);
    this.budget = 1 / (this.host.fps() || 60);
    if ((this.wait -= total) > 0) return;
    // The very first frame has no finished one to tell of.
    this.wait = this.history.count > 1 ? REFRESH : 0;
    const { mean, worst, work: meanWork } = this.history.summarize();
    const stats = this.host.stats();
    this.values = [
      mean > 0 ? `${milliseconds(mean)}, ${Math.round(1 / mean)} fps` : '',
      milliseconds(worst),
      work === undefined ? 'not timed' : milliseconds(meanWork),
      stats.drawCalls.toLocaleString('en-US'),
      stats.vertices.toLocaleString('en-US'),
      stats.atlasPages === 1 ? '1 page' : `${stats.atlasPages} pages`,
    ];
  }

  private drawFigures(g: Graphics, { font, text, mutedText }: Theme, line: number): void {
    for (let i = 0; i < NAMES.length; i++) {
      const middle = PADDING + (i + 0.5) * line + (i < TIME_LINES ? 0 : GRAPH_HEIGHT + 2 * GAP);
      const value = this.captions[i].set(this.values[i] ?? '', font);
      const room = Math.min(INNER, value.width + 1);
      this.names[i].set(NAMES[i], font).draw(g, PADDING, middle, INNER - room, mutedText);
      value.draw(g, PADDING + INNER - room, middle, room, text);
    }
  }

  /** The line across the middle is the budget of one frame. */
  private drawGraph(g: Graphics, theme: Theme, top: number): void {
    const { history, budget } = this;
    const bottom = top + GRAPH_HEIGHT;
    const scale = GRAPH_HEIGHT / (2 * budget);
    fillBox(g, PADDING, top, INNER, GRAPH_HEIGHT, 0, theme.field);
    for (let age = 0; age < history.count; age++) {
      const total = history.total(age);
      const x = PADDING + INNER - (age + 1) * BAR;
      const height = Math.min(GRAPH_HEIGHT, Math.round(total * scale));
      const work = Math.min(GRAPH_HEIGHT, Math.round(history.work(age) * scale));
      const color = total < LATE * budget ? ON_TIME : total < 2 * budget ? SLOW : DROPPED;
      fillBox(g, x, bottom - height, BAR, height, 0, color);
      if (color === ON_TIME) fillBox(g, x, bottom - work, BAR, work, 0, WORK);
    }
    fillBox(g, PADDING, top + GRAPH_HEIGHT / 2 - 1, INNER, 1, 0, theme.mutedText);
  }

  private drawPage(g: Graphics, index: number, x: number, y: number, side: number): void {
    const { texture, packer } = g.glyphAtlas.pageAt(index);
    const { sprite, source } = this;
    const scale = side / Math.max(texture.width, texture.height);
    sprite.width = scale * (source.width = texture.width);
    sprite.height = scale * (source.height = packer.usedHeight);
    if (source.height > 0) g.sprite(texture, x, y, sprite);
  }
}

/** How far down the fullest page is filled, in quarters, so that the overlay seldom changes size. */
function usedShareOf(atlas: GlyphAtlas, pages: number): number {
  let share = 0;
  for (let i = 0; i < pages; i++) {
    const { texture, packer } = atlas.pageAt(i);
    share = Math.max(share, packer.usedHeight / texture.height);
  }
  return Math.ceil(share * 4) / 4;
}
