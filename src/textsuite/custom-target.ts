import type { ImageFormat } from '../image/format';
import { TextRenderer } from '../text/api/text-renderer';
import type { CustomRenderer } from '../text/render/custom-renderer';
import type { CustomRendererData } from './callbacks';
import { CharObject } from './char-object';
import type { ContextObject } from './context-object';
import { checkCallback, fromPosition, toColor } from './conversions';
import { ImageObject } from './image-object';
import type { BlockTarget } from './renderer-object';

const CALLBACKS = [
  'BeginRender',
  'EndRender',
  'GetDrawPos',
  'SetDrawPos',
  'MoveDrawPos',
  'SetColor',
  'Render',
  'CreateRef',
  'FreeRef',
] as const;

interface Glyph<Ref> {
  readonly ref: Ref;
  readonly char: CharObject;
}

function discard(char: CharObject): void {
  char.image.discard();
  char.discard();
}

/** Puts a user's callbacks behind the engine's renderer protocol. */
export function customTarget<Args, Ref>(
  context: ContextObject,
  format: ImageFormat,
  data: CustomRendererData<Args, Ref>,
): BlockTarget {
  for (const name of CALLBACKS) checkCallback(name, data?.[name]);
  const args = data.UserArgs as Args;
  const callbacks: CustomRenderer<Glyph<Ref>> = {
    beginRender: () => data.BeginRender(args),
    endRender: () => data.EndRender(args),
    getDrawPos() {
      const [x, y] = fromPosition(data.GetDrawPos(args));
      return { x, y };
    },
    setDrawPos: ({ x, y }) => data.SetDrawPos({ X: x, Y: y }, args),
    moveDrawPos: ({ x, y }) => data.MoveDrawPos({ X: x, Y: y }, args),
    setColor: (color) => data.SetColor(toColor(color), args),
    render: ({ ref }, forcedWidth) => data.Render(ref, forcedWidth, args),
    createRef({ charCode, glyphId, colored, metric }, pixels) {
      const { glyphOrigin: origin, advance } = metric;
      // No post-processor of this API reads the ascent or the descent.
      const glyph = {
        charCode,
        glyphId,
        colored,
        origin,
        advance,
        scale: 1,
        ascent: 0,
        descent: 0,
      };
      const char = new CharObject(context, glyph, new ImageObject(context, pixels.clone()));
      try {
        return { char, ref: data.CreateRef(char.handle, char.image.handle, args) };
      } catch (error) {
        discard(char);
        throw error;
      }
    },
    freeRef({ ref, char }) {
      try {
        data.FreeRef(ref, args);
      } finally {
        discard(char);
      }
    },
  };
  return new TextRenderer(callbacks, { format });
}
