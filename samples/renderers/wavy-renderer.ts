import type { Char, CustomRenderer, Graphics, Image, Position, Rgba, Texture } from 'inkframe';

interface Glyph {
  texture: Texture;
  origin: Position;
}

/** Draws each glyph as a sprite that rides on a wave. */
export class WavyRenderer implements CustomRenderer<Glyph> {
  /** Seconds. Advance it to move the wave. */
  time = 0;
  private pen: Position = { x: 0, y: 0 };
  private color: Rgba = [1, 1, 1, 1];

  constructor(private readonly g: Graphics) {}

  beginRender(): void {}

  endRender(): void {}

  getDrawPos(): Position {
    return this.pen;
  }

  setDrawPos(position: Position): void {
    this.pen = position;
  }

  moveDrawPos({ x, y }: Position): void {
    this.pen = { x: this.pen.x + x, y: this.pen.y + y };
  }

  setColor(color: Rgba): void {
    this.color = color;
  }

  createRef(char: Char, image: Image): Glyph {
    return { texture: this.g.createTexture(image), origin: char.metric.glyphOrigin };
  }

  freeRef({ texture }: Glyph): void {
    texture.dispose();
  }

  render({ texture, origin }: Glyph, forcedWidth: number): void {
    const { g, color } = this;
    const x = this.pen.x + origin.x;
    const y = this.pen.y - origin.y;
    if (forcedWidth === 0) {
      g.sprite(texture, x, y + this.wave(x + texture.width / 2), { color });
      return;
    }
    // A forced width is a piece of underline. A column at a time, it bends with the wave.
    for (let column = x; column < x + forcedWidth; column++) {
      g.rect(column, y + this.wave(column), 1, texture.height, { color });
    }
  }

  private wave(x: number): number {
    return 6 * Math.sin(x / 45 - this.time * 4);
  }
}
