import type { CursorShape } from '../../platform/sdl/input-devices';
import type { ControllerButton } from '../../platform/sdl/input-events';
import type { Position, Rect } from '../core/geometry';
import { Listeners } from '../core/listeners';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import type { InputEventOf } from '../input/events';
import type { Input } from '../input/input';
import { OPTION_NAMES } from '../scene/hidden-keys';
import { checkNodeOptions, type NodeOptionNames } from '../scene/node-options';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from '../scene/scene-node';
import type { MarkupOptions } from '../text/api/markup';
import {
  CAPTION_MARKUP,
  NOTIFY_FOCUS,
  NOTIFY_SECONDARY_PRESS,
  ON_BUTTON,
  SCROLL_TO_SHOW,
  SHOWS_FOCUS,
  SKIN_PART,
} from './hidden-keys';
import { fillBox, lookOf, strokeBox, type WidgetState } from './look';
import type { NavigationDirection } from './input/spatial-navigation';
import type { SkinPartName } from './skin';
import { paintRing, paintWhole } from './skin-painter';
import { textStyleOf, Theme } from './theme';
import { hostOf } from './ui-host';
import { markupOptionsOf } from './widgets/caption';

/** What any widget can start with. Each but `captionMarkup` is also a property of the widget. */
export interface WidgetOptions extends SceneNodeOptions {
  enabled?: boolean;
  focusable?: boolean;
  theme?: Theme;
  /** Whether its captions have tags, such as `[b]`: true, or the fonts and icons that tags name. */
  captionMarkup?: boolean | MarkupOptions;
}

/** @internal */
export const WIDGET_OPTIONS = new OptionNames<WidgetOptions>('new Widget()', {
  ...NODE_OPTIONS.names,
  enabled: true,
  focusable: true,
  theme: true,
  captionMarkup: true,
});

/** What the listeners of any widget are given. */
export interface WidgetEvents {
  focus: void;
  blur: void;
}

/** The pointer, in a widget's own coordinates. */
export interface WidgetPointer {
  readonly x: number;
  readonly y: number;
  /** 2 in a double click, 3 in a triple one. 0 in a move. */
  readonly clicks: number;
  readonly shift: boolean;
  readonly ctrl: boolean;
}

/**
 * A node that a `UiScene` sends input to. Subclasses override `measure`, `paint` and the `on…`
 * hooks. A hook that returns false passes its event to the widget around it. `Events` maps the
 * types of event that the subclass emits to their values.
 */
