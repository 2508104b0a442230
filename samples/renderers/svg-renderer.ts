import type { Char, CustomRenderer, Image, Position, Rgba } from 'inkframe';

interface Mask {
  id: string;
  image: Image;
  origin: Position;
}

/** Writes text as SVG: each glyph image is a mask, defined once and filled wherever it is used. */
export class SvgRenderer implements CustomRenderer<Mask> {
  private readonly definitions = new Map<Mask, string>();
  private shapes: string[] = [];
  private pen: Position = { x: 0, y: 0 };
  private fill = '';
  private nextId = 0;

  /** The last draw, as a whole file. */
  toSvg(width: number, height: number, background: string): string {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
      `<rect width="100%" height="100%" fill="${background}"/>`,
      ...this.definitions.values(),
      ...this.shapes,
      '</svg>\n',
    ].join('\n');
  }

  beginRender(): void {
    this.shapes = [];
  }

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

  setColor([r, g, b, a]: Rgba): void {
    const channels = [r, g, b].map((channel) => Math.round(channel * 255));
    this.fill = `fill="rgb(${channels.join(',')})" fill-opacity="${a}"`;
  }

  createRef(char: Char, image: Image): Mask {
    const mask = { id: `g${this.nextId++}`, image, origin: char.metric.glyphOrigin };
    const png = Buffer.from(image.encode('png')).toString('base64');
    // In units of the shape's own box, the mask stretches to any forced width.
    this.definitions.set(
      mask,
      `<mask id="${mask.id}" maskContentUnits="objectBoundingBox">` +
        `<image width="1" height="1" preserveAspectRatio="none" image-rendering="optimizeSpeed" ` +
        `href="data:image/png;base64,${png}"/></mask>`,
    );
    return mask;
  }

  freeRef(mask: Mask): void {
    this.definitions.delete(mask);
  }

  render({ id, image, origin }: Mask, forcedWidth: number): void {
    this.shapes.push(
      `<rect x="${this.pen.x + origin.x}" y="${this.pen.y - origin.y}" ` +
        `width="${forcedWidth || image.width}" height="${image.height}" ${this.fill} mask="url(#${id})"/>`,
    );
  }
}
