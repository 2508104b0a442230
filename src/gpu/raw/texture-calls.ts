import { GL } from '../../../platform/gl/gl';
import type { Setting } from '../user-state';
import { checkCount, checkEnum } from './checks';
import { MAX_LEVEL } from './pixel-calls';
import type { Calls, Session } from './session';

/** The framework binds textures to the units below this. */
const SHARED_UNITS = 8;
const SHARED_TARGETS: number[] = [GL.TEXTURE_2D, GL.TEXTURE_CUBE_MAP];
// prettier-ignore
const DESKTOP_TARGETS = [
  GL.TEXTURE_3D, GL.TEXTURE_2D_ARRAY, GL.TEXTURE_1D, GL.TEXTURE_1D_ARRAY, GL.TEXTURE_RECTANGLE,
  GL.TEXTURE_BUFFER, GL.TEXTURE_2D_MULTISAMPLE, GL.TEXTURE_2D_MULTISAMPLE_ARRAY,
];
const TEXTURE_CUBE_MAP_ARRAY = 0x9009;

/** The target that a texture is bound to, when `target` names it or one of its faces. */
export function bindingTargetOf(target: number): number {
  const isFace =
    target >= GL.TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL.TEXTURE_CUBE_MAP_NEGATIVE_Z;
  return isFace ? GL.TEXTURE_CUBE_MAP : target;
}

/** Mesa looks the base level up in its table of levels with no check, so none past the last is sent. */
function parameterSetters({ native }: Session): Calls {
  const calls: Record<string, unknown> = {};
  for (const suffix of ['i', 'f', 'iv', 'fv', 'Iiv', 'Iuiv'] as const) {
    const call = `texParameter${suffix}` as const;
    calls[call] = (target: number, name: number, value: number | ArrayLike<number>): void => {
      const first = typeof value === 'number' ? value : value[0];
      const isPastLast = name === GL.TEXTURE_BASE_LEVEL && first > MAX_LEVEL;
      if (isPastLast) native.texParameteri(target, name, MAX_LEVEL);
      else native[call](target, name, value);
    };
  }
  return calls;
}

/** Textures and samplers, and the units that they are bound to. */
export function textureCalls(session: Session): Calls {
  const { native, state, objects, isDesktop, driver } = session;
  const targets = [...SHARED_TARGETS, ...(isDesktop ? DESKTOP_TARGETS : [])];
  if (isDesktop && driver.version >= 4) targets.push(TEXTURE_CUBE_MAP_ARRAY);
  const units = session.integer(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  const active = state.trackSelector('changed', [0], (unit) =>
    native.activeTexture(GL.TEXTURE0 + unit),
  );
  const textures = new Map<number, Setting>();
  const samplers = new Map<number, Setting>();

  function track(unit: number, target: number): Setting {
    const isShared = unit < SHARED_UNITS && SHARED_TARGETS.includes(target);
    const setting = state.track(isShared ? 'changed' : 'ignored', [0], (texture) => {
      native.activeTexture(GL.TEXTURE0 + unit);
      native.bindTexture(target, texture);
    });
    textures.set(target * units + unit, setting);
    return setting;
  }

  for (let unit = 0; unit < SHARED_UNITS; unit++) {
    for (const target of SHARED_TARGETS) track(unit, target);
  }
  session.boundTexture = (target) =>
    textures.get(bindingTargetOf(target) * units + active.value)?.value ?? 0;

  const unbind = (bindings: Map<number, Setting>) => (object: number) => {
    for (const setting of bindings.values()) if (setting.value === object) setting.note(0);
  };

  return {
    ...parameterSetters(session),
    ...session.lifeCycle('Texture', () => ({ target: 0, images: 0 }), unbind(textures)),
    ...session.lifeCycle('Sampler', () => ({}), unbind(samplers)),
    activeTexture(texture): void {
      const unit = texture - GL.TEXTURE0;
      if (unit < 0 || unit >= units) return state.raise(GL.INVALID_ENUM);
      active.note(unit);
      native.activeTexture(texture);
    },
    bindTexture(target, object: number): void {
      checkEnum('The target', target, targets);
      const texture = objects.Texture.get(object);
      if (texture && (texture.target ||= target) !== target) {
        return state.raise(GL.INVALID_OPERATION);
      }
      const unit = active.value;
      (textures.get(target * units + unit) ?? track(unit, target)).note(object);
      native.bindTexture(target, object);
    },
    bindSampler(unit, object: number): void {
      let setting = samplers.get(checkCount('The texture unit', unit, units - 1));
      if (!setting) {
        const scope = unit < SHARED_UNITS ? 'assumed' : 'ignored';
        setting = state.track(scope, [0], (sampler) => native.bindSampler(unit, sampler));
        samplers.set(unit, setting);
      }
      setting.note(object);
      native.bindSampler(unit, object);
    },
  };
}
