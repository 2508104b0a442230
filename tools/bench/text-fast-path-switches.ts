// Turns each fast path of the text engine off, to measure its gain and to compare its results.
import { AtlasTextRenderer } from '../../src/graphics/text/atlas-text-renderer';
import { RetainedText } from '../../src/graphics/text/retained-text';
import { PlainLine } from '../../src/text/api/plain-line';
import { BreakFinder } from '../../src/text/layout/break-finder';
import { LinePlacer } from '../../src/text/layout/line-placer';
import { Runs } from '../../src/text/layout/runs';
import type { StyledText } from '../../src/text/layout/styled-text';
import { DrawPlanner } from '../../src/text/render/draw-planner';
import { AsciiPairs } from '../../src/text/shaping/ascii-pairs';
import { OpenTypeShaper } from '../../src/text/shaping/opentype-shaper';

/** Turns a fast path off, and returns the function that turns it on again. */
export type Switch = () => () => void;

/** Replaces some methods of a class, and returns the function that puts them back. */
function replace<T>(prototype: T, methods: Record<string, unknown>): () => void {
  const target = prototype as Record<string, unknown>;
  const originals = Object.keys(methods).map((name) => {
    if (!target[name]) throw new Error(`There is no method ${name} to replace.`);
    return [name, target[name]] as const;
  });
  Object.assign(target, methods);
  return () => void Object.assign(target, Object.fromEntries(originals));
}

export const SWITCHES = {
  'plain line': () => replace(PlainLine.prototype, { set: () => false }),
  'one run': () => replace(Runs.prototype, { isOneRun: () => false }),
  'ASCII pairs': () =>
    replace(AsciiPairs.prototype, { append: (_: unknown, start: number) => start }),
  'word cache'() {
    const original = OpenTypeShaper.prototype['appendPiece'];
    const appendPiece: typeof original = function (this: OpenTypeShaper, run, start, plan, _, out) {
      return original.call(this, run, start, plan, false, out);
    };
    return replace(OpenTypeShaper.prototype, { appendPiece });
  },
  'easy breaks': () =>
    replace(BreakFinder.prototype, { lastBreak: BreakFinder.prototype['search'] }),
  'sequential line'() {
    const original = LinePlacer.prototype.place;
    let text: StyledText;
    const place: typeof original = function (this: LinePlacer, wrapped, content, frame, layout) {
      original.call(this, wrapped, (text = content), frame, layout);
    };
    const copySequential: LinePlacer['copySequential'] = function (
      this: LinePlacer,
      justifies,
      frame,
      layout,
    ) {
      return this['copyAny'](justifies, text, frame, layout);
    };
    return replace(LinePlacer.prototype, { place, copySequential });
  },
  culling() {
    const original = DrawPlanner.prototype.plan;
    const plan: typeof original = function (this: unknown, text, layout, view) {
      original.call(this, text, layout, { ...view, visible: undefined });
    };
    return replace(DrawPlanner.prototype, { plan });
  },
  'known glyphs': () =>
    replace(DrawPlanner.prototype, {
      addKnown: (_table: unknown, _ids: unknown, _x: unknown, from: number) => from,
    }),
  'glyph runs': () => replace(AtlasTextRenderer.prototype, { renderRun: undefined }),
  'retained block'() {
    const draw: RetainedText['draw'] = function (this: RetainedText, block, placement) {
      this['renderer'].draw(block, placement);
    };
    return replace(RetainedText.prototype, { draw });
  },
} satisfies Record<string, Switch>;
