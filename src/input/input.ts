import type { InputDevices } from '../../platform/sdl/input-devices';
import type { InputEvent } from '../../platform/sdl/input-events';
import { Listeners } from '../core/listeners';
import { checkString, invalid } from '../core/validate';
import type { InputContext } from './context';
import { Controllers } from './controllers';
import { checkEvent, EVENT_TYPES, type InputEventOf } from './events';
import { Keyboard } from './keyboard';
import { Mouse } from './mouse';
import { noDevices } from './no-devices';
import { TextInput } from './text-input';

const NONE: readonly never[] = Object.freeze([]);

type EventsByType = { [Type in InputEvent['type']]: InputEventOf<Type> };

/**
 * All that the user does. Every state here follows from one ordered stream of events, so the same
 * events give the same game. It needs no window: `push` events, and call `nextFrame`.
 */
export class Input {
  private readonly context: InputContext = { devices: noDevices(), errors: [], muted: false };
  readonly keyboard = new Keyboard();
  readonly mouse = new Mouse(this.context);
  readonly controllers = new Controllers(this.context);
  readonly text = new TextInput(this.context);

  private readonly parts = [this.keyboard, this.mouse, this.controllers, this.text];
  private readonly listeners = new Listeners<EventsByType>(EVENT_TYPES, this.context);
  private readonly untaken = new Set<InputEvent>();
  private readonly waiting: InputEvent[] = [];
  private current: readonly InputEvent[] = NONE;
  private unseen = false;

  /** This frame's events, oldest first. The array never changes, and may be kept. */
  get events(): readonly InputEvent[] {
    return this.current;
  }

  /** The paths of the files and folders dropped on the window since the last frame. */
  get droppedFiles(): readonly string[] {
    if (this.untaken.size === 0) return NONE;
    return [...this.untaken].flatMap((event) => (event.type === 'dropFile' ? event.path : []));
  }

  /** The text on the system's clipboard, or `''`. With no window open, it is a private one. */
  get clipboard(): string {
    return this.context.devices.readClipboard();
  }

  set clipboard(text: string) {
    if (checkString('The clipboard', text).includes('\0')) {
      throw invalid('The clipboard', 'text with no NUL character', text);
    }
    this.context.devices.writeClipboard(text);
  }

  /** Calls `listener` for each event of a type, before `update`. Returns what removes it. */
  on<Type extends InputEvent['type']>(
    type: Type,
    listener: (event: InputEventOf<Type>) => void,
  ): () => void {
    return this.listeners.add(type, listener as (event: EventsByType[Type]) => void);
  }

  /**
   * Claims one of this frame's events, as a menu does with a click. It stays in `events`, but the
   * press, text, motion, scroll or drop is gone from the other members, and from actions.
   */
  take(event: InputEvent): void {
    if (this.untaken.delete(event)) for (const part of this.parts) part.undo(event);
  }

  /** Whether one of this frame's events has been taken. */
  isTaken(event: InputEvent): boolean {
    return !this.untaken.has(event);
  }

  /** Adds an event to the next frame, as if a device had sent it. */
  push(event: InputEvent): void {
    this.waiting.push({ ...checkEvent(event) });
  }

  /** Begins a frame with the events that have come since the last. A window calls this itself. */
  nextFrame(): void {
    const { parts, untaken, waiting } = this;
    this.context.devices.read(waiting);
    if (!this.unseen) for (let i = 0; i < parts.length; i++) parts[i].nextFrame();
    this.unseen = false;
    if (untaken.size > 0) untaken.clear();
    this.current = waiting.length > 0 ? waiting.splice(0) : NONE;
    if (this.current !== NONE) this.dispatch();
    const { errors } = this.context;
    if (errors.length > 0) throw errors.splice(0)[0];
  }

  private dispatch(): void {
    const { parts, untaken } = this;
    for (const event of this.current) untaken.add(event);
    for (const event of this.current) {
      for (const part of parts) part.apply(event);
      // A listener may have taken it ahead of its turn.
      if (!untaken.has(event)) for (const part of parts) part.undo(event);
      this.listeners.emit(event.type, event);
    }
  }

  /** @internal The game has skipped this frame: its presses and releases last into the next. */
  carryOver(): void {
    this.unseen = true;
  }

  /** @internal Keys and buttons whose press was taken, and which are still held, read as down again. */
  giveBackHeld(): void {
    this.keyboard.giveBackHeld();
    for (const controller of this.controllers) controller.giveBackHeld();
  }

  /** @internal Takes input away from a game that has failed. */
  seize(): void {
    this.context.muted = true;
    this.mouse.relative = false;
    this.mouse.cursor = 'default';
    this.text.stop();
  }

  /** @internal */
  attach(devices: InputDevices): void {
    this.context.devices = devices;
    this.mouse.configureDevices();
    this.text.configureDevices();
  }

  /** @internal Keys and buttons are released at once; controllers go in the next frame. */
  detach(): void {
    this.context.devices = noDevices();
    for (const part of this.parts) part.apply({ type: 'blur' });
    for (const { id } of this.controllers) this.push({ type: 'controllerRemoved', id });
  }
}
