// Inkframe's text in a window and a GL context that the program makes itself, with the two addons.
import sdl from '@kmamal/sdl';
import { attachTextRenderer, Font, GL, Image, type RawGl, Shadow, TextBlock } from 'inkframe';
import * as lts from 'inkframe/textsuite';

// The addon's own types leave out swap().
type Context = Pick<
  RawGl,
  'clear' | 'clearColor' | 'disable' | 'enable' | 'readPixels' | 'scissor' | 'viewport'
> & { swap(): void };
const createContext = require('@kmamal/gl') as (
  width: number,
  height: number,
  options: object,
) => Context | null;

const window = sdl.video.createWindow({
  title: 'Own context',
  width: 640,
  height: 360,
  opengl: true,
});
const { pixelWidth: width, pixelHeight: height } = window;
const created = createContext(width, height, { window: window.native });
if (!created) throw new Error('This machine gave no OpenGL ES context.');
const gl = created;

// The one call. It gives a TextRenderer, and makes this the context of ltsRendererCreate too.
const text = attachTextRenderer(gl);
const font = Font.default({ size: 44, effects: [new Shadow()] });
const heading = new TextBlock({ x: 40, y: 60, font, color: 'gold' }).write('A context of your own');
const body = new TextBlock({ x: 40, y: 130, width: 560, font: Font.default({ size: 20 }) }).write(
  'The program owns the window, the loop and the GL state. Each draw of text leaves that state as it was.',
);

lts.ltsInitialize();
const suite = lts.ltsContextCreate();
const renderer = lts.ltsRendererCreate(
  suite,
  lts.RendererType.RendererOpenGLES,
  lts.Format.FormatAlpha8,
);
const creator = lts.ltsFontCreatorCreate(suite, lts.FontCreatorType.FontCreatorFreeType);
const tickerFont = lts.ltsFontCreatorGetFontByName(
  creator,
  'DejaVu Sans',
  24,
  0,
  lts.AntiAliasing.Normal,
);
if (!renderer || !tickerFont) throw new Error(lts.ltsGetLastErrorMsg());

function draw(frame: number): void {
  gl.viewport(0, 0, width, height);
  gl.clearColor(0.08, 0.1, 0.16, 1);
  gl.clear(GL.COLOR_BUFFER_BIT);
  text.draw(heading);
  text.draw(body);

  gl.enable(GL.SCISSOR_TEST);
  gl.scissor(40, height - 290, 560, 50);
  gl.clearColor(0.16, 0.32, 0.48, 1);
  gl.clear(GL.COLOR_BUFFER_BIT);
  const block = lts.ltsRendererBeginBlock(
    renderer,
    600 - ((frame * 2 + 516) % 1300),
    251,
    800,
    40,
    0,
  );
  lts.ltsTextBlockSetFont(block, tickerFont);
  lts.ltsTextBlockTextOutW(block, 'The lts calls draw here too, inside your own scissor box.');
  lts.ltsRendererEndBlock(renderer, block);
  gl.disable(GL.SCISSOR_TEST);
}

function saveScreenshot(path: string): void {
  const upsideDown = new Image(width, height);
  gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, upsideDown.data);
  const image = new Image(width, height);
  for (let y = 0; y < height; y++) {
    image.blit(upsideDown, 0, height - 1 - y, { source: { x: 0, y, width, height: 1 } });
  }
  image.save(path);
}

// With no Application, the program itself obeys the --frames and --screenshot of `inkframe run`.
const { INKFRAME_FRAMES, INKFRAME_SCREENSHOT } = process.env;
let frame = 0;
const timer = setInterval(() => {
  draw(++frame);
  if (frame !== Number(INKFRAME_FRAMES)) return gl.swap();
  if (INKFRAME_SCREENSHOT) saveScreenshot(INKFRAME_SCREENSHOT);
  quit();
}, 1000 / 60);

function quit(): void {
  clearInterval(timer);
  lts.ltsFinalize();
  text.dispose();
  window.destroy();
}

window.on('beforeClose', ({ prevent }) => {
  prevent();
  quit();
});
