import { passedParameters, signatureOf } from '../../../platform/gl/signature';
import { type CallName, SIGNATURES } from '../../../platform/gl/signatures';
import { disposedError } from '../../core/validate';
import { answering, type AnyCall, converterOf, converting } from './arguments';
import { bufferCalls } from './buffer-calls';
import { capabilityCalls } from './capability-calls';
import { debugCalls } from './debug-calls';
import { drawCalls } from './draw-calls';
import { framebufferCalls } from './framebuffer-calls';
import { parameterCalls } from './parameter-calls';
import { pixelCalls } from './pixel-calls';
import { bindProcedure } from './proc-address';
import { programCalls } from './program-calls';
import { queryCalls } from './query-calls';
import type { RawGl } from './raw-gl';
import type { Session } from './session';
import { stateCalls } from './state-calls';
import { textureCalls } from './texture-calls';
import { uniformCalls } from './uniform-calls';
import { vertexCalls } from './vertex-calls';

/** With a parameter of one of these types, a call is unsafe until a file of calls guards it. */
const GUARDED_TYPES = ['count', 'offset', 'pixels', 'Sync'];

/** Makes a call of the table fit for users. `own` is what a file of calls has under its name. */
function derive(session: Session, name: CallName, own: AnyCall | undefined): AnyCall {
  const { driver, objects } = session;
  if (!driver.has(name)) return driver.calls[name];
  const signature = signatureOf(name);
  // These take any number, and ignore one that is no object.
  if (own && (!signature.isRegular || /^(is(?!Enabled)|delete)/.test(name))) return own;
  const isSafe = !signature.parameters.some(({ type }) => GUARDED_TYPES.includes(type));
  if (!own && !(signature.isRegular && isSafe)) throw new Error(`gl.${name} has no guard`);

  const parameters = passedParameters(signature);
  const last = parameters.at(-1);
  const call = own ?? driver.calls[name];
  return converting(
    last?.form === 'answer' ? answering(call, last) : call,
    parameters.map((one, i) => converterOf(`Argument ${i + 1} of gl.${name}`, one, objects)),
  );
}

/** Makes a `gl`, with state and objects of its own. */
export function createRawGl(session: Session): RawGl {
  const { gpu, driver } = session;

  const inTurn = (call: AnyCall, isCleanUp = false): AnyCall => {
    return (...values) => {
      if (gpu.closed) {
        // Objects end with their window, so cleaning up late is harmless.
        if (isCleanUp) return undefined;
        throw disposedError('the window');
      }
      session.enter();
      return call(...values);
    };
  };

  const calls = {
    ...capabilityCalls(session),
    ...stateCalls(session),
    ...bufferCalls(session),
    ...vertexCalls(session),
    ...drawCalls(session),
    ...textureCalls(session),
    ...pixelCalls(session),
    ...framebufferCalls(session),
    ...programCalls(session),
    ...uniformCalls(session),
    ...queryCalls(session),
    ...parameterCalls(session),
    ...debugCalls(session),
    supports: (name: string) => Object.hasOwn(SIGNATURES, name) && driver.has(name as CallName),
    getProcAddress(name: string, prototype?: string) {
      const found = bindProcedure(driver, name, prototype);
      return typeof found === 'function' ? inTurn(found) : found;
    },
  } as unknown as Record<string, AnyCall>;
  for (const name of Object.keys(SIGNATURES) as CallName[]) {
    calls[name] = derive(session, name, calls[name]);
  }
  const entries = Object.entries(calls);
  return Object.fromEntries(
    entries.map(([name, call]) => [name, inTurn(call, name.startsWith('delete'))]),
  ) as unknown as RawGl;
}
