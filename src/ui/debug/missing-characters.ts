import { toRgba } from '../../core/color';
import type { Graphics } from '../../graphics/graphics';
import type { Theme } from '../theme';
import { Caption } from '../widgets/caption';

const COLUMNS = 2;
const MAX_SHOWN = 24;
const WARNING = toRgba('#f2b84b');

const hex = (cluster: string): string =>
  (cluster.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');

/** The overlay's list of the characters that the game has set, but that its shipped fonts lack. */
export class MissingCharacters {
  private readonly name = new Caption();
  private readonly count = new Caption();
  private readonly captions: Caption[] = [];
  private shown: string[] = [];
  private total = 0;

  /** `clusters` only ever grows. */
  constructor(private readonly clusters: ReadonlySet<string>) {}

  /** Takes in what has been noted since, and returns how many lines the list needs. */
  update(): number {
    if (this.total !== this.clusters.size) {
      this.total = this.clusters.size;
      // The number names a character that no font can show.
      this.shown = [...this.clusters]
        .slice(-MAX_SHOWN)
        .map((cluster) => `U+${hex(cluster)} ${cluster}`);
    }
    return this.total === 0 ? 0 : 1 + Math.ceil(this.shown.length / COLUMNS);
  }

  draw(
    g: Graphics,
    { font, text }: Theme,
    x: number,
    y: number,
    width: number,
    line: number,
  ): void {
    if (this.total === 0) return;
    const room = this.count.set(String(this.total), font).width + 1;
    this.name.set('Not in shipped fonts', font).draw(g, x, y + line / 2, width - room, WARNING);
    this.count.draw(g, x + width - room, y + line / 2, room, WARNING);
    for (let i = 0; i < this.shown.length; i++) {
      const left = x + ((i % COLUMNS) * width) / COLUMNS;
      const middle = y + (1.5 + Math.floor(i / COLUMNS)) * line;
      (this.captions[i] ??= new Caption())
        .set(this.shown[i], font)
        .draw(g, left, middle, width / COLUMNS, text);
    }
  }
}
