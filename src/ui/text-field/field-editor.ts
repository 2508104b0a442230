import type { Composition } from '../../../platform/sdl/input-events';
import type { Font } from '../../text/api/font';
import type { TextPosition } from '../../text/layout/carets';
import { nextBoundary, paragraphAt, type TextRange, wordAt } from './boundaries';
import { aboveOrBelow, besideGrapheme, besideWord, lineEdge, type Step } from './caret-motion';
import { cleanText, EditBuffer } from './edit-buffer';
import { FieldLayout } from './field-layout';
import type { Command, Unit } from './key-bindings';
import { LineWindow } from './line-window';
import { ShownText } from './shown-text';

/** Carries out what keys, the mouse and an input method ask of a field. It needs no window. */
export class FieldEditor {
  readonly buffer: EditBuffer;
  password = false;
  /** Where lines wrap, if they do. */
  width: number | undefined;
  pageHeight = 0;
  /** The width of the view of a single line, and the offset that it shows if not the caret's. */
  room = 0;
  lookingAt: number | undefined;
  composition: Composition | undefined;
  affinity: TextPosition['affinity'] = 'after';

  private readonly lines = new FieldLayout();
  private readonly window = new LineWindow();
  private cache: { value: string; composition?: Composition; mask: boolean; shown: ShownText };
  /** The x that up and down aim for, so that a short line on the way does not change it. */
  private column: number | undefined;
  /** What the last press selected, and with how many clicks. */
  private pressed = { start: 0, end: 0, clicks: 1 };

  constructor(
    multiline: boolean,
    public font: Font,
  ) {
    this.buffer = new EditBuffer(multiline);
    this.cache = { value: '', mask: false, shown: new ShownText(this.buffer, undefined, false) };
  }

  get shown(): ShownText {
    const { buffer, composition, password: mask, cache } = this;
    if (cache.value !== buffer.text || cache.composition !== composition || cache.mask !== mask) {
      const shown = new ShownText(buffer, composition, mask);
      this.cache = { value: buffer.text, composition, mask, shown };
    }
    return this.cache.shown;
  }

  /** The layout of what is shown, brought up to date. */
  get layout(): FieldLayout {
    const { buffer, shown, font, window } = this;
    const offset = this.lookingAt ?? shown.fromValue(buffer.caret);
    const cut = !buffer.multiline && window.follow(shown.text, offset, this.room / font.size);
    this.lines.update(shown.text, font, this.width, cut ? window : undefined);
    return this.lines;
  }

  /** The caret, in what is shown. */
  get position(): TextPosition {
    const { buffer, composition, shown, affinity } = this;
    if (!composition) return { offset: shown.fromValue(buffer.caret), affinity };
    return { offset: shown.fromValue(buffer.start + composition.selectionEnd), affinity: 'before' };
  }

  select(anchor: number, caret: number, affinity: TextPosition['affinity'] = 'after'): void {
    this.buffer.select(anchor, caret);
    this.settle(affinity);
  }

  insert(text: string, kind: 'typing' | 'other'): void {
    this.buffer.insert(text, kind);
    this.settle('before');
  }

  travel(way: 'undo' | 'redo'): void {
    this.buffer[way]();
    this.settle('before');
  }

  /** Shows what an input method is composing, which is no part of the value yet. */
  compose({ text, selectionStart, selectionEnd }: Composition): void {
    const clean = this.buffer.readOnly ? '' : cleanText(text, false);
    const within = (offset: number): number => Math.max(0, Math.min(offset, clean.length));
    this.composition = clean
      ? { text: clean, selectionStart: within(selectionStart), selectionEnd: within(selectionEnd) }
      : undefined;
  }

  /** `extend` says that Shift is held. */
  run(command: Command, extend: boolean, input: { clipboard: string }): void {
    const { buffer } = this;
    const { type } = command;
    if (type !== 'copy') this.lookingAt = undefined;
    if (type === 'move') return this.move(command.unit, command.step, extend);
    if (type === 'selectAll') return this.select(0, buffer.text.length, 'before');
    if (type === 'paste') return this.insert(input.clipboard, 'other');
    if (type === 'undo' || type === 'redo') return this.travel(type);
    if (type === 'delete') this.delete(command.unit, command.step);
    else if (buffer.start < buffer.end && !this.password) {
      if (type === 'cut' && buffer.readOnly) return;
      input.clipboard = buffer.text.slice(buffer.start, buffer.end);
      if (type === 'copy') return;
      buffer.deleteTo(buffer.caret);
    }
    this.settle('before');
  }

