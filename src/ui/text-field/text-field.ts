import type { ControllerButton } from '../../../platform/sdl/input-events';
import type { Size } from '../../core/geometry';
import { checkInteger, checkString, pastLimit } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { ON_BUTTON } from '../hidden-keys';
import { textColorOn } from '../skin-painter';
import { Caption } from '../widgets/caption';
import { controlHeightOf, lookOf } from '../look';
import { Scrollbar } from '../widgets/scrollbar';
import { hostOf, isWithin } from '../ui-host';
import { Widget, type WidgetPointer } from '../widget';
import { placeCandidates } from './candidate-window';
import { cleanText, MAX_FIELD_LENGTH } from './edit-buffer';
import { FieldEditor } from './field-editor';
import { FieldPointer } from './field-pointer';
import { FieldView, verticalPaddingOf } from './field-view';
import { type Command, commandFor } from './key-bindings';
import { checkKeyPages, type KeyPages, LATIN_PAGES, ScreenKeyboard } from './screen-keyboard';
import {
  TEXT_FIELD_OPTIONS,
  type TextFieldEvents,
  type TextFieldOptions,
} from './text-field-options';

export type { TextFieldEvents, TextFieldOptions };

const WIDTH_IN_EMS = 14;
const BLINK_SECONDS = 0.53;

/**
 * Text that the user edits, on one line or many, in any script and with any input method.
 *
 * @example
 * scene.add(new TextField({ placeholder: 'Your name', maxLength: 24 })).on('submit', greet);
 */
export class TextField extends Widget<TextFieldEvents> {
  /** @internal */
  static override readonly [OPTION_NAMES] = TEXT_FIELD_OPTIONS;

  readonly multiline: boolean;

  readonly #editor: FieldEditor;
  readonly #view: FieldView;
  readonly #pointer: FieldPointer;
  readonly #hint = new Caption();
  readonly #rows: number;
  readonly #keyPages: KeyPages | undefined;
  #keyboard: ScreenKeyboard | undefined;
  #placeholder = '';
  #idleTime = 0;
  /** Whether the game asked for the on-screen keyboard, which then comes before an empty submit. */
  readonly #asksForKeys: boolean;

