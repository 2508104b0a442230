// Every button, stick and trigger of a game controller, with hot-plugging and rumble.
import {
  Application,
  type Controller,
  type ControllerButton,
  Font,
  type Graphics,
  Image,
  TextBlock,
  type Texture,
} from 'inkframe';

const [IDLE, WELL, LIT, INK, FAINT] = ['#55638a', '#161c2c', '#ffc857', '#eef1f7', '#8f9bb5'];
const FACE = [
  ['a', 530, 235, '#5fd38d'],
  ['b', 564, 201, '#ff6b6b'],
  ['x', 496, 201, '#5aa9ff'],
  ['y', 530, 167, '#ffd45e'],
] as const;
const SMALL = [
  ['back', 356, 201, 10],
  ['guide', 400, 172, 17],
  ['start', 444, 201, 10],
] as const;
const DPAD = [
  ['dpadUp', 0, -1],
  ['dpadDown', 0, 1],
  ['dpadLeft', -1, 0],
  ['dpadRight', 1, 0],
] as const;
const STICKS = [
  ['left', 270, 201],
  ['right', 466, 280],
] as const;
const font = Font.default({ size: 15 });
const title = font.with({ size: 24, bold: true });
const letters = FACE.map(([name, x, y]) => {
  const place = { x: x - 20, y: y - 9, width: 40 };
  const block = new TextBlock({
    font: font.with({ bold: true }),
    color: WELL,
    align: 'center',
    ...place,
  });
  block.write(name.toUpperCase());
  return block;
});

/** The distance from a point to a line with round ends. */
function capsule(x: number, y: number, [ax, ay, bx, by, radius]: number[]): number {
  const [dx, dy] = [bx - ax, by - ay];
  const t = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(x - ax - t * dx, y - ay - t * dy) - radius;
}

/** A bar and a grip, melted together and mirrored. */
function body(x: number, y: number): number {
  const side = Math.abs(x - 260);
  const bar = capsule(side, y, [0, 112, 112, 112, 100]);
  const grip = capsule(side, y, [150, 110, 190, 240, 56]);
  return -14 * Math.log(Math.exp(-bar / 14) + Math.exp(-grip / 14));
}

/** A smooth-edged shape, lit from above. `distance` is negative inside it. */
function shape(width: number, height: number, distance: (x: number, y: number) => number): Image {
  const image = new Image(width, height);
  for (let y = 0; y < height; y++) {
    const light = 255 - (60 * y) / height;
    for (let x = 0; x < width; x++) {
      const cover = Math.max(0, Math.min(1, 0.5 - distance(x + 0.5, y + 0.5)));
      image.data.set([light, light, light, 255 * cover], 4 * (y * width + x));
    }
  }
  return image;
}

class ControllerView extends Application {
  private readonly discs = new Map<number, Texture>();
  private shell!: Texture;
  private shoulder!: Texture;

  override onStartup(): void {
    this.shell = this.graphics.createTexture(shape(520, 304, body));
    this.shoulder = this.graphics.createTexture(
      shape(104, 32, (x, y) => capsule(x, y, [16, 16, 88, 16, 15])),
    );
    this.controllers.deadZone = 0.15;
    this.controllers.on('added', (pad) => {
      pad.on('buttonDown', (button) => {
        if (button === 'a') pad.rumble(0.6, 0.3, 0.2);
      });
    });
  }

  override draw(g: Graphics): void {
    const [pad]: Iterable<Controller | undefined> = this.controllers;
    const lit = (button: ControllerButton, idle = IDLE): string =>
      pad?.isDown(button) ? LIT : idle;
    g.text(pad?.name ?? 'Plug in a controller', 28, 22, { font: title, color: INK });
    g.text('Its buttons light up here, and A makes it rumble.', 28, 56, { font, color: FAINT });

    for (const [side, x] of [
      ['left', 240],
      ['right', 456],
    ] as const) {
      g.sprite(this.shoulder, x, 110, { color: lit(`${side}Shoulder`) });
      g.rect(x + 16, 97, 72, 6, { color: '#2a334c' });
      g.rect(x + 16, 97, 72 * (pad?.axis(`${side}Trigger`) ?? 0), 6, { color: LIT });
    }
    g.sprite(this.shell, 140, 126, { color: '#00000060' });
    g.sprite(this.shell, 140, 116, { color: '#323d5c' });

    for (const [side, x, y] of STICKS) {
      const [dx, dy] = [pad?.axis(`${side}X`) ?? 0, pad?.axis(`${side}Y`) ?? 0];
      this.disc(g, x, y, 39, WELL);
      this.disc(g, x + 15 * dx, y + 15 * dy, 27, lit(`${side}Stick`, '#6b7aa5'));
      this.disc(g, x + 17 * dx, y + 17 * dy, 20, lit(`${side}Stick`));
      const reading = `${side} stick  ${dx.toFixed(2)}, ${dy.toFixed(2)}`;
      g.text(reading, side === 'left' ? 130 : 510, 448, { font, color: FAINT });
    }
    this.disc(g, 334, 280, 39, WELL);
    g.rect(324, 270, 20, 20, { color: IDLE });
    for (const [button, x, y] of DPAD)
      g.rect(324 + 20 * x, 270 + 20 * y, 20, 20, { color: lit(button) });
    g.text(`D-pad  ${pad?.dpad ?? 'center'}`, 348, 448, { font, color: FAINT });

    for (const [button, x, y, radius] of SMALL) this.disc(g, x, y, radius, lit(button));
    for (const [button, x, y, color] of FACE)
      this.disc(g, x, y, 18, pad?.isDown(button) ? 'white' : color);
    for (const letter of letters) g.textBlock(letter);
  }

  private disc(g: Graphics, x: number, y: number, radius: number, color: string): void {
    let texture = this.discs.get(radius);
    if (!texture) {
      const half = radius + 1;
      texture = g.createTexture(
        shape(2 * half, 2 * half, (u, v) => Math.hypot(u - half, v - half) - radius),
      );
      this.discs.set(radius, texture);
    }
    g.sprite(texture, x, y, { origin: 'center', color });
  }
}

void new ControllerView({
  title: 'Controller',
  width: 800,
  height: 490,
  clearColor: '#111623',
}).run();
