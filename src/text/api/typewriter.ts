import { Listeners } from '../../core/listeners';
import { OptionNames } from '../../core/option-names';
import { upperBound } from '../../core/typed-arrays';
import { checkChoice, checkNumber, checkSize, invalid } from '../../core/validate';
import type { TextAnimation } from '../layout/marks';
import type { Entrance, TypesetText } from '../layout/typeset-text';
import { restBefore } from '../unicode/rests';
import { ENTRANCES } from './animations';
import { TEXT_BLOCK, TYPESET } from './hidden-members';
import { TextBlock } from './text-block';

/** Options of a {@link Typewriter}. */
export interface TypewriterOptions {
  /** Grapheme clusters a second. `Infinity` shows each page at once, but for its pauses. Default: 40. */
  speed?: number;
  /** Seconds to rest after a sentence. A comma gets half of it. Default: 0.3. */
  rest?: number;
  /** How each cluster eases in. A function reads the cluster's `progress`. Default: `'fade'`. */
  appear?: 'none' | 'fade' | 'rise' | 'pop' | TextAnimation;
  /** How many seconds that takes. Default: 0.15. */
  appearTime?: number;
}

/** A grapheme cluster that a typewriter has just shown. */
export interface TypedCharacter {
  readonly text: string;
  /** Its number among the clusters of the block. */
  readonly index: number;
  /** Whether it is a letter or a digit, which a voice would sound. */
  readonly voiced: boolean;
}

/** What the listeners of a {@link Typewriter} are given. */
export interface TypewriterEvents {
  /** A cluster has been typed. Those that `skip` shows are left out. */
  character: TypedCharacter;
  /** The name in an `[event=name]` that has been reached, by typing or by skipping. */
  event: string;
  /** The number of a page that is complete, the last one too. */
  page: number;
  /** All of the text has been shown. */
  end: void;
}

const OPTIONS = new OptionNames<TypewriterOptions>('new Typewriter()', { speed: true, rest: true, appear: true, appearTime: true });
const APPEARANCES = ['none', 'fade', 'rise', 'pop'] as const;
const VOICED = /[\p{L}\p{N}]/u;
/** Absorbs the rounding of many small steps of time. */
const EPSILON = 1e-9;

type Target = TextBlock | { readonly block: TextBlock };

/** A label is asked through a symbol, because its subclass may have a `block` of its own. */
function blockOf(target: Target): TextBlock {
  if (target instanceof TextBlock) return target;
  return (target as { [TEXT_BLOCK]?: TextBlock })?.[TEXT_BLOCK] ?? target?.block;
}

class Easing implements Entrance {
  now = 0;
  shownAt = new Float64Array(0);
  /** When the last cluster will have eased in. */
  until = 0;

  constructor(
    readonly animate: TextAnimation,
    readonly seconds: number,
  ) {}
}

/**
 * Types out a block or a label, a page at a time, and obeys its `[pause]`, `[speed]`, `[event]` and
 * `[page]` tags. It sets the block's `reveal` and `page`, and knows no time but what `update` is given.
 *
 * @example
 * const writer = new Typewriter(block.writeMarkup('Wait[pause=0.5] for it.'));
 * writer.on('character', ({ voiced }) => voiced && blip.play());
 * // Each frame:
 * writer.update(dt);
 * if (keyboard.wasPressed('space')) writer.next();
 */
export class Typewriter {
  /** While true, `update` types nothing. A listener may set it to hold the text at its event. */
  paused = false;
  readonly #target: Target;
  readonly #listeners = new Listeners<TypewriterEvents>(['character', 'event', 'page', 'end']);
  readonly #easing: Easing | undefined;
  #speed = 0;
  #rest = 0;
  /** The text that is being typed, and the revision of its block at the last look. */
  #text = '';
  #revision = -1;
  /** Counts restarts, skips and page turns, so that a loop can tell that a listener has made one. */
  #jumps = 0;
  #shown = 0;
  /** A cluster of the current page, by which the page is found again after the text has reflowed. */
  #anchor = 0;
  #pageEnd = 0;
  /** The first cluster that `maxLines` has left out. */
  #cutOff = 0;
  #announced = false;
  #nextCue = 0;
  /** Seconds that have passed and are not used yet, and those to wait before the next step. */
  #credit = 0;
  #due = 0;
  /** Whether the next cluster has been waited for, and whether a `[pause]` came before it. */
  #waited = false;
  #afterPause = false;

