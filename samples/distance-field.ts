// Text that zooms and turns with sharp edges, an outline and a glow, from one image for each glyph.
import { Application, Border, Font, type Graphics, Shadow } from 'inkframe';

const RING = 'SHARP AT ANY ANGLE · AND AT ANY SIZE · ';

class DistanceFields extends Application {
  private readonly plain = Font.default({ size: 20, distanceField: true });
  private readonly outlined = this.plain.with({
    bold: true,
    effects: [new Border({ width: 1, color: '#ff7a59' })],
  });
  private readonly neon = this.plain.with({
    underline: true,
    effects: [
      new Border({ width: 0.5, color: '#19b5fe' }),
      new Shadow({ radius: 4, offset: [0, 0], color: '#19b5fe' }),
    ],
  });
  private time = 0;

  override update(dt: number): void {
    if (this.keyboard.wasPressed('escape')) this.quit();
    this.time += dt;
  }

  override draw(g: Graphics): void {
    const pulse = 1 + Math.sin(this.time) / 4;

    g.push();
    g.translate(190, 200);
    g.rotate(this.time / 3);
    for (const letter of RING) {
      g.text(letter, -20, -160, { font: this.plain, width: 40, align: 'center', color: '#9fb8cc' });
      g.rotate((2 * Math.PI) / RING.length);
    }
    g.pop();

    this.label(g, '&', this.outlined, 190, 200, 9 * pulse, 0);
    this.label(g, 'Outline', this.outlined, 540, 110, 3 * pulse, -0.12);
    this.label(g, 'Neon glow', this.neon, 540, 270, 2.4 * pulse, 0.1);
  }

  /** Draws a text about its centre. */
  private label(
    g: Graphics,
    text: string,
    font: Font,
    x: number,
    y: number,
    zoom: number,
    angle: number,
  ): void {
    const { width, height } = font.measure(text);
    g.push();
    g.translate(x, y);
    g.rotate(angle);
    g.scale(zoom);
    g.text(text, -width / 2, -height / 2, { font, color: '#fff8ec' });
    g.pop();
  }
}

void new DistanceFields({
  title: 'Distance fields',
  width: 720,
  height: 400,
  clearColor: '#0d1522',
}).run();