  constructor(options: TextFieldOptions = {}) {
    super(options, ['change', 'submit']);
    this.multiline = options.multiline ?? false;
    this.#rows = checkInteger('rows', options.rows ?? 4, 1, 1000);
    this.#editor = new FieldEditor(this.multiline, this.theme.font);
    this.#view = new FieldView(this.#editor);
    this.#pointer = new FieldPointer(this.#editor, this.#view);
    this.cursor = 'text';
    const { screenKeyboard: keys = true } = options;
    if (keys !== false) this.#keyPages = keys === true ? LATIN_PAGES : checkKeyPages(keys);
    this.#asksForKeys = Boolean(options.screenKeyboard);
    if (this.multiline) this.add(new Scrollbar(this.#view.scroller));
    this.value = options.value ?? '';
    this.placeholder = options.placeholder ?? '';
    this.maxLength = options.maxLength ?? MAX_FIELD_LENGTH;
    this.readOnly = options.readOnly ?? false;
    this.password = options.password ?? false;
    if (options.onChange) this.on('change', options.onChange);
    if (options.onSubmit) this.on('submit', options.onSubmit);
  }

  /** The text. Setting a different one puts the caret at its end and forgets what could be undone. */
  get value(): string {
    return this.#editor.buffer.text;
  }
  set value(value: string) {
    if (checkString('value', value) === this.value) return;
    const text = cleanText(value, this.multiline);
    if (text.length > MAX_FIELD_LENGTH) {
      throw pastLimit("The length of a text field's value", text.length, MAX_FIELD_LENGTH);
    }
    if (text === this.value) return;
    this.#endComposition();
    this.#editor.buffer.reset(text);
    this.#editor.select(text.length, text.length, 'before');
    if (this.focused) this.#showCaret();
  }

  /** Shown while it is empty. */
  get placeholder(): string {
    return this.#placeholder;
  }
  set placeholder(text: string) {
    this.#placeholder = checkString('placeholder', text);
  }

  /** The most UTF-16 units that the user can enter. It does not cut `value`. */
  get maxLength(): number {
    return this.#editor.buffer.maxLength;
  }
  set maxLength(length: number) {
    this.#editor.buffer.maxLength = checkInteger('maxLength', length, 0, MAX_FIELD_LENGTH);
  }

  /** Whether the user can only select and copy. */
  get readOnly(): boolean {
    return this.#editor.buffer.readOnly;
  }
  set readOnly(readOnly: boolean) {
    this.#editor.buffer.readOnly = readOnly;
  }

  /** Whether it shows dots, and refuses to copy. */
  get password(): boolean {
    return this.#editor.password;
  }
  set password(password: boolean) {
    this.#editor.password = password;
  }

  /** An offset into `value`. With nothing selected, both ends are at the caret. */
  get selectionStart(): number {
    return this.#editor.buffer.start;
  }

  get selectionEnd(): number {
    return this.#editor.buffer.end;
  }

  get canUndo(): boolean {
    return !this.readOnly && this.#editor.buffer.history.canUndo;
  }

  get canRedo(): boolean {
    return !this.readOnly && this.#editor.buffer.history.canRedo;
  }

  override get wantsText(): boolean {
    return !this.readOnly;
  }

  /** Selects between two offsets, or places the caret at one, and scrolls to the caret. */
  select(anchor: number, caret = anchor): void {
    checkInteger('The start of a selection', anchor, 0);
    checkInteger('The end of a selection', caret, 0);
    this.#endComposition();
    this.#editor.select(anchor, caret);
    this.#showCaret();
  }

  selectAll(): void {
    this.select(0, this.value.length);
  }

  /** Replaces the selection as pasting does: it can be undone, and it emits `change`. */
  insert(text: string): void {
    checkString('The text to insert', text);
    this.#endComposition();
    this.#edit(() => this.#editor.insert(text, 'other'));
  }

  undo(): void {
    this.#endComposition();
    this.#edit(() => this.#editor.travel('undo'));
  }

  redo(): void {
    this.#endComposition();
    this.#edit(() => this.#editor.travel('redo'));
  }

  override measure(): Size {
    const { theme } = this;
    const width = Math.ceil(WIDTH_IN_EMS * theme.font.size);
    if (!this.multiline) return { width, height: controlHeightOf(theme) };
    const lines = theme.font.measure('\n'.repeat(this.#rows - 1)).height;
    return { width, height: Math.ceil(lines) + 2 * verticalPaddingOf(theme) };
  }

  override update(dt: number): void {
    if (!this.focused) return;
    const text = this.input?.text;
    this.#idleTime += dt;
    // A composition ends with no event when the window loses the focus or text input stops.
    if (!text?.composition) this.#editor.composition = undefined;
    this.#fit();
    this.#pointer.autoScroll(dt, this.width, this.height);
    if (text && this.wantsText) placeCandidates(text, this, this.#view);
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, focused } = this;
    const view = this.#fit();
    const color = textColorOn(this, 'field', lookOf(theme).text[state]);
    const editor = this.#editor;
    this.paintBox(g, 'field');
    g.push();
    const side = Math.max(0, view.inset - view.caret.width - 1);
    const edge = theme.borderWidth;
    g.clip(side, edge, Math.max(0, width - 2 * side), Math.max(0, height - 2 * edge));
    if (editor.shown.text === '') {
      const hint = this.#hint.set(this.#placeholder, theme.font);
      hint.draw(g, view.inset, view.firstLineMiddle, view.room, theme.mutedText);
    }
    const lit = this.#idleTime % (2 * BLINK_SECONDS) < BLINK_SECONDS;
    const bare = editor.composition !== undefined || this.selectionStart === this.selectionEnd;
    const caret = focused && lit && bare && !this.readOnly ? color : undefined;
    view.draw(g, color, focused ? theme.selection : undefined, caret);
    g.pop();
    super.paint(g);
  }

  override onPointerDown(pointer: WidgetPointer): boolean {
    this.#edit(() => this.#commitComposition(), false);
    this.#fit();
    this.#pointer.press(pointer);
    return true;
  }

  override onPointerMove(pointer: WidgetPointer): void {
    this.#fit();
    this.#pointer.move(pointer, this.width, this.height);
  }

  override onPointerUp(): void {
    this.#pointer.release();
  }

  override onPointerCancel(): void {
    this.#pointer.release();
  }

  override onWheel({ dx, dy }: InputEventOf<'wheel'>): boolean {
    const view = this.#fit();
    if (this.multiline) return view.scroller.wheel(dy);
    view.scrollSideways(dx * 3 * this.theme.font.size);
    view.lookAtMiddle();
    return dx !== 0;
  }

  override onKeyDown(event: InputEventOf<'keyDown'>): boolean {
    const { input, multiline } = this;
    const editor = this.#editor;
    if (editor.composition) {
      // The keys are the input method's, so the Enter that confirms a word submits nothing.
      if (event.key === 'escape') this.#endComposition();
      return true;
    }
    if (event.key === 'enter' && multiline && !event.alt) {
      if (event.ctrl || event.meta) this.emit('submit', this.value);
      else this.#edit(() => editor.insert('\n', 'typing'));
      return true;
    }
    const command = commandFor(event);
    if (!command || !input) return false;
    const unit = command.type === 'move' ? command.unit : undefined;
    if (!multiline && (unit === 'line' || unit === 'page')) return false;
    const view = this.#fit();
    const { y } = view.caret;
    const reveal = command.type !== 'copy' && command.type !== 'selectAll';
    this.#edit(() => editor.run(command, event.shift ?? false, input), reveal);
    if (unit === 'page') view.scroller.scrollBy(editor.layout.caretAt(editor.position).y - y);
    return true;
  }

  override onText({ text }: InputEventOf<'text'>): void {
    this.#edit(() => this.#editor.insert(text, 'typing'));
  }

  override onComposition(event: InputEventOf<'composition'>): void {
    this.#editor.compose(event);
    if (event.text !== '') this.#showCaret();
  }

  override onActivate(): boolean {
    return !this.multiline && this.emit('submit', this.value);
  }

  override onFocus(): void {
    // A click must not scroll the text from under the pointer.
    if (!isWithin(hostOf(this)?.hovered, this)) this.#showCaret();
  }

  override onBlur(): void {
    this.#keyboard?.close();
    this.#pointer.release();
    this.#edit(() => this.#commitComposition(), false);
    this.#editor.buffer.history.closeStep();
  }

  /** @internal */
  override [ON_BUTTON](button: ControllerButton): boolean {
    const host = hostOf(this);
    if (!host || !this.#keyPages || !this.focused || this.readOnly) return false;
    if (button !== 'a' && button !== 'x') return false;
    const typesFirst = button === 'x' || (this.#asksForKeys && this.value === '');
    if (!typesFirst && this.onActivate()) return true;
    const run = (command: Command): void => {
      this.#fit();
      this.#edit(() => this.#editor.run(command, false, { clipboard: '' }));
    };
    const typist = {
      field: this,
      type: (text: string) => this.onText({ type: 'text', text }),
      erase: () => run({ type: 'delete', unit: 'grapheme', step: -1 }),
      moveCaret: (step: -1 | 1) => run({ type: 'move', unit: 'grapheme', step }),
      submit: () => void this.emit('submit', this.value),
    };
    this.#endComposition();
    this.#keyboard = new ScreenKeyboard(host, typist, this.#keyPages);
    host.play('press', this);
    return true;
  }

  #fit(): FieldView {
    this.#view.fit(this.width, this.height, this.theme);
    return this.#view;
  }

  #showCaret(): void {
    this.#view.revealing = true;
    this.#idleTime = 0;
  }

  #edit(action: () => void, reveal = true): void {
    const before = this.value;
    action();
    this.#idleTime = 0;
    if (reveal) this.#showCaret();
    if (this.value !== before) this.emit('change', this.value);
  }

  #commitComposition(): void {
    const { composition } = this.#editor;
    this.#endComposition();
    if (composition) this.#editor.insert(composition.text, 'typing');
  }

  /** Restarting text input is how SDL makes an input method forget. */
  #endComposition(): void {
    const text = this.input?.text;
    if (this.#editor.composition && text?.active) {
      text.stop();
      text.start();
    }
    this.#editor.composition = undefined;
  }
}
