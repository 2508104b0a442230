import {
  Button,
  Checkbox,
  Dropdown,
  Font,
  Label,
  ListView,
  Panel,
  ProgressBar,
  Slider,
  TextField,
  Theme,
  UiScene,
} from 'inkframe';
import { Input } from '../../src/input';
import { frame } from '../support/input';

const ISLANDS = ['Skerry', 'Holm', 'Eyot', 'Atoll', 'Cay', 'Stack', 'Reef', 'Bar'];
const HOVER = { type: 'mouseMove', x: 80, y: 24, dx: 0, dy: 0 };
const PRESS = { type: 'mouseDown', x: 80, y: 24, button: 'left', clicks: 1 };
const COMPACT = Theme.default.with({ controlHeight: 22, font: Font.default({ size: 12 }) });

/** A column of new widgets. `act` gets the first, and may return events to send to the scene. */
const column =
  (create, { act = (_widget) => undefined, ...options } = {}) =>
  (g) => {
    const children = create();
    const layout = { direction: 'column', align: 'stretch', padding: 8, gap: 8 };
    const scene = new UiScene({ children, ...options, layout: { ...layout, ...options.layout } });
    scene.resize(g.width, g.height);
    scene.update(0);
    const input = new Input();
    frame(input, ...(act(children[0]) ?? []));
    scene.handleInput(input);
    scene.update(0.4);
    scene.draw(g);
  };

const buttons =
  (options = {}) =>
  () => [
    new Button({ text: 'Options', ...options }),
    new Button({ text: 'Play', primary: true, ...options }),
  ];
const checkboxes =
  (options = {}) =>
  () =>
    [true, false].map((checked) => new Checkbox({ text: 'Music', checked, ...options }));
const list = () => [new ListView({ items: ISLANDS, selectedIndex: 1, rowHeight: 24, height: 80 })];
const field = (options) => () => [new TextField(options)];
const focus = (widget) => void widget.focus();

export const WIDGETS = {
  label: column(() => [
    new Label({ text: '[b]Night[/b] [color=gold]two[/]', markup: true, align: 'center' }),
    new Label({ text: 'The keeper lit the lamp at dusk, and waited.', wrap: true, maxLines: 2 }),
  ]),
  button: column(buttons()),
  'button-hovered': column(buttons(), { act: () => [HOVER] }),
  'button-pressed': column(buttons(), { act: () => [HOVER, PRESS] }),
  'button-focused': column(buttons(), { act: focus }),
  'button-disabled': column(buttons({ enabled: false })),
  'button-ellipsis': column(buttons({ text: 'Return to the harbour' })),
  checkbox: column(checkboxes()),
  'checkbox-disabled': column(checkboxes({ enabled: false })),
  'checkbox-rtl': column(checkboxes({ text: 'موسيقى' })),
  slider: column(() => [new Slider({ value: 0.3 }), new Slider({ value: 1, enabled: false })], {
    act: focus,
  }),
  'slider-mirrored': column(() => [new Slider({ value: 0.3 })], { layout: { mirrored: true } }),
  'progress-bar': column(() => [
    new ProgressBar({ value: 0.5, text: 'Loading' }),
    new ProgressBar({ value: 0.02 }),
  ]),
  'progress-bar-indeterminate': column(() => [new ProgressBar({ indeterminate: true })]),
  dropdown: column(() => [
    new Dropdown({ items: ISLANDS, selectedIndex: 1 }),
    new Dropdown({ items: ISLANDS, selectedIndex: -1, placeholder: 'Island' }),
  ]),
  'dropdown-open': column(() => [new Dropdown({ items: ISLANDS.slice(0, 2), selectedIndex: 1 })], {
    theme: COMPACT,
    act: (dropdown) => void dropdown.open(),
  }),
  list: column(list),
  'list-scrolled': column(list, { act: (view) => void view.scrollToRow(7) }),
  panel: column(() => [new Panel({ children: [new Label({ text: 'Paused' })] })]),
  'panel-scrolled': column(
    () => [
      new Panel({ scroll: true, height: 80, children: ISLANDS.map((text) => new Label({ text })) }),
    ],
    { act: (panel) => void (panel.scrollY = 50) },
  ),
  'field-placeholder': column(field({ placeholder: 'Your name' })),
  'field-caret': column(field({ value: 'Ada' }), { act: focus }),
  'field-selection': column(field({ value: 'Ada שלום' }), {
    act: (widget) => void [widget.focus(), widget.select(1, 6)],
  }),
  'field-scrolled': column(field({ value: 'The keeper lit the lamp at dusk' }), {
    act: (widget) => void [widget.focus(), widget.select(31)],
  }),
  'field-password': column(field({ value: 'secret', password: true })),
  'field-multiline': column(field({ value: ISLANDS.join(' and '), multiline: true, rows: 3 })),
  'theme-light': column(
    () => [new Checkbox({ text: 'Music', checked: true }), new Button({ text: 'Play' })],
    {
      theme: Theme.light,
      background: 'whitesmoke',
    },
  ),
  'theme-custom': column(buttons(), {
    theme: Theme.default.with({
      accent: 'tomato',
      accentText: 'white',
      radius: 0,
      border: 'white',
      borderWidth: 2,
    }),
  }),
};
