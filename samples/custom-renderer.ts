// One block of text through three renderers: the built-in one, a wavy one, and one that writes SVG.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Application, Font, type Graphics, TextBlock, TextRenderer } from 'inkframe';
import { SvgRenderer } from './renderers/svg-renderer';
import { WavyRenderer } from './renderers/wavy-renderer';

const BACKGROUND = '#12202e';
const SVG_FILE = 'custom-renderer.svg';

class CustomRenderers extends Application {
  private readonly block = new TextBlock({
    font: Font.default({ size: 26, underline: true, lineSpacing: 16 }),
    color: '#e6f1f7',
    x: 48,
    y: 44,
    width: 624,
    align: 'justify',
  })
    .write('Layout decides where each glyph goes, and ')
    .write('nine callbacks', { color: '#ffc857' })
    .write(' decide how it gets there. The underline crosses every widened space, ')
    .write('whoever draws it,', { color: '#6fe3c1' })
    .write(' because its image is stretched to a forced width.');

  private wave!: WavyRenderer;
  private wavyText!: TextRenderer;
  private wavy = true;

  override onStartup(): void {
    this.wave = new WavyRenderer(this.graphics);
    this.wavyText = new TextRenderer(this.wave);

    const svg = new SvgRenderer();
    const svgText = new TextRenderer(svg);
    svgText.draw(this.block);
    writeFileSync(SVG_FILE, svg.toSvg(this.width, this.height, BACKGROUND));
    svgText.dispose();
    console.log(`Wrote ${resolve(SVG_FILE)}`);
  }

  override update(dt: number): void {
    if (this.keyboard.wasPressed('space')) this.wavy = !this.wavy;
    if (this.keyboard.wasPressed('escape')) this.quit();
    this.wave.time += dt;
  }

  override draw(g: Graphics): void {
    if (this.wavy) g.textRenderer = this.wavyText;
    g.textBlock(this.block);

    g.textRenderer = g.defaultTextRenderer;
    const status = `Drawn by the ${this.wavy ? 'wavy' : 'built-in'} renderer. Press Space to switch.`;
    g.text(status, 48, this.height - 52, { color: '#8aa2b6' });
  }

  override onShutdown(): void {
    this.wavyText?.dispose();
  }
}

void new CustomRenderers({
  title: 'Custom renderers',
  width: 720,
  height: 360,
  clearColor: BACKGROUND,
}).run();
