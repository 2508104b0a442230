// A dialogue box: markup, button icons in the text, and a typewriter that never reflows.
import { Application, escapeMarkup, Font, type Graphics, Image, TextBlock } from 'inkframe';

// A player can type anything, brackets too.
const PLAYER = escapeMarkup('[P1]');
const PAGES = [
  `Easy, ${PLAYER}! The [color=#ffc857][b]north light[/b][/color] is out and the ferry is [i]still at sea[/i]. ` +
    'Take this [icon=gem] [color=#6fe3c1]tide glass[/color] up the stairs, and hold it to the lamp.',
  '北の灯台が消えてしまった！[icon=gem][color=#6fe3c1]潮のガラス[/color]を持って、階段を上ってくれ。',
  'انطفأت [color=#ffc857]المنارة الشمالية[/color]! خذ [icon=gem] زجاجة المدّ واصعد الدرج بسرعة.',
];
const CLUSTERS_PER_SECOND = 40;

/** A round or a pointed shape, lit from above. */
function icon(distance: (x: number, y: number) => number, hue: number): Image {
  const image = new Image(64, 64);
  for (let y = 0; y < 64; y++) {
    for (let x = 0; x < 64; x++) {
      if (distance(x - 31.5, y - 31.5) < 31)
        image.setPixel(x, y, `hsl(${hue}, 70%, ${80 - y / 1.6}%)`);
    }
  }
  return image;
}

const icons = {
  gem: icon((x, y) => Math.abs(x) * 1.3 + Math.abs(y), 165),
  next: icon((x, y) => Math.max(-x * 1.6, x + Math.abs(y) * 1.8), 42),
};
const font = Font.default({ size: 21, lineSpacing: 6 });
const small = font.with({ size: 14 });
const name = font.with({ size: 16, bold: true });

class Dialogue extends Application {
  private readonly block = new TextBlock({ font, color: '#eef1f7', x: 72, y: 296, width: 656 });
  private page = 0;
  private time = 0;

  override onStartup(): void {
    this.block.writeMarkup(PAGES[0], { icons });
    this.block.reveal = 72;
  }

  override update(dt: number): void {
    const { block } = this;
    this.time += dt;
    block.reveal += CLUSTERS_PER_SECOND * dt;
    if (!this.keyboard.wasPressed('space')) return;
    if (block.reveal < block.clusterCount) block.reveal = Infinity;
    else {
      this.page = (this.page + 1) % PAGES.length;
      block.clear().writeMarkup(PAGES[this.page], { icons }).reveal = 0;
    }
  }

  override draw(g: Graphics): void {
    this.drawHarbour(g);
    g.rect(46, 266, 708, 156, { color: '#ffc857' });
    g.rect(48, 268, 704, 152, { color: '#141a2b' });
    g.rect(64, 248, 180, 34, { color: '#ffc857' });
    // A name of any length fits its plate.
    g.text('The Harbour Lamplighter', 74, 248, {
      font: name,
      color: '#141a2b',
      width: 160,
      height: 34,
      verticalAlign: 'center',
      maxLines: 1,
      shrinkToFit: true,
    });
    g.textBlock(this.block);
    g.text('Space [icon=next]', 72, 392, {
      font: small,
      color: '#8d97ad',
      width: 664,
      align: 'right',
      markup: { icons },
    });
  }

  private drawHarbour(g: Graphics): void {
    for (let y = 0; y < 200; y += 4)
      g.rect(0, y, 800, 4, { color: `hsl(${230 + y / 2}, 45%, ${12 + y / 7}%)` });
    for (let i = 0; i < 40; i++)
      g.rect((i * 197) % 800, (i * i * 37) % 131, 2, 2, { color: [1, 1, 1, 0.6] });
    for (let i = 0; i < 30; i++) {
      const x = ((i * 131) % 800) + 8 * Math.sin(this.time + i);
      g.rect(x, 205 + ((i * i * 7) % 41), 36, 1, { color: [1, 0.7, 0.8, 0.3] });
    }
    g.rect(560, 186, 240, 14, { color: '#0b0f1c' });
    for (let y = 84; y < 186; y += 2) g.rect(660 - y / 8, y, y / 4, 2, { color: '#0b0f1c' });
    g.rect(644, 80, 32, 4, { color: '#0b0f1c' });
    g.rect(652, 64, 16, 16, { color: '#2a2540' });
    g.rect(648, 60, 24, 4, { color: '#0b0f1c' });
  }
}

void new Dialogue({ title: 'Dialogue', width: 800, height: 450, clearColor: '#0e1426' }).run();