export class Widget<Events = object> extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES]: NodeOptionNames = WIDGET_OPTIONS;

  /** A disabled widget, with those inside it, looks faded and gets no input. */
  enabled: boolean;
  /** Whether clicks and navigation give it the focus. Default: true. */
  focusable: boolean;
  /** The pointer's look over it. */
  cursor: CursorShape | undefined;

  /** @internal `undefined` for plain captions. */
  readonly [CAPTION_MARKUP]: MarkupOptions | undefined;
  /** @internal Whether this frame's paint has shown the focus in some way other than the ring. */
  [SHOWS_FOCUS] = false;

  readonly #listeners: Listeners<Record<string, unknown>>;
  #ownTheme: Theme | undefined;

  /** With `eventTypes`, listening for any other but those of every widget is an error. */
  constructor(options: WidgetOptions = {}, eventTypes?: readonly (keyof Events & string)[]) {
    super(nodeOptionsOf(options));
    checkNodeOptions(options, new.target);
    this.enabled = options.enabled ?? true;
    this.focusable = options.focusable ?? true;
    this.#listeners = new Listeners(
      eventTypes && [...eventTypes, 'focus', 'blur', 'secondaryPress'],
    );
    this[CAPTION_MARKUP] = markupOptionsOf(options.captionMarkup);
    this.#ownTheme = options.theme;
    // Only now can a child ask for its theme.
    for (const child of options.children ?? []) super.add(child);
  }

  /** Its own theme, or else that of the widget or scene around it. `undefined` inherits again. */
  get theme(): Theme {
    if (this.#ownTheme) return this.#ownTheme;
    return widgetAt(this.parent)?.theme ?? hostOf(this)?.theme ?? Theme.default;
  }
  set theme(theme: Theme | undefined) {
    const style = theme === undefined ? undefined : textStyleOf(theme);
    this.#ownTheme = theme;
    this.textStyle = style;
  }

  get focused(): boolean {
    return hostOf(this)?.focused === this;
  }

  /** Whether it has the focus and should show it: not after a click, unless it takes text. */
  get focusVisible(): boolean {
    const host = hostOf(this);
    return host?.focused === this && (host.focusVisible || this.wantsText);
  }

  /** How it should look now. It is disabled inside a disabled widget, too. */
  get state(): WidgetState {
    if (!this.enabled || widgetAt(this.parent)?.state === 'disabled') return 'disabled';
    const host = hostOf(this);
    if (host?.pressed === this) return 'pressed';
    return host?.hovered === this ? 'hovered' : 'normal';
  }

  /** Hook: whether, while it has the focus, text input is on and typing is kept from the game. */
  get wantsText(): boolean {
    return false;
  }

  /** Hook: the part to scroll into view when navigation reaches it. Default: its box. */
  get focusArea(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** @internal Hook: what its box wears, in place of what `paintBox` would choose. */
  get [SKIN_PART](): SkinPartName | undefined {
    return undefined;
  }

  /** What its scene last handled, for the clipboard and the input method. */
  protected get input(): Input | undefined {
    return hostOf(this)?.input;
  }

  /** Takes the focus and scrolls into view, if it is in a `UiScene`, visible and enabled. */
  focus(): void {
    hostOf(this)?.focus(this);
  }

  /** Gives the focus up, if it has it. */
  blur(): void {
    if (this.focused) hostOf(this)?.focus(undefined);
  }

  /**
   * Calls `listener` at each event of a type. Returns what removes it. `secondaryPress` is a right
   * click, the Menu key or Y, with its place in the widget. With no listener, those are the game's.
   */
  on<Type extends (keyof Events & string) | keyof WidgetEvents | 'secondaryPress'>(
    type: Type,
    listener: (
      value: Type extends keyof Events
        ? Events[Type]
        : Type extends 'secondaryPress'
          ? Position
          : void,
    ) => void,
  ): () => void {
    return this.#listeners.add(type, listener as (value: unknown) => void);
  }

  /** Draws the focus ring. An override ends with `super.paint(g)`. */
  override paint(g: Graphics): void {
    if (this.focusVisible && !this[SHOWS_FOCUS]) paintRing(g, this, 0, 0, this.width, this.height);
    this[SHOWS_FOCUS] = false;
  }

  /** Hook: the left button went down on it. True captures the pointer until the release. */
  onPointerDown(_pointer: WidgetPointer): boolean {
    return false;
  }

  /** Hook: the pointer moved over it, or anywhere while captured. */
  onPointerMove(_pointer: WidgetPointer): void {}

  /** Hook: the captured pointer was released, perhaps outside it. */
  onPointerUp(_pointer: WidgetPointer): void {}

  /** Hook: the capture ended with no release, as when the window loses the focus. */
  onPointerCancel(): void {}

  /** Hook: the wheel turned over it. */
  onWheel(_event: InputEventOf<'wheel'>): boolean {
    return false;
  }

  /** Hook: a key went down or repeated while it has the focus. It comes before navigation. */
  onKeyDown(_event: InputEventOf<'keyDown'>): boolean {
    return false;
  }

  /** Hook: text was typed, while it has the focus and `wantsText`. */
  onText(_event: InputEventOf<'text'>): void {}

  /** Hook: the input method's composition changed, likewise. */
  onComposition(_event: InputEventOf<'composition'>): void {}

  /** Hook: an arrow key, the D-pad or the stick. False lets the focus move. */
  onNavigate(_direction: NavigationDirection): boolean {
    return false;
  }

  /** Hook: Enter, Space or A. */
  onActivate(): boolean {
    return false;
  }

  /** Hook: Escape or B. */
  onCancel(): boolean {
    return false;
  }

  /** Hook: it has got the focus. */
  onFocus(): void {}

  /** Hook: it has lost the focus. */
  onBlur(): void {}

  /** @internal Hook: scrolls so that an area of a descendant shows. */
  [SCROLL_TO_SHOW](_node: SceneNode, _area: Rect): void {}

  /** @internal Hook: a controller's button went down, ahead of what it would otherwise do. */
  [ON_BUTTON](_button: ControllerButton): boolean {
    return false;
  }

  /** @internal Returns whether anything listened. */
  [NOTIFY_SECONDARY_PRESS](place: Position): boolean {
    return this.#listeners.emit('secondaryPress', place);
  }

  /** @internal */
  [NOTIFY_FOCUS](focused: boolean): void {
    if (focused) this.onFocus();
    else this.onBlur();
    this.#listeners.emit(focused ? 'focus' : 'blur', undefined);
  }

  /** Calls the listeners of a type. Returns whether there were any. */
  protected emit<Type extends keyof Events & string>(type: Type, value: Events[Type]): boolean {
    return this.#listeners.emit(type, value);
  }

  /** Draws the theme's box over all of the widget: raised as a button, or sunken as a text field. */
  protected paintBox(g: Graphics, kind: 'control' | 'field'): void {
    if (paintWhole(g, this, this[SKIN_PART] ?? (kind === 'field' ? 'field' : 'button'))) return;
    const { theme, state, width, height } = this;
    const look = lookOf(theme);
    const face = kind === 'field' && state !== 'disabled' ? theme.field : look[kind][state];
    fillBox(g, 0, 0, width, height, theme.radius, face);
    strokeBox(g, 0, 0, width, height, theme.radius, look.border[state], theme.borderWidth);
  }
}

/** @internal The node, if it is a widget, or else the nearest widget around it. */
export function widgetAt(node: SceneNode | undefined): Widget | undefined {
  return node === undefined || node instanceof Widget ? node : widgetAt(node.parent);
}

function nodeOptionsOf(options: WidgetOptions): SceneNodeOptions {
  if (typeof options !== 'object' || options === null) {
    throw invalid("A widget's options", 'an object', options);
  }
  const { theme, textStyle } = options;
  const style = theme === undefined ? textStyle : textStyleOf(theme, textStyle);
  return { ...NODE_OPTIONS.pick(options), children: [], textStyle: style };
}
