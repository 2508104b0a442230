// A specimen page: alignments, styles and live text.
import { type Align, Application, Font, type Graphics, TextBlock } from 'inkframe';

const INK = '#eef1f7';
const MUTED = '#8d97ad';
const GOLD = '#ffc857';
const CARD = '#1a2030';
const MARGIN = 48;
const GAP = 20;

const body = Font.default({ size: 15, lineSpacing: 4 });
const title = body.with({ size: 60, bold: true });
const lead = body.with({ size: 20 });
const caption = body.with({ size: 11, bold: true, letterSpacing: 1.5 });

const PROSE =
  'The lamplighter walked the quay at dusk, and one after another the harbour offices ' +
  'answered him, until the whole water\u00adfront was afloat in gold.';
const ALIGNS: Align[] = ['left', 'center', 'right', 'justify'];

class Showcase extends Application {
  private time = 0;

  private readonly styles = new TextBlock({ font: lead, color: INK })
    .write('Bold', { font: lead.with({ bold: true }) })
    .write(', ')
    .write('italic', { font: lead.with({ italic: true }) })
    .write(', ')
    .write('underlined', { font: lead.with({ underline: true }), color: GOLD })
    .write(', ')
    .write('struck out', { font: lead.with({ strikeout: true }), color: MUTED })
    .write(', ')
    .write('spaced', { font: lead.with({ letterSpacing: 5 }) })
    .write(' and ')
    .write('large', { font: lead.with({ size: 34 }), color: '#6fe3c1' })
    .write(' on one baseline. AVATAR is kerned, and office has its ligature.');

  override update(dt: number): void {
    this.time += dt;
    if (this.keyboard.wasPressed('escape')) this.quit();
  }

  override draw(g: Graphics): void {
    const width = Math.max(400, this.width - 2 * MARGIN);
    g.text('Inkframe', MARGIN, 32, { font: title, color: INK });
    g.text('Games in TypeScript, with type set like a browser’s.', MARGIN, 106, {
      font: lead,
      color: MUTED,
    });

    const column = (width - 3 * GAP) / 4;
    for (const [i, align] of ALIGNS.entries()) {
      const x = MARGIN + i * (column + GAP);
      this.card(g, align, x, 164, column, 190);
      g.text(PROSE, x + GAP, 212, { font: body, color: INK, width: column - 2 * GAP, align });
    }

    const half = (width - GAP) / 2;
    this.card(g, 'styles', MARGIN, 374, half, 190);
    this.styles.x = MARGIN + GAP;
    this.styles.y = 418;
    this.styles.width = half - 2 * GAP;
    g.textBlock(this.styles);

    const x = MARGIN + half + GAP;
    const measure = Math.round((half - 2 * GAP) * (0.8 + 0.2 * Math.cos(this.time)));
    this.card(g, `live: set again each frame, at ${measure} px`, x, 374, half, 190);
    g.rect(x + GAP, 410, measure, 1, { color: GOLD });
    g.text(PROSE, x + GAP, 422, { font: body, color: INK, width: measure, align: 'justify' });

    const status = `${this.time.toFixed(1)} s · ${g.stats.drawCalls} draw call`;
    g.text(status, MARGIN, 110, { font: body, color: MUTED, width, align: 'right' });
  }

  private card(
    g: Graphics,
    label: string,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    g.rect(x, y, width, height, { color: CARD });
    g.text(label.toUpperCase(), x + GAP, y + 16, { font: caption, color: GOLD });
  }
}

void new Showcase({
  title: 'Inkframe',
  width: 1120,
  height: 610,
  resizable: true,
  clearColor: '#10141f',
}).run();
