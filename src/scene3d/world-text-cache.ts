import { WorldText, type WorldTextStyle } from './world-text';

const BUDGET_BYTES = 32 << 20;
/** Styles of one string that outlast their use: a colour that fades makes one in each frame. */
const SPARE_STYLES = 16;

/** Keeps world text from render to render. Past a budget, it keeps only what is in use. */
export class WorldTextCache {
  private readonly entries = new Map<string, WorldText[]>();
  private render = 0;
  /** Bytes added since the last sweep. */
  growth = 0;

  obtain(text: string, style: WorldTextStyle): WorldText {
    const styles = this.entries.get(text) ?? [];
    let found: WorldText | undefined;
    for (let i = 0; i < styles.length && !found; i++) {
      if (styles[i].hasStyle(style)) found = styles[i];
    }
    if (!found) {
      if (styles.length >= SPARE_STYLES && styles[0].lastUsed < this.render) {
        styles.shift()?.dispose();
      }
      styles.push((found = new WorldText(text, style)));
      this.entries.set(text, styles);
      this.growth += found.bytes;
    }
    found.lastUsed = this.render;
    return found;
  }

  endRender(): void {
    if (this.growth > BUDGET_BYTES) this.sweep();
    this.render++;
  }

  private sweep(): void {
    this.growth = 0;
    for (const [text, styles] of this.entries) {
      const kept = styles.filter(({ lastUsed }) => lastUsed === this.render);
      for (const entry of styles) if (entry.lastUsed !== this.render) entry.dispose();
      if (kept.length > 0) this.entries.set(text, kept);
      else this.entries.delete(text);
    }
  }
}
