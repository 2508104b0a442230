// Pixel fonts: a grid of cells with a mapping table, and a coloured BMFont.
import { join } from 'node:path';
import { Application, Font, type Graphics, Image, TextBlock } from 'inkframe';

const INK = '#f4f0ff';
const MUTED = '#9a8fc2';
const GOLD = '#ffd24d';
const MINT = '#7ef0c0';
const PANEL = '#211a3d';

const sheet = Image.load(join(__dirname, 'pixel-font/grid.png'));
const grid = {
  mapping: [
    'ABCDEFGHIJKLM',
    'NOPQRSTUVWXYZ',
    'abcdefghijklm',
    'nopqrstuvwxyz',
    '0123456789.,!',
    "?:;'-+/()×▶♥◆",
  ],
  baseline: 8,
};

// The cells are 10 pixels high, so every multiple of 10 is crisp.
const mono = Font.fromGrid(sheet, { ...grid, size: 20, lineSpacing: 8 });
const small = Font.fromGrid(sheet, { ...grid, proportional: true, size: 20 });
const body = small.with({ size: 30, lineSpacing: 6 });
const title = Font.fromBMFont(join(__dirname, 'pixel-font/gold.fnt'), { size: 80 });
const score = title.with({ size: 40 });

const WARES = ['▶ Lantern oil    12◆', '  Rope, 20 ft     8◆', '  Spare heart    99◆'].join('\n');

class BitmapFonts extends Application {
  private time = 0;

  private readonly speech = new TextBlock({ font: body, color: INK, x: 72, y: 424, width: 816 })
    .write('Take the ')
    .write('brass key', { font: body.with({ bold: true }), color: GOLD })
    .write(' and go ')
    .write('quietly', { font: body.with({ italic: true }), color: MINT })
    .write('. The ')
    .write('third door', { font: body.with({ underline: true }) })
    .write(' is the way out, and it will cost you a ♥ to knock.');

  override update(dt: number): void {
    this.time += dt;
    if (this.keyboard.wasPressed('escape')) this.quit();
  }

  override draw(g: Graphics): void {
    g.text('♥♥♥  ◆×27', 48, 28, { font: body, color: INK });
    const points = String(4200 + 50 * Math.floor(this.time * 3)).padStart(6, '0');
    g.text(points, 48, 24, { font: score, width: 864, align: 'right' });
    g.text('THE SALT VAULT', 0, 84, { font: title, width: 960, align: 'center' });

    this.panel(g, 'Fixed cells', 48, 212, 296, 148);
    g.text(WARES, 72, 254, { font: mono, color: INK });

    this.panel(g, 'Whole scales stay crisp', 368, 212, 544, 148);
    let x = 392;
    for (const scale of [1, 2, 3, 4, 6]) {
      g.push();
      g.translate(x, 316 - 8 * scale);
      g.scale(scale / 2);
      g.text(`Ag×${scale}`, 0, 0, { font: small, color: MINT });
      g.pop();
      x += 22 * scale + 34;
    }

    this.panel(g, 'The old locksmith', 48, 392, 864, 124);
    g.textBlock(this.speech);
  }

  private panel(g: Graphics, label: string, x: number, y: number, w: number, h: number): void {
    g.rect(x + 4, y, w - 8, h, { color: MUTED });
    g.rect(x, y + 4, w, h - 8, { color: MUTED });
    g.rect(x + 4, y + 4, w - 8, h - 8, { color: PANEL });
    g.rect(x + 16, y - 12, small.measure(label).width + 14, 26, { color: MUTED });
    g.text(label, x + 24, y - 10, { font: small, color: PANEL });
  }
}

void new BitmapFonts({
  title: 'Bitmap fonts',
  width: 960,
  height: 552,
  clearColor: '#120e24',
}).run();
