import { GL } from '../../../platform/gl/gl';
import type { Session } from './session';

/** The level at which the bound texture's chain of mipmaps is down to one pixel. */
function lastLevelOf(session: Session, target: number): number {
  const { getTexParameteriv, getTexLevelParameteriv } = session.native;
  const base = session.ask(getTexParameteriv, target, GL.TEXTURE_BASE_LEVEL);
  const face = target === GL.TEXTURE_CUBE_MAP ? GL.TEXTURE_CUBE_MAP_POSITIVE_X : target;
  const sides: number[] = [GL.TEXTURE_WIDTH];
  if (target !== GL.TEXTURE_1D_ARRAY) sides.push(GL.TEXTURE_HEIGHT);
  if (target === GL.TEXTURE_3D) sides.push(GL.TEXTURE_DEPTH);
  const lengths = sides.map((side) => session.ask(getTexLevelParameteriv, face, base, side));
  return base + Math.floor(Math.log2(Math.max(1, ...lengths)));
}

/** Mesa would go on past the end of the chain, into any level that is left there, and overrun it. */
function generateWithinChain(session: Session, target: number): void {
  const { native, isDesktop, objects } = session;
  const images = objects.Texture.get(session.boundTexture(target))?.images ?? 0;
  const hasOnlyItsBase = images <= (target === GL.TEXTURE_CUBE_MAP ? 6 : 1);
  if (!isDesktop || hasOnlyItsBase) return void native.generateMipmap(target);
  const limit = session.ask(native.getTexParameteriv, target, GL.TEXTURE_MAX_LEVEL);
  native.texParameteri(target, GL.TEXTURE_MAX_LEVEL, Math.min(limit, lastLevelOf(session, target)));
  native.generateMipmap(target);
  native.texParameteri(target, GL.TEXTURE_MAX_LEVEL, limit);
}

/** Makes mipmaps with the pixel store at rest, under which Mesa reads its own copy of a texture. */
export function generateMipmap(session: Session, target: number): void {
  const { native, packing, unpacking, buffers } = session;
  const settings = [...packing.settings.values(), ...unpacking.settings.values()];
  const changed = settings.filter((setting) => !setting.isResting);
  const source =
    buffers.get(GL.PIXEL_UNPACK_BUFFER) && session.integer(GL.PIXEL_UNPACK_BUFFER_BINDING);
  for (const setting of changed) setting.send(true);
  if (source) native.bindBuffer(GL.PIXEL_UNPACK_BUFFER, 0);
  generateWithinChain(session, target);
  if (source) native.bindBuffer(GL.PIXEL_UNPACK_BUFFER, source);
  for (const setting of changed) setting.send(false);
}
