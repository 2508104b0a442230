import { boundaryFrom, graphemeAt } from './boundaries';
import { EditHistory, type EditKind } from './edit-history';

/** UTF-16 units in one field. */
export const MAX_FIELD_LENGTH = 1_000_000;

const LINE_ENDS = /\r\n?|[\v\f\x85\u2028\u2029]/g;
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\uFEFF]/gu;
const LONE_SURROGATES = /\p{Cs}/gu;

/** Text as a field keeps it: well formed, with no controls but tab and, if `multiline`, LF. */
export function cleanText(text: string, multiline: boolean): string {
  const clean = text
    .replace(LINE_ENDS, '\n')
    .replace(LONE_SURROGATES, '\uFFFD')
    .replace(UNPRINTABLE, '');
  if (multiline) return clean;
  let end = clean.length;
  while (clean[end - 1] === '\n') end--;
  return clean.slice(0, end).replaceAll('\n', ' ');
}

/** A copy of a slice, which would otherwise keep a whole old version of the text alive. */
export const detached = (slice: string): string =>
  Buffer.from(slice, 'utf16le').toString('utf16le');

/** A text, its selection and its history. The selection's ends are never inside a grapheme cluster. */
export class EditBuffer {
  readonly history = new EditHistory();
  text = '';
  /** The end of the selection that stays when it is extended. */
  anchor = 0;
  caret = 0;
  maxLength = MAX_FIELD_LENGTH;
  readOnly = false;

  constructor(readonly multiline: boolean) {}

  get start(): number {
    return Math.min(this.anchor, this.caret);
  }

  get end(): number {
    return Math.max(this.anchor, this.caret);
  }

  /** Replaces everything with clean text, and forgets the history. */
  reset(text: string): void {
    this.text = text;
    this.anchor = this.caret = text.length;
    this.history.clear();
  }

  select(anchor: number, caret = anchor): void {
    this.anchor = graphemeAt(this.text, anchor).start;
    this.caret = graphemeAt(this.text, caret).start;
    this.history.closeStep();
  }

  /** Puts as much of `text` as fits in place of the selection. */
  insert(text: string, kind: EditKind = 'other'): void {
    const clean = cleanText(text, this.multiline);
    const room = Math.max(0, this.maxLength - this.text.length + this.end - this.start);
    const fitting = clean.slice(0, graphemeAt(clean, room).start);
    if (fitting !== '') this.replace(this.start, this.end, fitting, kind);
  }

  /** Deletes the selection or, if there is none, from the caret to `offset`. */
  deleteTo(offset: number): void {
    const { start, end } = this;
    if (start < end) this.replace(start, end, '', 'other');
    else if (offset < start) this.replace(offset, start, '', 'backspace');
    else if (offset > start) this.replace(start, offset, '', 'delete');
  }

  undo(): void {
    const edit = this.readOnly ? undefined : this.history.undo();
    if (!edit) return;
    this.splice(edit.start, edit.inserted.length, edit.removed);
    this.anchor = edit.anchor;
    this.caret = edit.caret;
  }

  redo(): void {
    const edit = this.readOnly ? undefined : this.history.redo();
    if (edit) this.splice(edit.start, edit.removed.length, edit.inserted);
  }

  private replace(start: number, end: number, inserted: string, kind: EditKind): void {
    if (this.readOnly) return;
    const { anchor, caret } = this;
    const removed = detached(this.text.slice(start, end));
    this.history.record({ kind, start, removed, inserted: detached(inserted), anchor, caret });
    this.splice(start, end - start, inserted);
  }

  private splice(start: number, length: number, inserted: string): void {
    this.text = this.text.slice(0, start) + inserted + this.text.slice(start + length);
    // The edit may have joined its neighbours into one cluster.
    this.anchor = this.caret = boundaryFrom(this.text, start + inserted.length);
  }
}
