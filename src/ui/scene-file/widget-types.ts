import type { SceneOptions } from '../../scene/scene';
import type { SceneNodeOptions } from '../../scene/scene-node';
import { Button, type ButtonOptions } from '../widgets/button';
import { Checkbox, type CheckboxOptions } from '../widgets/checkbox';
import { Dropdown, type DropdownOptions } from '../widgets/dropdown';
import { ListView, type ListViewOptions } from '../widgets/list-view';
import { Panel, type PanelOptions } from '../widgets/panel';
import { ProgressBar, type ProgressBarOptions } from '../widgets/progress-bar';
import { Slider, type SliderOptions } from '../widgets/slider';
import { TextField } from '../text-field/text-field';
import type { TextFieldOptions } from '../text-field/text-field-options';
import { UiScene, type UiSceneOptions } from '../ui-scene';
import { Widget, type WidgetOptions } from '../widget';
import { Dialog, type DialogOptions } from '../top-layer/dialog';
import { Toast, type ToastOptions } from '../top-layer/toast';
import { Tooltip, type TooltipOptions } from '../top-layer/tooltip';
import { ContextMenu, type ContextMenuOptions } from '../top-layer/context-menu';
import { DragSource, type DragSourceOptions } from '../drag/drag-source';
import { DropTarget, type DropTargetOptions } from '../drag/drop-target';
import { Tabs, type TabsOptions } from '../widgets/tabs';
import { RadioGroup, type RadioGroupOptions } from '../widgets/radio-group';
import { CELL_SIZES, GridView, type GridViewOptions } from '../widgets/grid-view';
import { MAX_LOG_CAPACITY, TextLog, type TextLogOptions } from '../widgets/text-log';
import { KeyBindingRow, type KeyBindingRowOptions } from '../widgets/key-binding-row';
import { MAX_KEY_PAGES, MAX_KEY_ROWS } from '../text-field/screen-keyboard';
import { nodeType } from './node-type';
import {
  boolean,
  choice,
  converted,
  either,
  integer,
  list,
  named,
  number,
  plain,
  record,
  string,
} from './property';
import { markupNames, SCENE_TYPES } from './scene-types';
import { picture } from './sprite-values';
import { theme } from './theme-values';

const captionMarkup = named(
  'captionMarkup',
  either('true, false or an object', { boolean, object: record(markupNames) }),
);

/** An object with no members is an empty cell. */
const cell = converted<object>(record({ icon: picture, text: string }), (item) =>
  Object.keys(item).length > 0 ? item : undefined,
);

const widget = nodeType<WidgetOptions, SceneNodeOptions>(
  SCENE_TYPES.SceneNode,
  (o) => new Widget(o),
  { enabled: boolean, focusable: boolean, theme, captionMarkup },
);

const selection = { items: list(string), selectedIndex: integer(-1) };

/** The widgets and their scene, by class name. */
export const WIDGET_TYPES = {
  UiScene: nodeType<UiSceneOptions, SceneOptions>(SCENE_TYPES.Scene, (o) => new UiScene(o), {
    theme,
    navigation: boolean,
  }),
  Widget: widget,
  Panel: nodeType<PanelOptions, WidgetOptions>(widget, (o) => new Panel(o), {
    scroll: boolean,
    scrollAxes: choice(['x', 'y', 'both']),
    framed: boolean,
  }),
  Button: nodeType<ButtonOptions, WidgetOptions>(widget, (o) => new Button(o), {
    text: string,
    primary: boolean,
    captionIcon: picture,
  }),
  Checkbox: nodeType<CheckboxOptions, WidgetOptions>(widget, (o) => new Checkbox(o), {
    text: string,
    checked: boolean,
  }),
  Slider: nodeType<SliderOptions, WidgetOptions>(widget, (o) => new Slider(o), {
    min: number(),
    max: number(),
    step: number(0),
    value: number(),
  }),
  ProgressBar: nodeType<ProgressBarOptions, WidgetOptions>(widget, (o) => new ProgressBar(o), {
    value: number(0, 1),
    text: string,
    indeterminate: boolean,
  }),
  Dropdown: nodeType<DropdownOptions, WidgetOptions>(widget, (o) => new Dropdown(o), {
    ...selection,
    placeholder: string,
  }),
  ListView: nodeType<ListViewOptions, WidgetOptions>(widget, (o) => new ListView(o), {
    ...selection,
    rowHeight: number(1),
  }),
  TextField: nodeType<TextFieldOptions, WidgetOptions>(widget, (o) => new TextField(o), {
    value: string,
    placeholder: string,
    multiline: boolean,
    rows: integer(1, 1000),
    maxLength: integer(0),
    readOnly: boolean,
    password: boolean,
    screenKeyboard: either('true, false, or an array of pages', {
      boolean,
      array: list(list(string, 1, MAX_KEY_ROWS), 1, MAX_KEY_PAGES),
    }),
  }),
  Tabs: nodeType<TabsOptions, WidgetOptions>(widget, (o) => new Tabs(o), {
    items: list(string),
    selectedIndex: integer(0),
  }),
  RadioGroup: nodeType<RadioGroupOptions, WidgetOptions>(widget, (o) => new RadioGroup(o), {
    ...selection,
  }),
  GridView: nodeType<GridViewOptions, WidgetOptions>(widget, (o) => new GridView(o), {
    ...selection,
    items: list(cell),
    columns: integer(1),
    cellSize: number(CELL_SIZES.min, CELL_SIZES.max),
  }),
  TextLog: nodeType<TextLogOptions, WidgetOptions>(widget, (o) => new TextLog(o), {
    items: list(string),
    capacity: integer(1, MAX_LOG_CAPACITY),
    framed: boolean,
  }),
  KeyBindingRow: nodeType<Omit<KeyBindingRowOptions, 'actions'>, WidgetOptions>(
    widget,
    (o) => new KeyBindingRow(o),
    { text: string, slot: string, device: choice(['keyboard', 'controller']), placeholder: string },
  ),
  Dialog: nodeType<DialogOptions, WidgetOptions>(widget, (o) => new Dialog(o), {
    title: string,
    text: string,
    buttons: list(string),
    cancelable: boolean,
  }),
  Toast: nodeType<ToastOptions, WidgetOptions>(widget, (o) => new Toast(o), {
    text: string,
    duration: number(0),
  }),
  Tooltip: nodeType<TooltipOptions, WidgetOptions>(widget, (o) => new Tooltip(o), {
    text: string,
    delay: number(0),
  }),
  ContextMenu: nodeType<ContextMenuOptions, WidgetOptions>(widget, (o) => new ContextMenu(o), {
    items: list(string),
  }),
  DragSource: nodeType<Omit<DragSourceOptions, 'allows'>, WidgetOptions>(
    widget,
    (o) => new DragSource(o),
    { group: string, data: plain({}, ({ value }) => value) },
  ),
  DropTarget: nodeType<Omit<DropTargetOptions, 'allows'>, WidgetOptions>(
    widget,
    (o) => new DropTarget(o),
    { group: string },
  ),
};