  /** It starts at once on the text that `target` has, which may be a `Label`. */
  constructor(target: TextBlock | { readonly block: TextBlock }, options: TypewriterOptions = {}) {
    OPTIONS.checkNew(options, new.target, Typewriter);
    if (!(blockOf(target) instanceof TextBlock)) {
      throw invalid('What to type', 'a TextBlock or a Label', target);
    }
    const { appear = 'fade', appearTime = 0.15 } = options;
    const style = typeof appear === 'function' ? appear : checkChoice('appear', appear, APPEARANCES);
    if (checkNumber('appearTime', appearTime, 0) > 0 && style !== 'none') {
      this.#easing = new Easing(typeof style === 'function' ? style : ENTRANCES[style], appearTime);
    }
    this.#target = target;
    this.speed = options.speed ?? 40;
    this.rest = options.rest ?? 0.3;
    this.restart();
  }

  /** Grapheme clusters a second. */
  get speed(): number {
    return this.#speed;
  }
  set speed(speed: number) {
    this.#speed = speed === Infinity ? speed : checkSize('speed', speed, Infinity);
  }

  /** Seconds to rest after a sentence. */
  get rest(): number {
    return this.#rest;
  }
  set rest(seconds: number) {
    this.#rest = checkNumber('rest', seconds, 0);
  }

  /** Whether the current page has more to come. */
  get typing(): boolean {
    this.#follow();
    return !this.#announced;
  }

  /** Whether the last page is complete. */
  get done(): boolean {
    const text = this.#follow();
    return this.#announced && this.#pageEnd === text.graphemes.length;
  }

  /** Calls `listener` at each event of a type. Returns what removes it. */
  on<Type extends keyof TypewriterEvents>(type: Type, listener: (value: TypewriterEvents[Type]) => void): () => void {
    return this.#listeners.add(type, listener);
  }

  /** Starts from the beginning. Call it after changing the text, so that none of it shows early. */
  restart(): void {
    const text = this.#typeset();
    this.#text = text.content.text;
    this.#revision = -1;
    this.#shown = this.#nextCue = 0;
    this.paused = false;
    this.#startPage(text);
  }

  /** Types for `dt` seconds. */
  update(dt: number): void {
    checkNumber('dt', dt, 0);
    const text = this.#follow();
    const easing = this.#easing;
    if (easing) easing.now += dt;
    if (!this.paused && !this.#announced) {
      this.#credit += dt;
      this.#type(text);
    }
    text.entrance = easing && easing.now < easing.until ? easing : undefined;
  }

