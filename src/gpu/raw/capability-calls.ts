import { GL } from '../../../platform/gl/gl';
import type { Setting } from '../user-state';
import { checkCount, checkEnum, invalidEnum } from './checks';
import type { Calls, Session } from './session';

/** The framework turns these on and off. */
const CHANGED = [GL.CULL_FACE, GL.DEPTH_TEST, GL.SCISSOR_TEST, GL.STENCIL_TEST];
/** Every context has these too, and they rest off. */
// prettier-ignore
const COMMON = [
  GL.DITHER, GL.POLYGON_OFFSET_FILL, GL.SAMPLE_ALPHA_TO_COVERAGE, GL.SAMPLE_COVERAGE,
];
const PRIMITIVE_RESTART_FIXED_INDEX = 0x8d69;

/** Blending and colour masks are kept for this many draw buffers, as the bits of an integer. */
const MAX_DRAW_BUFFERS = 8;
const ALL_BUFFERS = 0xff;
const EACH_NIBBLE = 0x11111111;

type Flag = boolean | number;

/** What is turned on and off, for all draw buffers or for one. */
export function capabilityCalls(session: Session): Calls {
  const { native, state } = session;
  const capabilities = new Map<number, Setting>();

  function track(capability: number, isOn: boolean): Setting {
    const scope = (CHANGED as number[]).includes(capability) ? 'changed' : 'assumed';
    const setting = state.track(scope, [Number(isOn)], (on) =>
      (on ? native.enable : native.disable)(capability),
    );
    capabilities.set(capability, setting);
    return setting;
  }

  /** Only the driver knows all that it has, so it is asked about each other one, once. */
  function find(capability: number): Setting {
    const known = capabilities.get(capability);
    if (known) return known;
    let isOn = false;
    if (state.offers(() => (isOn = Boolean(native.isEnabled(capability))))) {
      return track(capability, isOn);
    }
    throw invalidEnum('The capability', 'one that this context has', capability);
  }

  for (const capability of [...CHANGED, ...COMMON]) track(capability, false);
  state.scissorTest = capabilities.get(GL.SCISSOR_TEST);

  const blend = state.track('changed', [0], (bits) => {
    (bits === ALL_BUFFERS ? native.enable : native.disable)(GL.BLEND);
    if (bits === ALL_BUFFERS) return;
    for (let i = 0; bits >> i; i++) if ((bits >> i) & 1) native.enablei(GL.BLEND, i);
  });
  const colorMask = state.track('changed', [-1], (bits) => {
    native.colorMask(!!(bits & 1), !!(bits & 2), !!(bits & 4), !!(bits & 8));
    for (let i = 1; i < MAX_DRAW_BUFFERS; i++) {
      const own = (bits >> (i * 4)) & 15;
      if (own !== (bits & 15)) native.colorMaski(i, !!(own & 1), !!(own & 2), !!(own & 4), own > 7);
    }
  });
  const restart = state.track('ignored', [0], (index) => native.primitiveRestartIndex(index));
  session.restartIndex = (type) => {
    if (capabilities.get(PRIMITIVE_RESTART_FIXED_INDEX)?.value) {
      return type === GL.UNSIGNED_BYTE ? 0xff : type === GL.UNSIGNED_SHORT ? 0xffff : 0xffffffff;
    }
    return capabilities.get(GL.PRIMITIVE_RESTART)?.value ? restart.value : -1;
  };

  function turn(capability: number, on: boolean): void {
    if (capability === GL.BLEND) blend.note(on ? ALL_BUFFERS : 0);
    else find(capability).note(Number(on));
    (on ? native.enable : native.disable)(capability);
  }

  const checkBuffer = (index: number): number =>
    checkCount('The index of a draw buffer', index, MAX_DRAW_BUFFERS - 1);

  function turnOne(capability: number, index: number, on: boolean): void {
    checkEnum('The capability of a draw buffer', capability, [GL.BLEND]);
    const bit = 1 << checkBuffer(index);
    blend.note(on ? blend.value | bit : blend.value & ~bit);
    (on ? native.enablei : native.disablei)(capability, index);
  }

  const nibble = (r: Flag, g: Flag, b: Flag, a: Flag): number =>
    +r | (+g << 1) | (+b << 2) | (+a << 3);

  return {
    enable: (capability) => turn(capability, true),
    disable: (capability) => turn(capability, false),
    isEnabled: (capability) =>
      Boolean(capability === GL.BLEND ? blend.value & 1 : find(capability).value),
    enablei: (capability, index) => turnOne(capability, index, true),
    disablei: (capability, index) => turnOne(capability, index, false),
    colorMask(r, g, b, a): void {
      colorMask.note(Math.imul(nibble(r, g, b, a), EACH_NIBBLE));
      native.colorMask(r, g, b, a);
    },
    colorMaski(index, r, g, b, a): void {
      const shift = checkBuffer(index) * 4;
      colorMask.note((colorMask.value & ~(15 << shift)) | (nibble(r, g, b, a) << shift));
      native.colorMaski(index, r, g, b, a);
    },
    primitiveRestartIndex(index): void {
      restart.note(index);
      native.primitiveRestartIndex(index);
    },
  };
}
