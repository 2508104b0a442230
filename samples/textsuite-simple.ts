// The libTextSuite API between raw GL calls, in a window that is opened without Application.
import { GameWindow, GL } from 'inkframe';
import * as lts from 'inkframe/textsuite';

const FAMILY = 'DejaVu Sans';
const STORY =
  'A context owns the renderer and the fonts. Each frame begins a block, writes to it, and ends ' +
  'it, which wraps the lines and draws them. The GL state is left just as it was found.';

const window = new GameWindow({ title: 'TextSuite', width: 640, height: 360 });
const { gl } = window;

lts.ltsInitialize();
const context = lts.ltsContextCreate();
const type = lts.RendererType.RendererOpenGL;
const renderer = lts.ltsRendererCreate(context, type, lts.Format.FormatAlpha8);
const creator = lts.ltsFontCreatorCreate(context, lts.FontCreatorType.FontCreatorFreeType);
const heading = lts.ltsFontCreatorGetFontByName(creator, FAMILY, 40, 0, lts.AntiAliasing.Normal);
const body = lts.ltsFontCreatorGetFontByName(creator, FAMILY, 20, 0, lts.AntiAliasing.Normal);
if (!renderer || !heading || !body) throw new Error(lts.ltsGetLastErrorMsg());

function frame(): void {
  gl.clearColor(0.08, 0.1, 0.16, 1);
  gl.clear(GL.COLOR_BUFFER_BIT);

  const block = lts.ltsRendererBeginBlock(
    renderer,
    40,
    0,
    Math.max(1, window.width - 80),
    window.height,
    lts.TextBlockFlag.BlockFlagWordWrap,
  );
  lts.ltsTextBlockSetHorzAlign(block, lts.HorizontalAlign.HorzAlignJustify);
  lts.ltsTextBlockSetVertAlign(block, lts.VerticalAlign.VertAlignCenter);
  lts.ltsTextBlockSetFont(block, heading);
  lts.ltsTextBlockSetColor(block, { R: 1, G: 0.8, B: 0.3, A: 1 });
  lts.ltsTextBlockTextOutW(block, 'Hello, TextSuite\n');
  lts.ltsTextBlockSetFont(block, body);
  lts.ltsTextBlockSetColor(block, { R: 0.9, G: 0.92, B: 1, A: 1 });
  lts.ltsTextBlockTextOutW(block, `\n${STORY}`);
  if (lts.ltsRendererEndBlock(renderer, block) !== lts.ErrorCode.ErrNone) {
    throw new Error(lts.ltsGetLastErrorMsg());
  }
}

void window.run(frame).finally(lts.ltsFinalize);
