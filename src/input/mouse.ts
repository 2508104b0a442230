import { CURSOR_SHAPES, type CursorShape } from '../../platform/sdl/input-devices';
import { type InputEvent, MOUSE_BUTTONS, type MouseButton } from '../../platform/sdl/input-events';
import { checkBoolean, checkChoice, checkNumber } from '../core/validate';
import { ButtonStates } from './button-states';
import { Cursor } from './cursor';
import type { InputContext } from './context';
import { PIXELS } from './cursor';

/** Past any screen, and within what the system takes. */
const MAX_COORDINATE = 1e6;

/** The mouse, as it was at the start of the frame. Lengths are in logical pixels. */
export class Mouse {
  /** @internal */
  readonly states = new ButtonStates<MouseButton>();
  private readonly position = { x: 0, y: 0, inside: false };
  private readonly frame = { dx: 0, dy: 0, wheelX: 0, wheelY: 0, clicks: 0 };
  private shownCursor: CursorShape | Cursor = 'default';
  private isRelative = false;

  /** @internal */
  constructor(private readonly context: InputContext) {}

  /** From the left of the window. */
  get x(): number {
    return this.position.x;
  }

  /** From the top of the window. */
  get y(): number {
    return this.position.y;
  }

  /** How far it moved to the right since the last frame. */
  get dx(): number {
    return this.frame.dx;
  }

  /** How far it moved down since the last frame. */
  get dy(): number {
    return this.frame.dy;
  }

  /** Notches scrolled to the right since the last frame. Touchpads give fractions. */
  get wheelX(): number {
    return this.frame.wheelX;
  }

  /** Notches scrolled down since the last frame. */
  get wheelY(): number {
    return this.frame.wheelY;
  }

  /** Of this frame's last press: 1 for a click, 2 for a double click, and so on. 0 with no press. */
  get clicks(): number {
    return this.frame.clicks;
  }

  /** Whether the pointer is over the window. */
  get inside(): boolean {
    return this.position.inside;
  }

  /** The look of the pointer. `'none'` hides it. Setting it every frame costs nothing. */
  get cursor(): CursorShape | Cursor {
    return this.shownCursor;
  }

  set cursor(cursor: CursorShape | Cursor) {
    if (cursor === this.shownCursor) return;
    if (!(cursor instanceof Cursor)) checkChoice('The cursor', cursor, CURSOR_SHAPES);
    this.shownCursor = cursor;
    this.showCursor();
  }

  /**
   * Hides the pointer and keeps it in the window, while `dx` and `dy` go on without end. It stays
   * false where the system refuses.
   */
  get relative(): boolean {
    return this.isRelative;
  }

  set relative(relative: boolean) {
    checkBoolean('mouse.relative', relative);
    if (relative === this.isRelative) return;
    this.isRelative = this.context.devices.setRelativeMouse(relative) && relative;
  }

  /** Whether the button is held. */
  isDown(button: MouseButton = 'left'): boolean {
    return this.states.down.has(checkButton(button));
  }

  /** Whether the button went down since the last frame, even if it is up again. */
  wasPressed(button: MouseButton = 'left'): boolean {
    return this.states.pressed.has(checkButton(button));
  }

  /** Whether the button came up since the last frame. */
  wasReleased(button: MouseButton = 'left'): boolean {
    return this.states.released.has(checkButton(button));
  }

  /** Moves the pointer. `x` and `y` follow in a later frame. */
  moveTo(x: number, y: number): void {
    checkNumber("The mouse's x", x, -MAX_COORDINATE, MAX_COORDINATE);
    checkNumber("The mouse's y", y, -MAX_COORDINATE, MAX_COORDINATE);
    this.context.devices.moveMouse(x, y);
  }

  /** @internal Tells new devices what was set before they came. */
  configureDevices(): void {
    if (this.shownCursor !== 'default') this.showCursor();
    this.isRelative &&= this.context.devices.setRelativeMouse(true);
  }

  /** @internal */
  nextFrame(): void {
    const { frame } = this;
    frame.dx = frame.dy = frame.wheelX = frame.wheelY = frame.clicks = 0;
    this.states.nextFrame();
  }

  /** @internal */
  apply(event: InputEvent): void {
    if ('x' in event) {
      this.position.x = event.x;
      this.position.y = event.y;
    }
    this.addMotion(event, 1);
    if (event.type === 'mouseDown') {
      this.states.press(event.button);
      this.frame.clicks = event.clicks;
    } else if (event.type === 'mouseUp') this.states.release(event.button);
    else if (event.type === 'blur') this.states.releaseAll();
    else if (event.type === 'mouseEnter') this.position.inside = true;
    else if (event.type === 'mouseLeave') this.position.inside = false;
  }

  /** @internal */
  undo(event: InputEvent): void {
    this.addMotion(event, -1);
    if (event.type !== 'mouseDown') return;
    this.states.forget(event.button);
    if (this.states.pressed.size === 0) this.frame.clicks = 0;
  }

  private addMotion(event: InputEvent, sign: number): void {
    const { frame } = this;
    if (event.type === 'mouseMove') {
      frame.dx = add(frame.dx, sign * event.dx);
      frame.dy = add(frame.dy, sign * event.dy);
    } else if (event.type === 'wheel') {
      frame.wheelX = add(frame.wheelX, sign * event.dx);
      frame.wheelY = add(frame.wheelY, sign * event.dy);
    }
  }

  private showCursor(): void {
    const cursor = this.shownCursor;
    this.context.devices.setCursor(cursor instanceof Cursor ? cursor[PIXELS] : cursor);
  }
}

/** Fractions that are added and taken away again must leave exactly nothing. */
function add(a: number, b: number): number {
  return Math.abs(a + b) < 1e-9 ? 0 : a + b;
}

function checkButton(button: MouseButton): MouseButton {
  return checkChoice('A mouse button', button, MOUSE_BUTTONS);
}
