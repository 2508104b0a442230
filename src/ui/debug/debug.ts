import { OptionNames } from '../../core/option-names';
import { checkFunction } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { defaultFont } from '../../text/api/font';
import { Theme } from '../theme';
import type { DebugHost } from './debug-host';
import { DebugPanel, type Pass } from './debug-panel';
import { Overlay } from './overlay';
import type { Row, RowGroup } from './row-group';
import { ButtonRow, CheckboxRow, DropdownRow, ReadoutRow, SliderRow, TextRow } from './rows';
import { SectionRow } from './section-row';

const SECTION_OPTIONS = new OptionNames<Parameters<Debug['section']>[2]>('debug.section()', {
  open: true,
});

const SIZES = { radius: 5, controlHeight: 24, padding: 8, spacing: 6 };

/**
 * A panel of controls that need no set-up, and an overlay of statistics. Call a method in every
 * `update` or `draw`, and its widget stays on the panel for as long as you do.
 *
 * @example
 * this.speed = this.debug.slider('Speed', this.speed, 0, 10);
 * if (this.debug.button('Restart')) this.restart();
 */
export class Debug {
  /** Whether to show frame times, draw calls and the glyph atlas. */
  overlay = false;
  /** Whether to show the panel. While it is hidden, the methods give back what they are given. */
  visible = true;

  private theme: Theme | undefined;
  private panel: DebugPanel | undefined;
  private statistics: Overlay | undefined;
  /** Every call that is not in a fixed update or in `draw` counts as one of the updates. */
  private pass: Pass = 'update';
  private openSection: RowGroup | undefined;

  /** @internal */
  constructor(private readonly host: DebugHost) {}

  /** Returns `value`, or the number that the user has moved the slider to. */
  slider(label: string, value: number, min = 0, max = 1, step?: number): number {
    return this.claim(SliderRow, label).exchange(value, min, max, step);
  }

  /** Returns `checked`, or its opposite after a click. */
  checkbox(label: string, checked: boolean): boolean {
    return this.claim(CheckboxRow, label).exchange(checked);
  }

  /** Returns true once for each click. */
  button(label: string): boolean {
    return this.claim(ButtonRow, label).takePress();
  }

  /** Returns `value`, or the one of `choices` that the user has picked. */
  dropdown<T extends string | number>(label: string, value: T, choices: readonly T[]): T {
    return this.claim(DropdownRow, label).exchange(value, choices);
  }

  /** Returns `text`, or what the user has edited it to. */
  textField(label: string, text: string): string {
    return this.claim(TextRow, label).exchange(text);
  }

  /** Shows a value of any type, on one line. */
  readout(label: string, value: unknown): void {
    this.claim(ReadoutRow, label).show(value);
  }

  /** Puts the widgets of `contents` under a heading that folds. It is not called while folded. */
  section(label: string, contents: () => void, options?: { open?: boolean }): void {
    SECTION_OPTIONS.check(options);
    checkFunction("A section's contents", contents);
    const section = this.claim(SectionRow, label);
    if (!section.isOpen(options?.open ?? true)) return;
    const outer = this.openSection;
    this.openSection = section.group;
    try {
      contents();
    } finally {
      this.openSection = outer;
      section.group.commit();
    }
  }

  /** @internal Before anything else in a frame's updates. */
  beginFrame(dt: number): void {
    if (this.overlay) (this.statistics ??= new Overlay(this.host)).beginFrame(dt);
    else this.statistics = undefined;
    this.panel?.advance(this.host.input, dt, this.visible);
  }

  /** @internal Runs a hook whose calls replace those that it made last time. */
  collect<T>(pass: Pass, hook: (argument: T) => void, argument: T): void {
    // A screenshot draws in the middle of an update, which then goes on.
    const { pass: outer, openSection } = this;
    this.pass = pass;
    this.openSection = undefined;
    try {
      hook(argument);
    } finally {
      this.pass = outer;
      this.openSection = openSection;
      this.commit(pass);
    }
  }

  /** @internal Drops the widgets of a pass that were not called for since it was last committed. */
  commit(pass: Pass): void {
    this.panel?.groups[pass].commit();
  }

  /** @internal After all else that a frame draws. */
  draw(g: Graphics): void {
    if (this.overlay || (this.visible && this.panel?.hasRows)) g.drawOnTop(this.drawTools);
  }

  private readonly drawTools = (g: Graphics): void => {
    if (this.overlay) this.statistics?.draw(g, this.getTheme());
    if (this.visible && this.panel?.hasRows) this.panel.draw(g);
  };

  private claim<T extends Row>(Kind: new (label: string) => T, label: string): T {
    this.panel ??= new DebugPanel(this.getTheme());
    return (this.openSection ?? this.panel.groups[this.pass]).claim(Kind, label);
  }

  private getTheme(): Theme {
    return (this.theme ??= new Theme({ ...SIZES, font: defaultFont().with({ size: 13 }) }));
  }
}
