/** Edits of one kind that follow each other are undone together, but for `'other'`. */
export type EditKind = 'typing' | 'backspace' | 'delete' | 'other';

export interface Edit {
  readonly kind: EditKind;
  start: number;
  removed: string;
  inserted: string;
  /** The selection before it. */
  readonly anchor: number;
  readonly caret: number;
}

const MAX_STEPS = 1000;
const MAX_UNITS = 4_000_000;

const sizeOf = (edit: Edit): number => edit.removed.length + edit.inserted.length;

/** What can be undone and redone. Past its limits, it forgets the oldest steps. */
export class EditHistory {
  private done: Edit[] = [];
  private undone: Edit[] = [];
  private units = 0;
  private open = false;

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  record(edit: Edit): void {
    const last = this.done.at(-1);
    if (!(this.open && last && absorb(last, edit))) this.done.push(edit);
    this.open = true;
    this.undone = [];
    this.units += sizeOf(edit);
    while (this.done.length > MAX_STEPS || this.units > MAX_UNITS) {
      this.units -= sizeOf(this.done.shift() as Edit);
    }
  }

  /** Makes the next edit a step of its own. */
  closeStep(): void {
    this.open = false;
  }

  undo(): Edit | undefined {
    return this.transfer(this.done, this.undone, -1);
  }

  redo(): Edit | undefined {
    return this.transfer(this.undone, this.done, 1);
  }

  clear(): void {
    this.done = [];
    this.undone = [];
    this.units = 0;
  }

  private transfer(from: Edit[], to: Edit[], sign: number): Edit | undefined {
    const edit = from.pop();
    if (!edit) return undefined;
    to.push(edit);
    this.units += sign * sizeOf(edit);
    this.open = false;
    return edit;
  }
}

/** Extends `last` by `next`, if that carries on where it stopped. */
function absorb(last: Edit, next: Edit): boolean {
  if (next.kind !== last.kind) return false;
  if (next.kind === 'typing') {
    const follows = next.removed === '' && next.start === last.start + last.inserted.length;
    if (!follows || last.inserted.endsWith('\n')) return false;
    last.inserted += next.inserted;
  } else if (next.kind === 'backspace' && next.start + next.removed.length === last.start) {
    last.start = next.start;
    last.removed = next.removed + last.removed;
  } else if (next.kind === 'delete' && next.start === last.start) {
    last.removed += next.removed;
  } else return false;
  return true;
}
