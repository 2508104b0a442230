import { warnOnce } from '../core/warn';

/** How many frames in a row must each leave something behind. */
export const LEAKY_FRAMES = 100;
/** A fixed update does not run in every frame, so a run survives this many without anything new. */
const MAX_GAP = 4;
const MAX_WATCHED_IN_A_FRAME = 16;

interface Resource {
  readonly disposed: boolean;
}

/** What was made of one kind, frame by frame, in frames that follow one another. */
interface Run {
  lastFrame: number;
  readonly frames: Resource[][];
}

/** Warns of GPU objects that a game makes in every frame and never disposes. */
export class LeakWatch {
  private frame = 0;
  private readonly runs = new Map<string, Run>();

  endFrame(): void {
    this.frame++;
  }

  /** Notes something that the game has made, and returns it. `kind` is such as `texture`. */
  watch<T extends Resource>(kind: string, resource: T): T {
    let run = this.runs.get(kind);
    if (!run || this.frame - run.lastFrame > MAX_GAP + 1) {
      this.runs.set(kind, (run = { lastFrame: this.frame, frames: [[]] }));
    }
    const { frames } = run;
    if (run.lastFrame !== this.frame) {
      run.lastFrame = this.frame;
      if (frames.length === LEAKY_FRAMES) judge(kind, frames.splice(0));
      frames.push([]);
    }
    const made = frames[frames.length - 1];
    if (made.length < MAX_WATCHED_IN_A_FRAME) made.push(resource);
    return resource;
  }
}

function judge(kind: string, frames: readonly Resource[][]): void {
  if (!frames.every((made) => made.some((resource) => !resource.disposed))) return;
  warnOnce(
    `each of the last ${LEAKY_FRAMES} frames made a ${kind} that was never disposed, so the GPU's memory is filling up. Make it once, as in onStartup(), or call its dispose().`,
  );
}
