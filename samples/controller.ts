// Every button, stick and trigger of a game controller, with hot-plugging and rumble.
import {
  Application,
  type Controller,
  type ControllerButton,
  Font,
  Gradient,
  type Graphics,
  TextBlock,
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

const SHELL = Gradient.linear(0, 116, 0, 420, ['#323d5c', '#262f47']);

class ControllerView extends Application {
  override onStartup(): void {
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
      g.rect(x, 110, 104, 32, { radius: 16, color: lit(`${side}Shoulder`) });
      g.rect(x + 16, 97, 72, 6, { color: '#2a334c' });
      g.rect(x + 16, 97, 72 * (pad?.axis(`${side}Trigger`) ?? 0), 6, { color: LIT });
    }
    g.rect(188, 128, 424, 204, { radius: 90, color: SHELL });
    g.line(246, 226, 210, 356, { width: 116, cap: 'round', color: SHELL });
    g.line(554, 226, 590, 356, { width: 116, cap: 'round', color: SHELL });

    for (const [side, x, y] of STICKS) {
      const [dx, dy] = [pad?.axis(`${side}X`) ?? 0, pad?.axis(`${side}Y`) ?? 0];
      g.circle(x, y, 39, { color: WELL });
      g.circle(x + 15 * dx, y + 15 * dy, 27, { color: lit(`${side}Stick`, '#6b7aa5') });
      g.circle(x + 17 * dx, y + 17 * dy, 20, { color: lit(`${side}Stick`) });
      const reading = `${side} stick  ${dx.toFixed(2)}, ${dy.toFixed(2)}`;
      g.text(reading, side === 'left' ? 130 : 510, 448, { font, color: FAINT });
    }
    g.circle(334, 280, 39, { color: WELL });
    g.rect(324, 270, 20, 20, { color: IDLE });
    for (const [button, x, y] of DPAD)
      g.rect(324 + 20 * x, 270 + 20 * y, 20, 20, { color: lit(button) });
    g.text(`D-pad  ${pad?.dpad ?? 'center'}`, 348, 448, { font, color: FAINT });

    for (const [button, x, y, radius] of SMALL) g.circle(x, y, radius, { color: lit(button) });
    for (const [button, x, y, color] of FACE)
      g.circle(x, y, 18, { color: pad?.isDown(button) ? 'white' : color });
    for (const letter of letters) g.textBlock(letter);
  }
}

void new ControllerView({
  title: 'Controller',
  width: 800,
  height: 490,
  clearColor: '#111623',
}).run();
