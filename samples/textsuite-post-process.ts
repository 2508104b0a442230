// libTextSuite's post-processors in an Application: a pattern fill, a border, a shadow, and all three.
import { Application, type Graphics } from 'inkframe';
import * as lts from 'inkframe/textsuite';

const FAMILY = 'DejaVu Sans';
const ROW_HEIGHT = 90;

function checked<Handle>(handle: Handle | null): Handle {
  if (handle === null) throw new Error(lts.ltsGetLastErrorMsg());
  return handle;
}

function createStripes(context: lts.ContextHandle): lts.PostProcessorHandle {
  const pattern = checked(lts.ltsImageCreate(context));
  lts.ltsImageCreateEmpty(pattern, lts.Format.FormatRGBA8, 8, 8);
  lts.ltsImageLoadFromFunc(pattern, (_image, x, y, pixel) => {
    Object.assign(pixel, { R: 1, G: (x + y) % 8 < 4 ? 0.85 : 0.5, B: 0.15, A: 1 });
  });
  return checked(
    lts.ltsPostProcessorFillPatternCreate(
      context,
      pattern,
      true,
      { X: 0, Y: 0 },
      lts.ImageModesModulateAll,
      lts.ColorChannelsRGBA,
    ),
  );
}

class PostProcess extends Application {
  private textRenderer: lts.RendererHandle | null = null;
  private readonly rows: { text: string; font: lts.FontHandle }[] = [];

  override onStartup(): void {
    lts.ltsInitialize();
    const context = checked(lts.ltsContextCreate());
    const type =
      this.renderer === 'gl' ? lts.RendererType.RendererOpenGL : lts.RendererType.RendererOpenGLES;
    this.textRenderer = checked(lts.ltsRendererCreate(context, type, lts.Format.FormatRGBA8));
    const creator = lts.ltsFontCreatorCreate(context, lts.FontCreatorType.FontCreatorFreeType);

    const stripes = createStripes(context);
    const navy = { R: 0.05, G: 0.08, B: 0.25, A: 1 };
    const border = checked(lts.ltsPostProcessorBorderCreate(context, 3, 0.8, navy, false));
    const shade = { R: 0, G: 0, B: 0, A: 0.7 };
    const shadow = checked(lts.ltsPostProcessorShadowCreate(context, 4, 0, { X: 3, Y: 4 }, shade));
    const all = checked(
      lts.ltsPostProcessorCustomCreate(context, {
        UserArgs: [stripes, border, shadow],
        Execute(char, image, steps) {
          for (const step of steps) lts.ltsPostProcessorExecute(step, char, image);
        },
      }),
    );

    const looks = { 'Pattern fill': stripes, Border: border, Shadow: shadow, 'All three': all };
    for (const [text, processor] of Object.entries(looks)) {
      const font = checked(
        lts.ltsFontCreatorGetFontByName(
          creator,
          FAMILY,
          56,
          lts.FontStyle.FontStyleBold,
          lts.AntiAliasing.Normal,
        ),
      );
      lts.ltsFontSetPostProcessor(font, processor);
      this.rows.push({ text, font });
    }
  }

  override draw(g: Graphics): void {
    this.rows.forEach(({ text, font }, row) => {
      const top = row * ROW_HEIGHT;
      g.rect(0, top, this.width, ROW_HEIGHT, { color: row % 2 ? '#5b84b1' : '#4a709c' });
      const block = lts.ltsRendererBeginBlock(this.textRenderer, 0, top, this.width, ROW_HEIGHT, 0);
      lts.ltsTextBlockSetHorzAlign(block, lts.HorizontalAlign.HorzAlignCenter);
      lts.ltsTextBlockSetVertAlign(block, lts.VerticalAlign.VertAlignCenter);
      lts.ltsTextBlockSetFont(block, font);
      lts.ltsTextBlockTextOutW(block, text);
      lts.ltsRendererEndBlock(this.textRenderer, block);
    });
  }

  override onShutdown(): void {
    lts.ltsFinalize();
  }
}

void new PostProcess({ title: 'TextSuite post-processors', width: 640, height: 360 }).run();
