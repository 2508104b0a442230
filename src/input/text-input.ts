import type { Composition, InputEvent } from '../../platform/sdl/input-events';
import type { Rect } from '../core/geometry';
import { checkNumber } from '../core/validate';
import type { InputContext } from './context';

const RECT_FIELDS = ['x', 'y', 'width', 'height'] as const;

/** Text as the user's layout, dead keys and input method make it. It arrives after `start()`. */
export class TextInput {
  private readonly pieces: (InputEvent & { type: 'text' })[] = [];
  private composing: Composition | undefined;
  private caret: Rect | undefined;
  private started = false;

  /** @internal */
  constructor(private readonly context: InputContext) {}

  /** Whether it has been started. */
  get active(): boolean {
    return this.started;
  }

  /** The text that was entered since the last frame. */
  get typed(): string {
    return this.pieces.length === 0 ? '' : this.pieces.map((piece) => piece.text).join('');
  }

  /** What an input method has not yet committed. Show it at the caret. */
  get composition(): Readonly<Composition> | undefined {
    return this.composing;
  }

  /** Turns on text events and the input method. */
  start(): void {
    if (this.started) return;
    this.started = true;
    this.configureDevices();
  }

  /** Turns them off, and drops a composition. */
  stop(): void {
    if (this.started) this.context.devices.setTextInput(false);
    this.started = false;
    this.composing = undefined;
  }

  /** Says where the caret is in the window, so that the input method's candidates open beside it. */
  setCaret(caret: Rect): void {
    let moved = false;
    for (const field of RECT_FIELDS) {
      if (!Number.isFinite(caret?.[field])) checkNumber(`The caret's ${field}`, caret?.[field]);
      moved ||= caret[field] !== this.caret?.[field];
    }
    if (!moved) return;
    this.caret = { x: caret.x, y: caret.y, width: caret.width, height: caret.height };
    if (this.started) this.context.devices.setCaret(this.caret);
  }

  /** @internal Tells the devices what was set before. */
  configureDevices(): void {
    if (!this.started) return;
    if (this.caret) this.context.devices.setCaret(this.caret);
    this.context.devices.setTextInput(true);
  }

  /** @internal */
  nextFrame(): void {
    this.pieces.length = 0;
  }

  /** @internal */
  apply(event: InputEvent): void {
    if (event.type === 'composition') {
      const { text, selectionStart, selectionEnd } = event;
      this.composing = text === '' ? undefined : { text, selectionStart, selectionEnd };
    } else if (event.type === 'text' || event.type === 'blur') {
      this.composing = undefined;
      if (event.type === 'text') this.pieces.push(event);
    }
  }

  /** @internal */
  undo(event: InputEvent): void {
    const index = event.type === 'text' ? this.pieces.indexOf(event) : -1;
    if (index >= 0) this.pieces.splice(index, 1);
  }
}
