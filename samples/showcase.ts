// A specimen page: alignments, styles, effects, scripts and live text.
import {
  type Align,
  Application,
  Border,
  Font,
  FillGradient,
  type Graphics,
  Shadow,
  TextBlock,
} from 'inkframe';

const INK = '#eef1f7';
const MUTED = '#8d97ad';
const GOLD = '#ffc857';
const CARD = '#1a2030';
const MARGIN = 48;
const GAP = 20;

const body = Font.default({ size: 15, lineSpacing: 4 });
const title = body.with({
  size: 60,
  bold: true,
  effects: [new FillGradient({ colors: ['white', '#8fb4ff'], stops: [0.3, 0.9] })],
});
const lead = body.with({ size: 20 });
const caption = body.with({ size: 11, bold: true, letterSpacing: 1.5 });
const scripts = body.with({ size: 26 });
const arcade = body.with({
  size: 44,
  bold: true,
  effects: [
    new FillGradient({ colors: ['#fff3a8', '#ff7a3d'], stops: [0.25, 0.8] }),
    new Border({ width: 3, color: '#7a1f2b' }),
    new Shadow({ radius: 4, offset: [0, 4], color: 'black' }),
  ],
});
const neon = body.with({
  size: 32,
  italic: true,
  effects: [new Shadow({ radius: 10, offset: [0, 0], strength: 0.2, color: '#19c8ff' })],
});

// Most of these come from installed fonts, so show those that this machine has.
const GREETINGS = 'Hello|Привет|مرحبا|नमस्ते|สวัสดี|你好|こんにちは|안녕|שלום|👋🏽 🌍 🎮'
  .split('|')
  .filter((greeting) => scripts.canRender(greeting))
  .join(' · ');
const PROSE =
  'The lamplighter walked the quay at dusk, and one after another the harbour offices ' +
  'answered him, until the whole water\u00adfront was afloat in gold.';
const ALIGNS: Align[] = ['left', 'center', 'right', 'justify'];

class Showcase extends Application {
  private time = 0;

  private readonly styles = new TextBlock({
    font: body.with({ size: 18 }),
    color: INK,
  }).writeMarkup(
    '[b]Bold[/b], [i]italic[/i], [color=#ffc857][u]underlined[/u][/color], [s]struck out[/s] and ' +
      '[size=30][color=#6fe3c1]large[/color][/size] on one baseline. AVATAR is kerned, and office has its ligature.',
  );

  override update(dt: number): void {
    this.time += dt;
    if (this.keyboard.wasPressed('escape')) this.quit();
  }

  override draw(g: Graphics): void {
    const width = Math.max(600, this.width - 2 * MARGIN);
    g.text('Inkframe', MARGIN, 28, { font: title });
    g.text('Games in TypeScript, with type set like a browser’s.', MARGIN, 102, {
      font: lead,
      color: MUTED,
    });
    const status = `${this.time.toFixed(1)} s · ${g.stats.drawCalls} draw call`;
    g.text(status, MARGIN, 106, { font: body, color: MUTED, width, align: 'right' });

    const quarter = (width - 3 * GAP) / 4;
    for (const [i, align] of ALIGNS.entries()) {
      const x = MARGIN + i * (quarter + GAP);
      this.card(g, align, x, 152, quarter, 186);
      g.text(PROSE, x + GAP, 194, { font: body, color: INK, width: quarter - 2 * GAP, align });
    }

    const third = (width - 2 * GAP) / 3;
    const inner = third - 2 * GAP;
    const [left, middle, right] = [0, 1, 2].map((i) => MARGIN + i * (third + GAP));
    this.card(g, 'styles', left, 358, third, 176);
    Object.assign(this.styles, { x: left + GAP, y: 400, width: inner });
    g.textBlock(this.styles);

    this.card(g, 'effects', middle, 358, third, 176);
    g.text('LEVEL UP!', middle + GAP, 398, { font: arcade, width: inner, align: 'center' });
    g.text('Open all night', middle + GAP, 468, { font: neon, width: inner, align: 'center' });

    const measure = Math.round(inner * (0.92 + 0.08 * Math.cos(this.time)));
    this.card(g, `live, at ${measure} px`, right, 358, third, 176);
    g.rect(right + GAP, 396, measure, 1, { color: GOLD });
    g.text(PROSE, right + GAP, 406, { font: body, color: INK, width: measure, align: 'justify' });

    this.card(g, 'every script, in one string', MARGIN, 554, width, 100);
    g.text(GREETINGS, MARGIN + GAP, 592, {
      font: scripts,
      color: INK,
      width: width - 2 * GAP,
      maxLines: 1,
    });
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
  height: 694,
  resizable: true,
  clearColor: '#10141f',
}).run();
