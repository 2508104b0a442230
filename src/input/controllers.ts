import type { InputEvent } from '../../platform/sdl/input-events';
import { Listeners } from '../core/listeners';
import { checkDeadZone, Controller } from './controller';
import type { InputContext } from './context';

type Changes = Record<'added' | 'removed', Controller>;

/**
 * The controllers that are plugged in. Those that were there at the start come in the first frame.
 *
 * @example
 * if (this.controllers.get(0)?.wasPressed('a')) jump();
 */
export class Controllers implements Iterable<Controller> {
  /** @internal Also holds those unplugged in this frame, whose releases still count. */
  recent: readonly Controller[] = [];
  private plugged: readonly Controller[] = [];
  private readonly listeners: Listeners<Changes>;
  private zone = 0;

  /** @internal */
  constructor(private readonly context: InputContext) {
    this.listeners = new Listeners<Changes>(['added', 'removed'], context);
  }

  get count(): number {
    return this.plugged.length;
  }

  /** Setting it sets the `deadZone` of every controller, also of those that come later. */
  get deadZone(): number {
    return this.zone;
  }

  set deadZone(share: number) {
    this.zone = checkDeadZone(share);
    for (const controller of this.plugged) controller.deadZone = share;
  }

  /** The controller of a player, from 0. Unplugging one does not renumber the others. */
  get(player: number): Controller | undefined {
    for (const controller of this.plugged) if (controller.player === player) return controller;
    return undefined;
  }

  /** Calls `listener` when a controller comes or goes. Returns what removes it. */
  on(type: 'added' | 'removed', listener: (controller: Controller) => void): () => void {
    return this.listeners.add(type, listener);
  }

  /** In the order of the players. */
  [Symbol.iterator](): Iterator<Controller> {
    return this.plugged.values();
  }

  /** @internal */
  withId(id: number): Controller | undefined {
    return this.plugged.find((controller) => controller.id === id);
  }

  /** @internal */
  nextFrame(): void {
    for (let i = 0; i < this.recent.length; i++) this.recent[i].nextFrame();
    this.recent = this.plugged;
  }

  /** @internal */
  apply(event: InputEvent): void {
    if (!('id' in event)) return;
    const known = this.withId(event.id);
    if (known && event.type === 'controllerRemoved') {
      this.plugged = this.plugged.filter((other) => other !== known);
      known.unplug();
      this.listeners.emit('removed', known);
    } else if (known) known.apply(event);
    else if (event.type === 'controllerAdded') {
      let player = 0;
      while (this.get(player)) player++;
      const controller = new Controller(event, player, this.context);
      controller.deadZone = this.zone;
      this.plugged = [...this.plugged, controller].sort((a, b) => a.player - b.player);
      this.recent = [...this.recent, controller];
      this.listeners.emit('added', controller);
    }
  }

  /** @internal */
  undo(event: InputEvent): void {
    if ('id' in event) this.withId(event.id)?.undo(event);
  }
}