  /** Shows the rest of the page at once. Its events are still sent. */
  skip(): void {
    const text = this.#follow();
    const jumps = ++this.#jumps;
    if (this.#easing) this.#easing.until = 0;
    this.#easing?.shownAt.fill(-Infinity);
    text.entrance = undefined;
    this.paused = false;
    this.#show(text, Math.max(this.#shown, this.#pageEnd));
    while (this.#isCueDue(text)) {
      const cue = text.content.landmarks.cues[this.#nextCue++];
      if (cue.kind === 'event') this.#listeners.emit('event', cue.name);
      if (this.#wasInterrupted(jumps)) return;
    }
    this.#announce(text);
  }

  /**
   * What the player's button does: it completes the page, or else turns to the next one. It returns
   * false if the text was already done, so that the game can go on.
   */
  next(): boolean {
    if (this.done) return false;
    if (this.#announced) this.#startPage(this.#typeset());
    else this.skip();
    return true;
  }

  #typeset(): TypesetText {
    return blockOf(this.#target)[TYPESET];
  }

  /** Keeps up with the block. A text that has reflowed or grown goes on, and another starts afresh. */
  #follow(): TypesetText {
    const text = this.#typeset();
    if (text.revision === this.#revision) return text;
    if (text.content.text.startsWith(this.#text)) this.#findPage(text);
    else this.restart();
    return text;
  }

  #startPage(text: TypesetText): void {
    this.#jumps++;
    this.#anchor = text.reveal = this.#shown;
    this.#credit = this.#due = 0;
    this.#announced = this.#waited = this.#afterPause = false;
    text.entrance = undefined;
    // A label gives its block a height only once the block is paged.
    text.page ??= 0;
    this.#findPage(this.#typeset());
  }

  #findPage(text: TypesetText): void {
    const { graphemes, pages, layout } = text;
    const { starts, ends, count } = layout.lines;
    const line = upperBound(starts, count, graphemes[this.#anchor] ?? Infinity) - 1;
    const page = (text.page = upperBound(pages, pages.length, line) - 1);
    this.#pageEnd = page + 1 < pages.length ? text.clusterAt(starts[pages[page + 1]]) : graphemes.length;
    this.#cutOff = layout.truncated ? text.clusterAt(ends[count - 1]) : Infinity;
    this.#text = text.content.text;
    this.#revision = text.revision;
    if (this.#shown < this.#pageEnd) this.#announced = false;
    const easing = this.#easing;
    if (!easing || easing.shownAt.length === graphemes.length) return;
    const shownAt = new Float64Array(graphemes.length).fill(-Infinity);
    shownAt.set(easing.shownAt.subarray(0, Math.min(this.#shown, shownAt.length)));
    easing.shownAt = shownAt;
  }

  #type(text: TypesetText): void {
    const jumps = this.#jumps;
    while (this.#due <= this.#credit + EPSILON) {
      this.#credit -= this.#due;
      this.#due = 0;
      if (this.#isCueDue(text)) {
        const cue = text.content.landmarks.cues[this.#nextCue++];
        if (cue.kind === 'event') this.#listeners.emit('event', cue.name);
        else {
          this.#due = cue.seconds;
          this.#afterPause = true;
        }
      } else if (this.#shown >= this.#pageEnd) return this.#announce(text);
      else if (this.#shown >= this.#cutOff) this.#show(text, this.#pageEnd);
      else if (this.#waited) this.#typeCluster(text);
      else this.#waitForCluster(text);
      if (this.#wasInterrupted(jumps)) return;
      if (!this.paused) continue;
      this.#credit = 0;
      return;
    }
  }

  /** Whether a listener has moved the typewriter, or replaced its text. */
  #wasInterrupted(jumps: number): boolean {
    this.#follow();
    return this.#jumps !== jumps;
  }

  /** A cue between two pages belongs to the second. */
  #isCueDue({ content, graphemes }: TypesetText): boolean {
    const { cues } = content.landmarks;
    if (this.#nextCue >= cues.length) return false;
    if (this.#shown >= graphemes.length) return true;
    const { offset } = cues[this.#nextCue];
    return this.#shown < this.#pageEnd ? offset <= graphemes[this.#shown] : offset < graphemes[this.#shown];
  }

  #waitForCluster({ content, graphemes }: TypesetText): void {
    const offset = graphemes[this.#shown];
    const { speed } = content.marks[content.spanAt(offset)];
    const isPageStart = this.#anchor === this.#shown;
    const endsPage = this.#shown + 1 === this.#pageEnd && content.text[offset].trim() === '';
    const rests = !this.#afterPause && !isPageStart && !endsPage && this.#speed < Infinity;
    const rest = rests ? this.#rest * restBefore(content.text, offset) : 0;
    this.#due = (1 / this.#speed + rest) / speed;
    this.#waited = true;
  }

  #typeCluster(text: TypesetText): void {
    const index = this.#shown;
    const easing = this.#easing;
    if (easing) easing.until = (easing.shownAt[index] = easing.now - this.#credit) + easing.seconds;
    this.#show(text, index + 1);
    const cluster = text.content.text.slice(text.graphemes[index], text.graphemes[index + 1]);
    this.#listeners.emit('character', { text: cluster, index, voiced: VOICED.test(cluster) });
  }

  #show(text: TypesetText, clusters: number): void {
    this.#shown = text.reveal = clusters;
    this.#anchor = Math.max(this.#anchor, clusters - 1);
    this.#waited = this.#afterPause = false;
  }

  #announce(text: TypesetText): void {
    if (this.#announced) return;
    const jumps = this.#jumps;
    this.#announced = true;
    const isLast = this.#pageEnd === text.graphemes.length;
    this.#listeners.emit('page', text.page ?? 0);
    if (isLast && this.#jumps === jumps) this.#listeners.emit('end', undefined);
  }
}
