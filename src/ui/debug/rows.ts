import { checkNumber, invalid } from '../../core/validate';
import { SceneNode } from '../../scene/scene-node';
import { Button } from '../widgets/button';
import { Checkbox } from '../widgets/checkbox';
import { Dropdown } from '../widgets/dropdown';
import { Slider } from '../widgets/slider';
import { TextField } from '../text-field/text-field';
import { Line } from './line';
import type { Row } from './row-group';

const LABEL = { minWidth: 84, maxWidth: '50%' } as const;
const FIGURE_WIDTH = 50;
const FILL = { grow: 1, shrink: 1, basis: 0 };

/**
 * A label, and a widget beside it. A row remembers what it last put in its widget: a difference is
 * the user's doing, and is handed to the game once.
 */
abstract class LabelledRow implements Row {
  readonly node = new SceneNode({ layout: { direction: 'row', align: 'center', gap: 4 } });

  constructor(readonly label: string) {
    this.node.add(new Line('mutedText', { layout: LABEL }).show(label));
  }
}

export class SliderRow extends LabelledRow {
  private readonly slider = this.node.add(new Slider({ name: this.label, layout: FILL }));
  private readonly figure = this.node.add(new Line('text', { width: FIGURE_WIDTH }));
  private shown = this.slider.value;

  exchange(value: number, min: number, max: number, step = 0): number {
    const { slider, label } = this;
    checkType(this.label, value, 'number');
    if (slider.value !== this.shown) value = slider.value;
    if (min !== slider.min || max !== slider.max || step !== slider.step) {
      checkNumber(`The min of "${label}"`, min);
      checkNumber(`The max of "${label}"`, max, min);
      slider.setRange(min, max, checkNumber(`The step of "${label}"`, step, 0));
    }
    // A value that has gone wrong is what the panel is there to show.
    if (value !== slider.value) slider.value = Number.isFinite(value) ? value : min;
    this.shown = slider.value;
    this.figure.show(value);
    return value;
  }
}

export class CheckboxRow implements Row {
  readonly node: Checkbox;
  private shown = false;

  constructor(readonly label: string) {
    this.node = new Checkbox({ name: label, text: label });
  }

  exchange(checked: boolean): boolean {
    const { node } = this;
    checkType(this.label, checked, 'boolean');
    if (node.checked === this.shown) node.checked = checked;
    return (this.shown = node.checked);
  }
}

export class DropdownRow extends LabelledRow {
  private readonly dropdown = this.node.add(new Dropdown({ name: this.label, layout: FILL }));
  private choices: readonly unknown[] = [];
  private shown = -1;

  exchange<T>(value: T, choices: readonly T[]): T {
    const { dropdown } = this;
    if (!Array.isArray(choices))
      throw invalid(`The choices of "${this.label}"`, 'an array', choices);
    if (dropdown.selectedIndex !== this.shown) value = this.choices[dropdown.selectedIndex] as T;
    // A literal is a new array in every frame, which must not close the list.
    if (!haveSameItems(choices, this.choices)) {
      this.choices = [...choices];
      dropdown.items = this.choices.map(String);
    }
    this.shown = dropdown.selectedIndex = choices.indexOf(value);
    return value;
  }
}

export class TextRow extends LabelledRow {
  private readonly field = this.node.add(new TextField({ name: this.label, layout: FILL }));
  private shown = '';
  /** The game's text, which the field may have had to put on one line. */
  private given = '';

  exchange(text: string): string {
    const { field } = this;
    checkType(this.label, text, 'string');
    if (field.value !== this.shown) this.given = field.value;
    else if (text !== this.given) field.value = this.given = text;
    this.shown = field.value;
    return this.given;
  }
}

export class ReadoutRow extends LabelledRow {
  private readonly line = this.node.add(new Line('text', { name: this.label, layout: FILL }));

  show(value: unknown): void {
    this.line.show(value);
  }
}

export class ButtonRow implements Row {
  readonly node: Button;
  private presses = 0;

  constructor(readonly label: string) {
    this.node = new Button({ name: label, text: label, onClick: () => this.presses++ });
  }

  takePress(): boolean {
    if (this.presses === 0) return false;
    this.presses--;
    return true;
  }
}

function checkType(label: string, value: unknown, type: 'number' | 'boolean' | 'string'): void {
  if (typeof value !== type) throw invalid(`The value of "${label}"`, `a ${type}`, value);
}

function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}
