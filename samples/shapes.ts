// Antialiased lines, curves, arcs, polygons, gradients and a nine-slice, batched with their labels.
import { Application, Font, Gradient, type Graphics, Image, type Texture } from 'inkframe';

const [GOLD, CORAL, MINT, SKY, INK] = ['#ffc857', '#ff6b6b', '#5fd38d', '#5aa9ff', '#eef1f7'];
const font = Font.default({ size: 14 });
const card = Gradient.linear(0, -90, 0, 120, ['#242e4a', '#181f33']);
const rainbow = Gradient.linear(-70, 0, 70, 0, [CORAL, GOLD, MINT, SKY]);
const dusk = Gradient.linear(0, -65, 0, 65, ['#35308a', [0.65, CORAL], GOLD]);
const sun = Gradient.radial(0, 15, 48, [
  'white',
  [0.35, '#fff3c4'],
  [0.42, '#ffc857a0'],
  '#ffc85700',
]);

function ring(count: number, radiusAt: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [radiusAt(index) * Math.sin(angle), -radiusAt(index) * Math.cos(angle)];
  }).flat();
}

const gear = ring(48, (index) => (index % 4 < 2 ? 64 : 51));
const star = ring(10, (index) => (index % 2 ? 15 : 34));

class Shapes extends Application {
  private time = 0;
  private panel!: Texture;

  private readonly cards: Record<string, (g: Graphics) => void> = {
    'Joins and caps': (g) => {
      const zigzag = [-60, -32, -30, -58, 0, -32, 30, -58, 60, -32];
      g.polyline(zigzag, { color: `${CORAL}c0`, width: 14 });
      g.translate(0, 46);
      g.polyline(zigzag, { color: `${GOLD}c0`, width: 14, join: 'bevel', cap: 'square' });
      g.translate(0, 46);
      g.polyline(zigzag, { color: `${MINT}c0`, width: 14, join: 'round', cap: 'round' });
    },
    'Curves and points': (g) => {
      const controls = [-62, 50, -40, -60, 40, 60, 62, -50];
      g.polyline(controls, { color: '#8f9bb5' });
      g.bezier(controls, { color: rainbow, width: 9, cap: 'round' });
      for (let at = 0; at < 8; at += 2) g.point(controls[at], controls[at + 1], { size: 7 });
    },
    Arcs: (g) => {
      g.circle(0, 0, 58, { stroke: '#ffffff18', strokeWidth: 10 });
      g.arc(0, 0, 58, -Math.PI / 2, 2 + Math.sin(this.time), {
        stroke: SKY,
        strokeWidth: 10,
        cap: 'round',
      });
      g.arc(0, 0, 38, 0.6, 2 * Math.PI - 0.6, { mode: 'pie', color: GOLD });
    },
    'Polygons with holes': (g) => {
      g.rotate(this.time / 2);
      g.polygon(gear, {
        holes: [star],
        color: rainbow,
        stroke: INK,
        strokeWidth: 2,
        join: 'round',
      });
    },
    Gradients: (g) => {
      g.rect(-70, -65, 140, 130, { radius: 14, color: dusk });
      g.circle(0, 15, 48, { color: sun });
      g.rect(-70, 28, 140, 37, { radius: [0, 0, 14, 14], color: '#1b2a5ce0' });
    },
    Ellipses: (g) => {
      for (const color of [CORAL, MINT, SKY]) {
        g.ellipse(0, 0, 66, 24, { color: `${color}30`, stroke: color, strokeWidth: 2 });
        g.rotate(Math.PI / 3);
      }
      g.circle(0, 0, 9, { color: GOLD });
    },
    'Any width': (g) => {
      for (let index = 0; index < 30; index++) {
        g.line(0, -20, 0, -66, { color: INK, width: 0.2 + index / 10 });
        g.rotate(Math.PI / 15);
      }
    },
    'Nine-slice and shear': (g) => {
      g.nineSlice(this.panel, -68, -62, 136, 66, { border: 3, scale: 4 });
      g.shear(-0.3);
      g.rect(-50, 24, 122, 34, { radius: 8, color: CORAL, stroke: INK, strokeWidth: 2 });
    },
  };

  override onStartup(): void {
    const image = new Image(7, 7);
    const colors: Record<string, string> = {
      '#': GOLD,
      o: '#8a5a2b',
      '.': '#35308a',
      ' ': '#0000',
    };
    ['##   ##', '#ooooo#', ' o...o ', ' o...o ', ' o...o ', '#ooooo#', '##   ##'].forEach(
      (row, y) => [...row].forEach((mark, x) => image.setPixel(x, y, colors[mark])),
    );
    this.panel = this.graphics.createTexture(image, { filter: 'nearest' });
  }

  override update(seconds: number): void {
    this.time += seconds;
  }

  override draw(g: Graphics): void {
    Object.entries(this.cards).forEach(([label, draw], index) => {
      g.push();
      g.translate(106 + 196 * (index % 4), 106 + 222 * Math.floor(index / 4));
      g.rect(-90, -90, 180, 206, { radius: 16, color: card });
      g.text(label, -90, 86, { font, color: INK, width: 180, align: 'center' });
      draw(g);
      g.pop();
    });
  }
}

void new Shapes({ title: 'Shapes', width: 800, height: 460, clearColor: '#111623' }).run();
