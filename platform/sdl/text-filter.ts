import type { InputEvent } from './input-events';

/** How long an input method may take to answer being reset. */
const ECHO_MS = 1000;

/** Holds back the text events that X11 and its input methods send for what nobody typed. */
export class TextFilter {
  private composition = '';
  private afterCommand = false;
  /** A composition that stopping text input has ended. Some input methods then commit it. */
  private abandoned = '';
  private echoEndsAt = 0;

  constructor(private readonly platform = process.platform) {}

  setTextInput(active: boolean): void {
    if (!active && this.composition) this.abandoned = this.composition;
    else if (!active && performance.now() > this.echoEndsAt) this.abandoned = '';
    this.composition = '';
    // SDL hears from the input method only while text input is on.
    this.echoEndsAt = active ? performance.now() + ECHO_MS : Infinity;
  }

  /** It must see every event, in order. */
  passes(event: InputEvent): boolean {
    const { afterCommand } = this;
    // An input method may commit in answer to a command, and that text is the user's.
    this.afterCommand = event.type === 'keyDown' && !this.composition && this.isCommand(event);
    if (event.type === 'composition') {
      this.composition = event.text;
      if (event.text) this.abandoned = '';
    } else if (event.type === 'blur') {
      this.composition = '';
    } else if (event.type === 'text') {
      this.composition = '';
      if (event.text !== this.abandoned) return !afterCommand;
      this.abandoned = '';
      return !afterCommand && performance.now() > this.echoEndsAt;
    }
    return true;
  }

  /** X11 sends text with Ctrl for all but Latin letters, and with Shift for the keypad's arrows. */
  private isCommand({ code, key, ctrl, alt, meta }: InputEvent & { type: 'keyDown' }): boolean {
    // AltGr types, and comes as Ctrl with Alt on Windows.
    if (meta || (ctrl && !(alt && this.platform === 'win32'))) return true;
    return code.startsWith('Numpad') && key.length > 1;
  }
}
