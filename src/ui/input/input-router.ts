import type { InputEvent } from '../../../platform/sdl/input-events';
import type { Input } from '../../input/input';
import type { Scene } from '../../scene/scene';
import type { SceneNode } from '../../scene/scene-node';
import { DragRouter } from '../drag/drag-router';
import { SOUNDS } from '../hidden-keys';
import { playSound, type ThemeSounds } from '../sounds';
import { Theme } from '../theme';
import { ModalStack } from '../top-layer/modal-stack';
import { TooltipTimer } from '../top-layer/tooltip-timer';
import { isWithin, type Modal, type Popup, type UiHost } from '../ui-host';
import type { Widget } from '../widget';
import { Focus } from './focus';
import { KeyRouter } from './key-router';
import { LinkHighlight } from './link-widget';
import { PointerRouter } from './pointer-router';

/** Takes a frame's events to the widgets of one scene, in order. */
export class InputRouter implements UiHost {
  theme = Theme.default;
  input: Input | undefined;
  popup: Popup | undefined;
  readonly pointer: PointerRouter;
  readonly drags: DragRouter;
  private readonly keys: KeyRouter;
  private readonly target: Focus;
  private readonly modals: ModalStack;
  private readonly tooltips: TooltipTimer;
  private readonly highlight = new LinkHighlight();
  /** Whether text input is on because of us. A game that turned it on keeps it. */
  private startedText = false;
  private interruptions = 0;
  /** Whether a menu has closed, so that the keys which were pressed in it are the game's again. */
  private closed = false;

  constructor(
    readonly root: Scene & { readonly navigation: boolean },
    cancelScene: () => boolean,
  ) {
    this.target = new Focus(root);
    this.pointer = new PointerRouter(root, this, this.target);
    this.keys = new KeyRouter(this, this.target, cancelScene);
    this.modals = new ModalStack(root, this.target);
    this.drags = new DragRouter(this, this.pointer, this.target);
    this.tooltips = new TooltipTimer(this, this.pointer, this.target);
  }

  get navigates(): boolean {
    return this.root.navigation || this.modal !== undefined;
  }

  get modal(): Modal | undefined {
    return this.modals.top;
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
    if (node && !(this.target.isUsable(node) && isWithin(node, this.target.scope))) return;
    this.target.set(node as Widget | undefined);
    this.target.reveal();
  }

  openModal(modal: Modal): void {
    this.popup?.dismiss();
    this.drags.cancel();
    this.pointer.cancel();
    this.tooltips.reset();
    this.modals.push(modal);
  }

  closeModal(modal: Modal): void {
    this.modals.remove(modal);
    this.closed ||= !this.modal;
  }

  play(name: keyof ThemeSounds, widget: { readonly theme: Theme } | undefined): void {
    playSound(widget?.theme[SOUNDS][name], this.input);
  }

  handle(input: Input): void {
    this.input = input;
    const { pointer, keys, interruptions } = this;
    const { events, mouse } = input;
    this.dropLost();
    pointer.refresh(mouse);
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (input.isTaken(event)) {
        if (event.type === 'mouseUp') this.drags.cancel();
        pointer.skip(event);
        keys.skip(event);
      } else if (this.route(event, mouse.relative)) input.take(event);
      // A listener has left the scene, so the rest of the events are not ours.
      if (this.interruptions !== interruptions) return input.giveBackHeld();
      this.dropLost();
    }
    if (events.length > 0) {
      pointer.refresh(mouse);
      this.drags.aim();
    }
    if (this.closed) input.giveBackHeld();
    this.closed = false;
    this.allowText(this.focused?.wantsText ?? false);
    this.highlight.follow(this.hovered, this.focusVisible ? this.focused : undefined);
  }

  /** Repeats a held D-pad or stick. */
  repeat(dt: number): void {
    if (this.keys.update(dt)) this.drags.aim();
  }

  /** Moves what floats to where the nodes are. */
  follow(dt: number): void {
    const { drags, popup, pointer } = this;
    drags.update(dt);
    this.tooltips.update(dt, drags.active || (popup ?? pointer.captured) !== undefined);
  }

  /** Lets go of all that is held, for a scene that will miss events. The focus and dialogs stay. */
  interrupt(): void {
    this.interruptions++;
    this.popup?.dismiss();
    this.modals.dismissFleeting();
    this.drags.cancel();
    this.tooltips.reset();
    this.pointer.reset(this.input?.mouse);
    this.keys.reset();
    this.highlight.follow(undefined, undefined);
    this.allowText(false);
    this.input?.giveBackHeld();
  }

  /** Returns whether the UI takes the event. A `relative` mouse points at nothing. */
  private route(event: InputEvent, relative: boolean): boolean {
    const { tooltips } = this;
    const isMouse = 'x' in event || event.type === 'wheel';
    if (isMouse && relative) return false;
    const taken = this.drags.route(event) || this.pointer.route(event) || this.keys.route(event);
    if (isMouse || taken) tooltips.followsPointer = isMouse;
    tooltips.stale ||= taken && event.type !== 'mouseMove';
    return taken;
  }

  private dropLost(): void {
    this.modals.dropLost();
    if (!this.focused || this.target.isUsable(this.focused)) return;
    this.target.set(undefined);
    this.closed ||= !this.modal;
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
