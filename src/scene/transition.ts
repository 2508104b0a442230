import { OptionNames } from '../core/option-names';
import { checkChoice, checkNumber, invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { type Easing, easingFunction, type EasingFunction } from '../timeline/easing';

/** Draws one moment of a change of scenes. `from` and `to` draw what goes and what comes. */
export type TransitionEffect = (
  g: Graphics,
  progress: number,
  from: (g: Graphics) => void,
  to: (g: Graphics) => void,
) => void;

const NAMES = ['fade', 'slide-left', 'slide-right', 'slide-up', 'slide-down'] as const;

/** How a `SceneStack` changes scenes. */
export interface TransitionOptions {
  /** A slide is named for the way that the scenes move. Default: none, a change at once. */
  transition?: (typeof NAMES)[number] | TransitionEffect;
  /** In seconds. Default: 0.3. */
  duration?: number;
  /** Default: `'sine-in-out'`. */
  easing?: Easing;
}

const TRANSITION_OPTIONS = new OptionNames<TransitionOptions>('A change of scenes', {
  transition: true,
  duration: true,
  easing: true,
});

/** The side of a transition that has no scenes, as when an overlay comes or goes. */
export function drawNothing(): void {}

const veil = Float64Array.of(1, 1, 1, 1);

/** Out and then in: two trees that are half transparent at once would show through each other. */
const fade: TransitionEffect = (g, progress, from, to) => {
  let level = 2 * progress - 1;
  if (from === drawNothing) level = progress;
  else if (to === drawNothing) level = progress - 1;
  veil[3] = Math.abs(level);
  g.multiplyTint(veil);
  (level < 0 ? from : to)(g);
};

function slide(x: number, y: number): TransitionEffect {
  const drawAt = (g: Graphics, share: number, draw: (g: Graphics) => void): void => {
    const scale = g.targetPixelScale;
    g.push();
    g.translate(
      Math.round(x * share * g.width * scale) / scale,
      Math.round(y * share * g.height * scale) / scale,
    );
    g.clip(0, 0, g.width, g.height);
    draw(g);
    g.pop();
  };
  return (g, progress, from, to) => {
    drawAt(g, progress, from);
    drawAt(g, progress - 1, to);
  };
}

const EFFECTS = {
  fade,
  'slide-left': slide(-1, 0),
  'slide-right': slide(1, 0),
  'slide-up': slide(0, -1),
  'slide-down': slide(0, 1),
};

/** {@link TransitionOptions}, checked and with their defaults. */
export interface Transition {
  readonly effect: TransitionEffect;
  readonly duration: number;
  readonly ease: EasingFunction;
}

/** Undefined for a change at once. */
export function toTransition(options: TransitionOptions): Transition | undefined {
  if (typeof options !== 'object' || options === null) {
    throw invalid("A scene change's options", "an object such as { transition: 'fade' }", options);
  }
  TRANSITION_OPTIONS.check(options);
  const { transition, duration = 0.3, easing = 'sine-in-out' } = options;
  if (transition === undefined || checkNumber('duration', duration, 0) === 0) return undefined;
  const effect =
    typeof transition === 'function'
      ? transition
      : EFFECTS[checkChoice('transition', transition, NAMES)];
  return { effect, duration, ease: easingFunction(easing) };
}
