import type { InputEvent } from './input-events';

/** How long an input method may take to answer being reset. */
const ECHO_MS = 1000;

/** Makes text events say what was typed. X11 and its input methods add some, and delay others. */
export class TypingRepair {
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

  /** Moves all that has `arrived` to the end of `events`, in the right order and less the strays. */
  move(arrived: InputEvent[], events: InputEvent[]): void {
    for (let i = 0; i < arrived.length; i++) {
      if (arrived[i].type === 'keyDown' && this.composition) this.advanceCommit(arrived, i);
      if (this.passes(arrived[i])) events.push(arrived[i]);
    }
    arrived.length = 0;
  }

  /**
   * A space ends a Korean syllable and is typed after it, but SDL on Linux queues the keys that an
   * input method lets through before it reads the answers. This puts the commit before `key`.
   */
  private advanceCommit(arrived: InputEvent[], key: number): void {
    if (this.platform !== 'linux') return;
    let composed = this.composition;
    const commit = arrived.findIndex((event, index) => {
      if (index > key && event.type === 'composition') composed = event.text || composed;
      return index > key && event.type === 'text' && event.text === composed;
    });
    if (commit < 0) return;
    const before = arrived.slice(key, commit);
    const ordered = [
      ...before.filter(({ type }) => type === 'composition'),
      arrived[commit],
      ...before.filter(({ type }) => type !== 'composition'),
    ];
    ordered.forEach((event, index) => (arrived[key + index] = event));
  }

  private passes(event: InputEvent): boolean {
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
