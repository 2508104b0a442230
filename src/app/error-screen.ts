import { channel } from 'node:diagnostics_channel';
import type { Graphics } from '../graphics/graphics';
import { Font } from '../text/api/font';
import { SystemClock } from './clock';
import { INK, layOutError } from './error-page';
import { describeError } from './error-report';
import { FrameLoop } from './frame-loop';
import type { GameWindow } from './game-window';

const RATE = 30;
const MARGIN = 40;
const BAR_HEIGHT = 44;
const SCROLL_SPEED = 600;
const WHEEL_STEP = 48;
/** A game's window grows to this, if it is too small to read a stack in. */
const MIN_WIDTH = 640;
const MIN_HEIGHT = 360;

/** Shows an error until the user closes it, or `interrupted` says so. */
export async function showErrorScreen(
  window: GameWindow,
  error: unknown,
  interrupted: () => boolean,
): Promise<void> {
  // The launcher of a packed game then shows no message box for the same error.
  channel('inkframe:error-screen').publish(error);
  const { input, graphics } = window;
  const { keyboard, mouse } = input;
  const page = layOutError(error);
  const font = Font.default({ size: 14 });
  let laidOutFor = 0;
  let scroll = 0;
  let copied = false;

  function draw(g: Graphics): void {
    const { width, height } = window;
    g.rect(0, 0, width, height, { color: INK.paper });
    g.push();
    g.translate(MARGIN, MARGIN - Math.round(scroll));
    g.textBlock(page);
    g.pop();
    g.rect(0, 0, width, 4, { color: INK.accent });
    g.rect(0, height - BAR_HEIGHT, width, BAR_HEIGHT, { color: INK.bar });
    const hints = { C: copied ? 'Copied' : 'Copy', '↑ ↓': 'Scroll', Esc: 'Close' };
    let x = MARGIN;
    for (const [key, action] of Object.entries(hints)) {
      const keyWidth = Math.round(font.measure(key).width) + 16;
      g.rect(x, height - 34, keyWidth, 24, { color: '#343950' });
      g.text(key, x + 8, height - 30, { font, color: INK.bright });
      g.text(action, x + keyWidth + 8, height - 30, { font, color: INK.dim });
      x += keyWidth + 90;
    }
  }

  // The game's own text renderer may be what has failed.
  graphics.textRenderer = graphics.defaultTextRenderer;
  window.input.seize();
  mouse.relative = false;
  mouse.cursor = 'default';
  input.text.stop();
  window.fullscreen = false;
  window.resizable = true;
  window.setSize(Math.max(window.width, MIN_WIDTH), Math.max(window.height, MIN_HEIGHT));

  const loop = new FrameLoop(new SystemClock(), RATE);
  await loop.run((dt) => {
    window.pollEvents();
    if (window.closeRequested || keyboard.wasPressed('escape') || interrupted()) return loop.stop();
    if (keyboard.wasPressed('c')) {
      input.clipboard = describeError(error);
      copied = true;
    }
    if (laidOutFor !== window.width) {
      laidOutFor = window.width;
      page.configure({ width: Math.max(MARGIN, laidOutFor - 2 * MARGIN) });
    }
    scroll += (Number(keyboard.isDown('down')) - Number(keyboard.isDown('up'))) * SCROLL_SPEED * dt;
    scroll += mouse.wheelY * WHEEL_STEP;
    const overflow = page.contentHeight + MARGIN + BAR_HEIGHT - window.height;
    scroll = Math.max(0, Math.min(scroll, overflow));
    window.render(draw);
    window.present();
  });
}
