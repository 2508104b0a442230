import type { InputEvent } from '../../../platform/sdl/input-events';
import type { InputEventOf } from '../../input/events';
import type { Focus } from './focus';
import { PadRepeat } from './pad-repeat';
import type { NavigationDirection } from './spatial-navigation';
import { type Widget, widgetAt } from '../widget';

/** Keys that type nothing, and so stay the game's while a widget takes text. */
const NOT_TYPING = /^(f\d+|printScreen|pause)$/;

/** Sends keys, text and controllers to the focused widget, and navigates with what it leaves. */
export class KeyRouter {
  /** The widget that Enter, Space or A is holding down. */
  pressed: Widget | undefined;
  private readonly pad = new PadRepeat();

  constructor(
    private readonly scene: { readonly navigation: boolean },
    private readonly focus: Focus,
    private readonly cancelScene: () => boolean,
  ) {}

  /** Returns whether the UI takes the event. */
  route(event: InputEvent): boolean {
    const { current } = this.focus;
    const direction = this.follow(event);
    if (direction) return this.shown(this.navigate(direction));
    if (event.type === 'keyDown') return this.shown(this.keyDown(event));
    if (event.type === 'controllerDown') {
      if (event.button === 'a') return this.shown(this.activate());
      return event.button === 'b' && this.shown(this.cancel());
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

  update(dt: number): void {
    const direction = this.pad.advance(dt);
    if (direction) this.shown(this.navigate(direction));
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

  private keyDown(event: InputEventOf<'keyDown'>): boolean {
    const { key, repeat } = event;
    const typing = this.focus.current?.wantsText ?? false;
    if (this.bubble((widget) => widget.onKeyDown(event))) return true;
    // AltGr types, and comes as Ctrl with Alt on Windows.
    if (event.ctrl || event.meta || event.alt) return typing && Boolean(event.alt) && !event.meta;
    if (key === 'tab') return this.navigable && this.focus.cycle(event.shift ? -1 : 1);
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
    return this.scene.navigation || this.focus.current !== undefined;
  }

  private navigate(direction: NavigationDirection): boolean {
    if (!this.navigable) return false;
    return this.bubble((widget) => widget.onNavigate(direction)) || this.focus.move(direction);
  }

  private activate(): boolean {
    // Set first: a listener that leaves the scene resets it.
    this.pressed = this.focus.current;
    if (this.bubble((widget) => widget.onActivate())) return true;
    this.pressed = undefined;
    return false;
  }

  private cancel(): boolean {
    if (this.bubble((widget) => widget.onCancel())) return true;
    const { current } = this.focus;
    if (!current || (this.scene.navigation && !current.wantsText)) return this.cancelScene();
    this.focus.set(undefined);
    return true;
  }

  private bubble(accepts: (widget: Widget) => boolean): boolean {
    for (let widget = this.focus.current; widget; widget = widgetAt(widget.parent)) {
      if (accepts(widget)) return true;
    }
    return false;
  }
}
