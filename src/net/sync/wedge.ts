import type { Position } from '../../core/geometry';

/** Errors in metres and radians. Pinning shakes a heap, so one short of FAR gets the long wait. */
const [CLOSE, FAR] = [0.008, 0.05];
/** Metres a second. A faster body is expected to be off. */
const SLOW = 1;
/** Metres that a body must cover to count as getting somewhere. */
const TRAVEL = 0.3;
/** Updates for which a slow body may be off, and for which a pin lasts. */
const PATIENCE = 30;
/** The same for a body that reports speed but gets nowhere, as when two owners' each land on the other. */
const LONG_PATIENCE = 150;

/**
 * Notices a copy that easing cannot bring home because another body is in the way. Such a copy is
 * pinned at its owner's pose for a while, which pushes the other out.
 */
export class Wedge {
  private readonly anchor = { x: 0, y: 0 };
  /** Since when the copy has been off while slow, and while near the anchor. */
  private slowSince = Infinity;
  private nearSince = Infinity;
  private pinnedUntil = 0;

  measured(error: number, now: number): void {
    this.slowSince = error >= FAR ? Math.min(this.slowSince, now) : Infinity;
    this.nearSince = error >= CLOSE ? Math.min(this.nearSince, now) : Infinity;
    if (now - this.slowSince >= PATIENCE || now - this.nearSince >= LONG_PATIENCE) {
      this.pinnedUntil = now + PATIENCE;
    }
  }

  reported({ x, y, velocity }: Position & { velocity: Position }, now: number): void {
    const { anchor } = this;
    if (Math.hypot(x - anchor.x, y - anchor.y) > TRAVEL) {
      anchor.x = x;
      anchor.y = y;
      this.nearSince = Infinity;
    }
    if (Math.hypot(velocity.x, velocity.y) < SLOW) return;
    this.slowSince = Infinity;
    if (now - this.nearSince < LONG_PATIENCE) this.pinnedUntil = 0;
  }

  pins(now: number): boolean {
    return now < this.pinnedUntil;
  }
}