  /** Starts a selection at a point: of a word on a double click, and a paragraph on a triple one. */
  press(x: number, y: number, clicks: number, extend: boolean): void {
    const anchor = this.shown.fromValue(this.buffer.anchor);
    const range = extend
      ? { start: anchor, end: anchor }
      : this.rangeAt(this.layout.hitTest(x, y), clicks);
    this.pressed = { ...range, clicks };
    this.drag(x, y);
  }

  /** Extends the selection of the last press to a point, in the same units. */
  drag(x: number, y: number): void {
    const { shown, pressed } = this;
    const hit = this.layout.hitTest(x, y);
    const { start, end } = this.rangeAt(hit, pressed.clicks);
    const back = start < pressed.start;
    // The text may have been edited with the button held.
    const inValue = (offset: number): number => shown.toValue(Math.min(offset, shown.text.length));
    this.select(
      inValue(back ? pressed.end : pressed.start),
      inValue(back ? start : Math.max(end, pressed.end)),
      start === end ? hit.affinity : back ? 'after' : 'before',
    );
  }

  private rangeAt({ offset, affinity }: TextPosition, clicks: number): TextRange {
    const { text } = this.shown;
    if (clicks < 2) return { start: offset, end: offset };
    if (clicks > 2 || this.password) return paragraphAt(text, offset);
    return wordAt(text, affinity === 'before' ? offset - 1 : offset);
  }

  private move(unit: Unit, step: Step, extend: boolean): void {
    const { buffer, layout, shown } = this;
    let from = this.position;
    const onward = layout.lineAt(from).rtl ? (-step as Step) : step;
    const sideways = unit === 'grapheme' || unit === 'word';
    const vertical = unit === 'line' || unit === 'page';
    if (!extend && buffer.start < buffer.end && (vertical || unit === 'grapheme')) {
      const toEnd = (vertical ? step : onward) > 0;
      const edge = toEnd ? buffer.end : buffer.start;
      from = { offset: shown.fromValue(edge), affinity: toEnd ? 'before' : 'after' };
      if (!vertical) return this.select(edge, edge, from.affinity);
    }
    const column = vertical ? (this.column ?? layout.caretAt(from).x) : undefined;
    let to: TextPosition;
    if (column !== undefined) {
      to = aboveOrBelow(layout, from, step, column, unit === 'page' ? this.pageHeight : 0);
    } else if (sideways) {
      to = (unit === 'word' ? besideWord : besideGrapheme)(layout, from, step);
    } else {
      to = this.inTextOrder(unit, unit === 'lineSide' ? onward : step);
    }
    const caret = shown.toValue(to.offset);
    this.select(extend ? buffer.anchor : caret, caret, to.affinity);
    this.column = column;
  }

  private delete(unit: Unit, step: Step): void {
    const { buffer } = this;
    // Holding Backspace is common, and needs no layout.
    if (unit !== 'grapheme') {
      const offset = this.shown.toValue(this.inTextOrder(unit, step).offset);
      if (offset !== buffer.caret) return buffer.deleteTo(offset);
    }
    buffer.deleteTo(nextBoundary(buffer.text, buffer.caret, 'grapheme', step));
  }

  private inTextOrder(unit: Unit, step: Step): TextPosition {
    const { position } = this;
    const { text } = this.shown;
    if (unit === 'lineEdge' || unit === 'lineSide') return lineEdge(this.layout, position, step);
    let offset = step < 0 ? 0 : text.length;
    if (unit === 'grapheme' || unit === 'word') {
      offset = nextBoundary(text, position.offset, unit, step);
    } else if (unit === 'paragraph') {
      offset = paragraphAt(text, Math.max(0, position.offset + step))[step < 0 ? 'start' : 'end'];
    }
    return { offset, affinity: step < 0 ? 'after' : 'before' };
  }

  private settle(affinity: TextPosition['affinity']): void {
    this.affinity = affinity;
    this.column = this.composition = this.lookingAt = undefined;
  }
}
