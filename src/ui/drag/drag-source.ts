import { OptionNames } from '../../core/option-names';
import { checkFunction, checkString } from '../../core/validate';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { SceneNode } from '../../scene/scene-node';
import { Attachment } from '../attachment';
import { NOTIFY_DRAG } from '../hidden-keys';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** What is being dragged. */
export interface Drag {
  /** The source's `data`, or else the item of the list or grid. */
  readonly data: unknown;
  /** The parent of the `DragSource`. */
  readonly source: SceneNode;
  /** The list's row or the grid's cell, or -1. */
  readonly sourceIndex: number;
}

/** Options of a {@link DragSource}. Each is also a property. */
export interface DragSourceOptions extends WidgetOptions {
  group?: string;
  data?: unknown;
  allows?: (drag: Drag) => boolean;
}

const DRAG_SOURCE_OPTIONS = new OptionNames<DragSourceOptions>('new DragSource()', {
  ...WIDGET_OPTIONS.names,
  group: true,
  data: true,
  allows: true,
});

/**
 * Lets its parent, or the items of a list or grid, be dragged with the mouse or picked up with
 * Space or X. It emits `start`, and then `end` with whether a target took the drop.
 *
 * @example
 * bag.add(new DragSource());
 */
export class DragSource extends Attachment<{ start: Drag; end: boolean }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = DRAG_SOURCE_OPTIONS;

  /** Only targets of the same group take the drop. Default: `''`. */
  group: string;
  /** What targets are given. Default: the item of the list or grid. */
  data: unknown;
  /** Whether a drag may start. Default: any may. */
  allows: ((drag: Drag) => boolean) | undefined;

  constructor(options: DragSourceOptions = {}) {
    super(options, ['start', 'end']);
    this.group = checkString('group', options.group ?? '');
    this.data = options.data;
    this.allows = options.allows && checkFunction('allows', options.allows);
  }

  /** @internal */
  [NOTIFY_DRAG](news: Drag | boolean): void {
    if (typeof news === 'boolean') this.emit('end', news);
    else this.emit('start', news);
  }
}
