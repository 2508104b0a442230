import { OptionNames } from '../../core/option-names';
import { checkFunction, checkString } from '../../core/validate';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { SceneNode } from '../../scene/scene-node';
import { Attachment } from '../attachment';
import { NOTIFY_DRAG } from '../hidden-keys';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import type { Drag } from './drag-source';

/** What is dropped, and where. */
export interface Drop extends Drag {
  /** The parent of the `DropTarget`. */
  readonly target: SceneNode;
  /** The list's row or the grid's cell, or -1 where there is none. */
  readonly targetIndex: number;
}

/** Options of a {@link DropTarget}. */
export interface DropTargetOptions extends WidgetOptions {
  group?: string;
  allows?: (drop: Drop) => boolean;
  /** Short for `on('drop', …)`. */
  onDrop?: (drop: Drop) => void;
}

const DROP_TARGET_OPTIONS = new OptionNames<DropTargetOptions>('new DropTarget()', {
  ...WIDGET_OPTIONS.names,
  group: true,
  allows: true,
  onDrop: true,
});

/**
 * Lets its parent take what is dragged. It moves nothing itself: change your data at `drop`.
 *
 * @example
 * chest.add(new DropTarget({ onDrop: (drop) => store(drop.sourceIndex, drop.targetIndex) }));
 */
export class DropTarget extends Attachment<{ drop: Drop }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = DROP_TARGET_OPTIONS;

  /** It takes drops only from sources of the same group. Default: `''`. */
  group: string;
  /** Whether it would take a drop, which is asked as the drag passes over. Default: it would. */
  allows: ((drop: Drop) => boolean) | undefined;

  constructor(options: DropTargetOptions = {}) {
    super(options, ['drop']);
    this.group = checkString('group', options.group ?? '');
    this.allows = options.allows && checkFunction('allows', options.allows);
    if (options.onDrop) this.on('drop', options.onDrop);
  }

  /** @internal */
  [NOTIFY_DRAG](drop: Drop): void {
    this.emit('drop', drop);
  }
}
