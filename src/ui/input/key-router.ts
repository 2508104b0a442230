import type { ControllerButton, InputEvent } from '../../../platform/sdl/input-events';
import type { InputEventOf } from '../../input/events';
import { ON_BUTTON } from '../hidden-keys';
import { itemHolders, selectedItem } from '../item-holder';
import type { UiHost } from '../ui-host';
import { Tabs } from '../widgets/tabs';
import { pressSecondary } from './secondary-press';
import type { Focus } from './focus';
import { PadRepeat } from './pad-repeat';
import type { NavigationDirection } from './spatial-navigation';
import { type Widget, widgetAt } from '../widget';

/** Keys that type nothing, and so stay the game's while a widget takes text. */
const NOT_TYPING = /^(f\d+|printScreen|pause)$/;
/** Buttons that stay the game's while a dialog is open, so that it can pause and resume. */
const SYSTEM_BUTTONS: readonly ControllerButton[] = ['start', 'back', 'guide'];

/** Sends keys, text and controllers to the focused widget, and navigates with what it leaves. */
export class KeyRouter {
  /** The widget that Enter, Space or A is holding down. */
  pressed: Widget | undefined;
  private readonly pad = new PadRepeat();

  constructor(
    private readonly host: UiHost,
    private readonly focus: Focus,
    private readonly cancelScene: () => boolean,
  ) {}

  /** Returns whether the UI takes the event. */
  route(event: InputEvent): boolean {
    const { current } = this.focus;
    const direction = this.follow(event);
    const modal = this.host.modal !== undefined;
    if (direction) return this.shown(this.navigate(direction)) || modal;
    if (event.type === 'keyDown') {
      const isGames = event.ctrl || event.meta || event.alt || NOT_TYPING.test(event.key);
      return this.shown(this.keyDown(event)) || (modal && !isGames);
    }
    if (event.type === 'controllerDown') {
      const { button } = event;
      return this.shown(this.buttonDown(button)) || (modal && !SYSTEM_BUTTONS.includes(button));
    }
    if (!current?.wantsText) return false;
    if (event.type === 'text') current.onText(event);
    else if (event.type === 'composition') current.onComposition(event);
    else return false;
    return this.shown(true);
  }

  /** Notes an event that something else took first. It may end a hold, but begins none. */
  skip(event: InputEvent): void {
    if (this.follow(event)) this.pad.stop();
  }

  /** Returns whether a held D-pad or stick took a step. */
  update(dt: number): boolean {
    const direction = this.pad.advance(dt);
    return direction !== undefined && this.shown(this.navigate(direction));
  }

  reset(): void {
    this.pad.stop();
    this.pressed = undefined;
  }

  private follow(event: InputEvent): NavigationDirection | undefined {
    const { type } = event;
    if (
      type === 'keyUp' ||
      type === 'controllerUp' ||
      type === 'controllerRemoved' ||
      type === 'blur'
    ) {
      this.pressed = undefined;
    }
    return this.pad.read(event);
  }

  private shown(taken: boolean): boolean {
    if (taken) {
      this.focus.visible = true;
      this.focus.reveal();
    }
    return taken;
  }

  private buttonDown(button: ControllerButton): boolean {
    const { current } = this.focus;
    if (this.bubble((widget) => widget[ON_BUTTON](button))) return true;
    if (button === 'a') return this.activate();
    if (button === 'b') return this.cancel();
    if (button === 'y') return pressSecondary(this.focus, current);
    if (button !== 'leftShoulder' && button !== 'rightShoulder') return false;
    return this.navigable && this.turnNearestTabs(button);
  }

  /** The shoulder buttons work tabs even while the focus is beside them. */
  private turnNearestTabs(button: ControllerButton): boolean {
    const { focus } = this;
    const headers = focus.candidates(focus.scope, true).map((widget) => widget.parent?.parent);
    return headers.find((node) => node instanceof Tabs)?.[ON_BUTTON](button) ?? false;
  }

  private keyDown(event: InputEventOf<'keyDown'>): boolean {
    const { key, repeat } = event;
    const typing = this.focus.current?.wantsText ?? false;
    const { popup } = this.host;
    // Whoever has a keyboard needs none on the screen.
    if (popup?.steered) popup.dismiss();
    if (popup?.steered && key === 'escape') return true;
    if (this.bubble((widget) => widget.onKeyDown(event))) return true;
    if (key === 'menu' || (key === 'f10' && event.shift)) {
      return !repeat && pressSecondary(this.focus, this.focus.current);
    }
    // AltGr types, and comes as Ctrl with Alt on Windows.
    if (event.ctrl || event.meta || event.alt) return typing && Boolean(event.alt) && !event.meta;
    if (key === 'tab')
      return this.navigable && this.sounding(() => this.focus.cycle(event.shift ? -1 : 1));
    if (key === 'left' || key === 'right' || key === 'up' || key === 'down') {
      return this.navigate(key);
    }
    if (key === 'escape') return !repeat && this.cancel();
    if (key === 'enter' || (key === 'space' && !typing)) {
      return (repeat ? this.pressed !== undefined : this.activate()) || typing;
    }
    return typing && !NOT_TYPING.test(key);
  }

  private get navigable(): boolean {
    return this.host.navigates || this.focus.current !== undefined;
  }

  private navigate(direction: NavigationDirection): boolean {
    if (!this.navigable) return false;
    return this.sounding(
      () => this.bubble((widget) => widget.onNavigate(direction)) || this.focus.move(direction),
    );
  }

  /** Takes a step, and plays the sound of the focus if that has moved it or a selection. */
  private sounding(step: () => boolean): boolean {
    const before = this.first;
    const item = selectedItem(before);
    const taken = step();
    const after = this.first;
    if (after && after !== before) itemHolders.get(after)?.enter?.();
    if (after !== before || selectedItem(after) !== item) this.host.play('focus', after);
    return taken;
  }

  /** The widget that is asked first. */
  private get first(): Widget | undefined {
    const { popup } = this.host;
    return popup?.steered ? widgetAt(popup.node) : (this.focus.current ?? this.focus.modal);
  }

  private activate(): boolean {
    // Set first: a listener that leaves the scene resets it.
    const widget = (this.pressed = this.first);
    const theme = widget?.theme;
    const taken = this.bubble((each) => each.onActivate());
    if (!taken) this.pressed = undefined;
    else if (theme) this.host.play('press', { theme });
    return taken;
  }

  private cancel(): boolean {
    if (this.bubble((widget) => widget.onCancel())) return true;
    const { current } = this.focus;
    if (!current || (this.host.navigates && !current.wantsText)) return this.cancelScene();
    this.focus.set(undefined);
    return true;
  }

  private bubble(accepts: (widget: Widget) => boolean): boolean {
    for (let widget = this.first; widget; widget = widgetAt(widget.parent)) {
      if (accepts(widget)) return true;
    }
    return false;
  }
}
