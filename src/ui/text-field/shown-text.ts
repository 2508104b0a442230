import type { Composition } from '../../../platform/sdl/input-events';
import { upperBound } from '../../core/typed-arrays';
import { splitGraphemes } from '../../text/unicode/graphemes';
import type { EditBuffer } from './edit-buffer';

/** What a field shows: its value with any composition in place of the selection, or dots for it. */
export class ShownText {
  readonly text: string;
  /** For a password, the offset of the cluster behind each dot, and then the length. */
  private readonly clusters: number[] | undefined;

  constructor(
    { text, start, end }: EditBuffer,
    composition: Composition | undefined,
    mask: boolean,
  ) {
    this.text = composition ? text.slice(0, start) + composition.text + text.slice(end) : text;
    if (!mask) return;
    let offset = 0;
    this.clusters = [0, ...Array.from(splitGraphemes(this.text), (one) => (offset += one.length))];
    this.text = '•'.repeat(this.clusters.length - 1);
  }

  fromValue(offset: number): number {
    return this.clusters ? upperBound(this.clusters, this.clusters.length, offset) - 1 : offset;
  }

  toValue(offset: number): number {
    return this.clusters ? this.clusters[offset] : offset;
  }
}
