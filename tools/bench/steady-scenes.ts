// Scenes whose own code allocates nothing in a frame: options are made once, and numbers are whole.
import * as ink from 'inkframe';

/** Sets a scene up, and returns what to do in each `draw`. */
export type SteadyScene = (app: ink.Application) => (g: ink.Graphics, frame: number) => void;

const COUNT = 100;
const PROSE = 'The quick brown fox jumps over the lazy dog, and then naps. '.repeat(20);

function repeated(draw: (g: ink.Graphics, x: number, y: number) => void): ReturnType<SteadyScene> {
  return (g, frame) => {
    for (let i = 0; i < COUNT; i++) draw(g, (i + frame) % 200, i * 2);
  };
}

function retained(options: ink.FontOptions): ReturnType<SteadyScene> {
  const font = ink.Font.default(options);
  const block = new ink.TextBlock({ font, width: 300, align: 'justify' }).write(PROSE);
  return (g) => g.textBlock(block);
}

const effects = (): ink.PostProcessor[] => [new ink.Border(), new ink.Shadow()];

export const STEADY_SCENES: Record<string, SteadyScene> = {
  'the loop': () => () => undefined,
  input: ({ keyboard, mouse }) =>
    repeated(() => keyboard.isDown('a') || keyboard.wasPressed('space') || mouse.isDown('left')),
  sprites(app) {
    const texture = app.graphics.createTexture(new ink.Image(4, 4));
    const options = { rotation: 0.3, color: 'gold' };
    return repeated((g, x, y) => g.sprite(texture, x, y, options));
  },
  shapes() {
    const rounded = { radius: 3, color: 'teal' };
    const points = [0, 0, 9.5, 0, 4, 4, 0, 9];
    return repeated((g, x, y) => {
      g.rect(x, y, 9, 9);
      g.rect(x, y, 9, 9, rounded);
      g.circle(x, y, 5);
      g.line(x, y, 0, 3);
      g.polygon(points);
      g.polyline(points);
    });
  },
  'g.text': () => repeated((g, x, y) => g.text('Score: 1200', x, y)),
  'g.text, wrapped'() {
    const options = { width: 300, align: 'justify', color: 'gold' } as const;
    return (g) => g.text(PROSE, 0, 0, options);
  },
  'g.text with effects'() {
    const options = { font: ink.Font.default({ effects: effects() }) };
    return repeated((g, x, y) => g.text('Score: 1200', x, y, options));
  },
  'retained text': () => retained({}),
  'retained text with effects': () => retained({ effects: effects(), underline: true }),
  'animated text'() {
    const tags = '[wave]a[/][shake]b[/][fade]c[/] [pulse][link=d]d[/][/][rainbow][ruby=f]e[/][/] ';
    const block = new ink.TextBlock({ width: 300 }).writeMarkup(tags.repeat(COUNT));
    return (g) => g.textBlock(block);
  },
  nodes(app) {
    const texture = app.graphics.createTexture(new ink.Image(4, 4));
    const children = Array.from({ length: COUNT }, (_, i) => [
      new ink.SpriteNode({ texture, x: i + 0.5, rotation: 0.3, opacity: 0.5 }),
      new ink.PolygonNode({ points: [0, 0, 4.5, 0, 0, 4], y: i }),
      new ink.Label({ text: 'Play', y: i }),
    ]).flat();
    void app.scenes.push(new ink.Scene({ children }));
    return () => undefined;
  },
  'a skinned UI scene'(app) {
    const texture = app.graphics.createTexture(new ink.Image(8, 8), { filter: 'nearest' });
    const part = { normal: texture, border: 2 };
    const theme = new ink.Theme({ skin: { scale: 2, panel: part, button: part, field: part } });
    const actions = new ink.ActionMap(app.input, { jump: ['key:space'] });
    const grid = new ink.GridView({ items: [{ icon: texture, text: '3' }], selectedIndex: 0 });
    grid.add(new ink.Tooltip({ text: 'A potion', delay: 0 }));
    const buttons = Array.from(
      { length: COUNT },
      () => new ink.Button({ text: '[b]Buy[/b]', captionMarkup: true, captionIcon: texture }),
    );
    const dialog = new ink.Dialog({
      title: 'Bag',
      children: [
        new ink.Tabs({ items: ['Items', 'Map'], children: [grid] }),
        new ink.RadioGroup({ items: ['Easy', 'Hard'] }),
        new ink.KeyBindingRow({ text: 'Jump', actions, slot: 'jump' }),
        new ink.TextLog({ items: ['One', 'Two'], height: 40 }),
        new ink.Panel({ scrollAxes: 'both', height: 80, children: buttons }),
      ],
    });
    const scene = new ink.UiScene({ theme });
    void app.scenes.push(scene);
    void dialog.open(scene);
    new ink.Toast({ text: 'Saved', duration: 1e6 }).open(scene);
    grid.focus();
    return () => undefined;
  },
  'a UI scene'(app) {
    const scene = new ink.UiScene();
    const panel = scene.add(new ink.Panel({ width: 280 }));
    panel.add(new ink.Label({ text: 'Volume' }));
    panel.add(new ink.Slider({ value: 0.8 }));
    panel.add(new ink.Checkbox({ text: 'Subtitles', checked: true }));
    panel.add(new ink.ProgressBar({ value: 0.4, text: 'Loading' }));
    panel.add(new ink.Dropdown({ items: ['Easy', 'Hard'], selectedIndex: 0 }));
    panel.add(new ink.ListView({ items: ['One', 'Two', 'Three'], height: 60 }));
    panel.add(new ink.TextField({ value: 'Player' }));
    panel.add(new ink.Button({ text: 'Quit', primary: true })).focus();
    void app.scenes.push(scene);
    return () => undefined;
  },
};
