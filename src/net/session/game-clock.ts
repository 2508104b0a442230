/** Differences this small are jitter. */
const TOLERANCE = 3;
/** Further behind than this, catching up one tick at a time would take too long. */
const JUMP = 30;

/** Counts ticks and drifts towards the host's count, without ever going back. */
export class GameClock {
  tick = 0;
  private behind = 0;

  /** For a player who joins late. */
  startAt(tick: number): void {
    this.tick = tick;
    this.behind = 0;
  }

  hear(hostTick: number): void {
    this.behind = hostTick - this.tick;
  }

  advance(): void {
    let correction = 0;
    if (this.behind > JUMP) correction = this.behind;
    else if (Math.abs(this.behind) > TOLERANCE) correction = Math.sign(this.behind);
    this.tick += 1 + correction;
    this.behind -= correction;
  }
}
