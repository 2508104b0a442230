import { Listeners } from '../core/listeners';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import { Input } from '../input/input';
import { OPTION_NAMES } from '../scene/hidden-keys';
import { Scene, SCENE_OPTIONS, type SceneOptions } from '../scene/scene';
import { InputRouter } from './input/input-router';
import { textStyleOf, Theme } from './theme';
import { hosts } from './ui-host';
import type { Widget } from './widget';

/** Options of a {@link UiScene}. */
export interface UiSceneOptions extends SceneOptions {
  theme?: Theme;
  /** Default: true. See {@link UiScene.navigation}. */
  navigation?: boolean;
}

const UI_SCENE_OPTIONS = new OptionNames<UiSceneOptions>('new UiScene()', {
  ...SCENE_OPTIONS.names,
  theme: true,
  navigation: true,
});

/**
 * A scene whose widgets get input. What they take, the game does not see. Push it on `app.scenes`,
 * or call `handleInput`, `update` and `draw` yourself in each frame.
 *
 * @example
 * const menu = new UiScene({ layout: { direction: 'column', align: 'center' } });
 * menu.add(new Button({ text: 'Play' })).on('click', play);
 * app.scenes.push(menu);
 */
export class UiScene extends Scene {
  /** @internal */
  static override readonly [OPTION_NAMES] = UI_SCENE_OPTIONS;

  /**
   * Whether Tab, the arrows and controllers give the focus to a widget when none has it. Turn it
   * off over a running game: then a click leaves the focus only with a widget that needs it.
   */
  navigation: boolean;

  readonly #listeners = new Listeners<{ cancel: void }>(['cancel']);
  readonly #router: InputRouter = new InputRouter(this, () =>
    this.#listeners.emit('cancel', undefined),
  );

  constructor(options: UiSceneOptions = {}) {
    super(options);
    this.navigation = options.navigation ?? true;
    hosts.set(this, this.#router);
    const theme = options.theme ?? Theme.default;
    const style = textStyleOf(theme, options.textStyle);
    this.#router.theme = theme;
    this.textStyle = style;
  }

  /** The look of its widgets and labels. */
  get theme(): Theme {
    return this.#router.theme;
  }
  set theme(theme: Theme) {
    const style = textStyleOf(theme);
    this.#router.theme = theme;
    this.textStyle = style;
  }

  /** The widget that gets keys and controllers. */
  get focused(): Widget | undefined {
    return this.#router.focused;
  }

  /** Whether the pointer is over a widget or dragging one, or a pop-up or dialog is open. */
  get wantsPointer(): boolean {
    const { pointer, popup, modal, drags } = this.#router;
    return (pointer.over ?? pointer.captured ?? popup ?? modal) !== undefined || drags.active;
  }

  /** Whether the user is typing into a widget, or a pop-up or dialog is open. */
  get wantsKeyboard(): boolean {
    const { popup, modal } = this.#router;
    return (popup ?? modal) !== undefined || (this.focused?.wantsText ?? false);
  }

  /** Calls `listener` for an Escape or B that no widget wants, and takes it. Returns the remover. */
  on(type: 'cancel', listener: () => void): () => void {
    return this.#listeners.add(type, listener);
  }

  /** Gives this frame's events to the widgets. Call it before the game reads its input. */
  override handleInput(input: Input): void {
    if (!(input instanceof Input)) throw invalid('The input', 'an Input, such as app.input', input);
    this.#router.handle(input);
  }

  /** Also repeats a held D-pad, and times tooltips. An override must call `super.update(dt)`. */
  override update(dt: number): void {
    this.#router.repeat(dt);
    super.update(dt);
    this.#router.follow(dt);
  }

  /** Ends drags, pop-ups and text input. An override must call `super.onLeave()`. */
  override onLeave(): void {
    this.#router.interrupt();
  }
}
