// three.js on a standard WebGL 2 context: a skinned glTF model, shadows and bloom, under Inkframe's UI.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Application,
  Checkbox,
  Font,
  type Graphics,
  installBrowserGlobals,
  Label,
  Panel,
  Slider,
  UiScene,
} from 'inkframe';
import { fishModel } from './three-js/fish';
import { loadStage, type Stage } from './three-js/stage';

const label = Font.default({ size: 13 });
const heading = label.with({ size: 24, bold: true });

class ThreeSample extends Application {
  private stage!: ReturnType<Stage>;
  private speed = 1;

  constructor(private readonly createStage: Stage) {
    super({ title: 'three.js', width: 800, height: 450, resizable: true, renderer: 'gl' });
  }

  override onStartup(): void {
    this.stage = this.createStage(this.window.getContext('webgl2'));

    const ui = new UiScene();
    const panel = ui.add(new Panel({ width: 180, layout: { right: 18, top: 18 } }));
    panel.add(new Label({ text: 'Speed' }));
    panel.add(new Slider({ value: 1, max: 3, onChange: (speed) => (this.speed = speed) }));
    panel.add(new Checkbox({ text: 'Bloom', checked: true, onChange: this.stage.setBloom }));
    void this.scenes.push(ui);
  }

  override update(dt: number): void {
    this.stage.update(dt * this.speed);
  }

  override draw(g: Graphics): void {
    this.stage.render();
    g.text('three.js', 22, 18, { font: heading });
    g.text('A skinned glTF model, drawn through WebGL 2', 22, 52, {
      font: label,
      color: '#b9d3e6',
    });
  }
}

/** Shows the model that is given as an argument, or else one that is made here. */
async function main(): Promise<void> {
  // This lets three's loaders read files and images.
  installBrowserGlobals();
  const folder = mkdtempSync(join(tmpdir(), 'inkframe-fish-'));
  const fish = join(folder, 'fish.glb');
  writeFileSync(fish, fishModel());
  const stage = await loadStage(process.argv[2] ?? fish).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  await new ThreeSample(stage).run();
}

main().catch((error: NodeJS.ErrnoException) => {
  const lacksThree = error.code?.endsWith('MODULE_NOT_FOUND');
  console.error(lacksThree ? 'This sample needs three.js: run "npm install three".' : error);
  process.exitCode = 1;
});
