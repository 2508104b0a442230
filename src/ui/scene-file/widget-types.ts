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
import { nodeType } from './node-type';
import { boolean, integer, list, number, string } from './property';
import { SCENE_TYPES } from './scene-types';
import { theme } from './values';

const widget = nodeType<WidgetOptions, SceneNodeOptions>(
  SCENE_TYPES.SceneNode,
  (o) => new Widget(o),
  { enabled: boolean, focusable: boolean, theme },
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
    framed: boolean,
  }),
  Button: nodeType<ButtonOptions, WidgetOptions>(widget, (o) => new Button(o), {
    text: string,
    primary: boolean,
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
  }),
};
