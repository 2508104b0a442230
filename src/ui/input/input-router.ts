import type { Input } from '../../input/input';
import type { Scene } from '../../scene/scene';
import type { SceneNode } from '../../scene/scene-node';
import { Focus } from './focus';
import { KeyRouter } from './key-router';
import { LinkHighlight } from './link-widget';
import { PointerRouter } from './pointer-router';
import { Theme } from '../theme';
import type { Popup, UiHost } from '../ui-host';
import type { Widget } from '../widget';

/** Takes a frame's events to the widgets of one scene, in order. */
export class InputRouter implements UiHost {
  theme = Theme.default;
  input: Input | undefined;
  popup: Popup | undefined;
  readonly pointer: PointerRouter;
  readonly keys: KeyRouter;
  private readonly target: Focus;
  private readonly highlight = new LinkHighlight();
  /** Whether text input is on because of us. A game that turned it on keeps it. */
  private startedText = false;
  private interruptions = 0;

  constructor(
    readonly root: Scene & { readonly navigation: boolean },
    cancelScene: () => boolean,
  ) {
    this.target = new Focus(root);
    this.pointer = new PointerRouter(root, this.target);
    this.keys = new KeyRouter(root, this.target, cancelScene);
  }

  get focused(): Widget | undefined {
    return this.target.current;
  }

  get focusVisible(): boolean {
    return this.target.visible;
  }

  get hovered(): Widget | undefined {
    return this.pointer.hovered;
  }

  get pressed(): Widget | undefined {
    return this.pointer.captured ?? this.keys.pressed;
  }

  focus(node: SceneNode | undefined): void {
    if (node && !this.target.isUsable(node)) return;
    this.target.set(node as Widget | undefined);
    this.target.reveal();
  }

  handle(input: Input): void {
    this.input = input;
    const { pointer, keys, interruptions } = this;
    const { events, mouse } = input;
    this.dropLostFocus();
    pointer.refresh(mouse);
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (input.isTaken(event)) {
        pointer.skip(event);
        keys.skip(event);
      } else if ((!mouse.relative && pointer.route(event, this.popup)) || keys.route(event)) {
        input.take(event);
      }
      // A listener has left the scene, so the rest of the events are not ours.
      if (this.interruptions !== interruptions) return;
      this.dropLostFocus();
    }
    if (events.length > 0) pointer.refresh(mouse);
    this.allowText(this.focused?.wantsText ?? false);
    this.highlight.follow(this.hovered, this.focusVisible ? this.focused : undefined);
  }

  /** Lets go of all that is held, for a scene that will miss events. The focus stays. */
  interrupt(): void {
    this.interruptions++;
    this.popup?.dismiss();
    this.pointer.reset(this.input?.mouse);
    this.keys.reset();
    this.highlight.follow(undefined, undefined);
    this.allowText(false);
  }

  private dropLostFocus(): void {
    if (this.focused && !this.target.isUsable(this.focused)) this.target.set(undefined);
  }

  private allowText(wanted: boolean): void {
    const text = this.input?.text;
    if (wanted && text && !text.active) {
      text.start();
      this.startedText = true;
    } else if (!wanted && this.startedText) {
      text?.stop();
      this.startedText = false;
    }
  }
}
