import {
  ActionMap,
  AssetKey,
  AssetManager,
  Button,
  Checkbox,
  ContextMenu,
  Dialog,
  DragSource,
  Dropdown,
  DropTarget,
  Font,
  GridView,
  KeyBindingRow,
  Label,
  ListView,
  Panel,
  ProgressBar,
  RadioGroup,
  Slider,
  Tabs,
  TextField,
  TextLog,
  Theme,
  Toast,
  Tooltip,
} from 'inkframe';
import { middle, mouse, stage } from '../ui/stage';

const SMALL = { controlHeight: 22, padding: 8, spacing: 4, font: Font.default({ size: 12 }) };
const COMPACT = Theme.default.with(SMALL);
const atlases = new WeakMap();

function artFor(graphics) {
  if (!atlases.has(graphics)) {
    const assets = new AssetManager({ directory: 'samples/assets/inventory', graphics });
    atlases.set(
      graphics,
      assets.loadSync(AssetKey.atlas('art'), { file: 'art.json', filter: 'nearest' }),
    );
  }
  return atlases.get(graphics);
}

/** A picture in the default look, and one that is skinned and mirrored. `act` sends input. */
function both(name, create, act = (_stage, ..._widgets) => {}) {
  const picture = (skinned) => (g) => {
    const atlas = artFor(g);
    const theme = skinned ? COMPACT.with({ skin: { atlas, scale: 2 }, radius: 0 }) : COMPACT;
    const widgets = create(atlas);
    const layout = { align: 'stretch', padding: 6, gap: 4, mirrored: skinned };
    const ui = stage(widgets, { theme, layout, size: [g.width, g.height] });
    act(ui, ...widgets);
    ui.scene.update(0.5);
    ui.scene.draw(g);
  };
  return { [name]: picture(false), [`${name}-skinned-rtl`]: picture(true) };
}

const grid = (atlas, options = {}) => {
  const items = ['potion', 'key', 'gem'].map((name, i) => ({
    icon: atlas.frame(name),
    text: i ? '' : '5',
  }));
  return new GridView({ items: [...items, { text: 'A' }], cellSize: 32, columns: 4, ...options });
};
const dragging = (atlas) => [
  grid(atlas, { height: 44, children: [new DragSource()] }),
  new Panel({ height: 36, focusable: true, children: [new DropTarget()] }),
];

export const GAME_WIDGETS = {
  ...both(
    'buttons',
    (atlas) => [
      new Button({
        text: '[b]Buy[/b] [color=gold]20[/]',
        captionMarkup: true,
        captionIcon: atlas.frame('coin'),
      }),
      new Button({ text: 'Hovered', primary: true }),
      new Button({ text: 'Disabled', enabled: false }),
    ],
    ({ send, keys }, _, second) => (keys('tab'), send(mouse('mouseMove', middle(second)))),
  ),
  ...both('controls', () => [
    new Checkbox({ text: 'Music', checked: true }),
    new Slider({ value: 0.3 }),
    new ProgressBar({ value: 0.6, text: '60' }),
  ]),
  ...both(
    'lists',
    () => [new Dropdown({ items: ['Easy'] }), new ListView({ items: [...'ABCDEF'], height: 56 })],
    ({ pad }) => pad('dpadDown', 'dpadDown', 'dpadDown', 'dpadDown'),
  ),
  ...both(
    'dialog',
    () => [new Button({ text: 'Under' })],
    ({ scene, pad }) => {
      void new Dialog({
        title: 'Quit?',
        text: 'All is saved.',
        layout: { padding: 9 },
        buttons: ['Yes', 'No'],
      }).open(scene);
      pad('dpadDown');
    },
  ),
  ...both(
    'tooltip',
    () => [new Button({ text: 'Save', children: [new Tooltip({ text: 'Keeps your game' })] })],
    ({ keys }) => keys('tab'),
  ),
  ...both(
    'context-menu',
    () => [new Button({ text: 'Item', children: [new ContextMenu({ items: ['Use', 'Drop'] })] })],
    ({ click, keys }, button) => (click(middle(button), 'right'), keys('down')),
  ),
  ...both(
    'toasts',
    () => [],
    ({ scene }) => ['Saved', 'Level up'].forEach((text) => new Toast({ text }).open(scene)),
  ),
  ...both(
    'tabs',
    () => [
      new Tabs({
        items: ['Bag', 'Map'],
        children: ['One', 'Two'].map((text) => new Label({ text })),
      }),
    ],
    ({ pad }) => pad('rightShoulder'),
  ),
  ...both(
    'radio-group',
    () => [new RadioGroup({ items: ['Easy', 'Hard', 'קשה'] })],
    ({ pad }) => pad('dpadDown', 'dpadDown', 'a'),
  ),
  ...both(
    'grid',
    (atlas) => {
      const view = grid(atlas, { columns: 6, height: 84 });
      const { items } = view;
      view.items = { length: 1e5, at: (index) => items.at(index % 5) };
      return [view];
    },
    ({ keys }) => keys('tab', 'down', 'down'),
  ),
  ...both(
    'log',
    () => [new TextLog({ height: 84 })],
    (_, log) => {
      for (let i = 1; i < 9; i++) log.writeMarkup(`Hit for [color=tomato][b]${i}[/b][/color]`);
    },
  ),
  ...both(
    'key-binding-rows',
    () => [],
    ({ scene, input, pad }) => {
      const actions = new ActionMap(input, { jump: ['key:space', 'pad:a'] });
      for (const device of [undefined, 'keyboard', 'controller']) {
        scene.add(new KeyBindingRow({ text: 'Jump', actions, slot: 'jump', device }));
      }
      pad('dpadDown', 'dpadDown', 'a');
    },
  ),
  ...both(
    'both-axes',
    () => [
      new Panel({
        scrollAxes: 'both',
        height: 84,
        children: [...'ABCDE'].map((text) => new Button({ text, width: 200 })),
      }),
    ],
    ({ send }, panel) =>
      send(mouse('mouseMove', middle(panel)), { type: 'wheel', dx: 0, dy: 0.5, shift: true }),
  ),
  ...both('drag-by-mouse', dragging, ({ send }, from, to) =>
    send(
      mouse('mouseDown', from.toWorld(from.mirrored ? 126 : 22, 22)),
      mouse('mouseMove', to.toWorld(70, 5)),
    ),
  ),
  ...both('drag-by-controller', dragging, ({ pad }) => pad('dpadDown', 'x', 'dpadDown')),
  ...both(
    'screen-keyboard',
    () => [new TextField({ screenKeyboard: [['ABCDEF'], ['12']], height: 16 })],
    ({ pad }) => pad('dpadDown', 'a', 'a', 'dpadRight', 'a'),
  ),
};
