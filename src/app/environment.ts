import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { IS_PACKED } from '../../platform/addons-location';
import type { GlKind } from '../../platform/gl/gl';
import { checkChoice, invalid } from '../core/validate';

/** What the `INKFRAME_*` variables ask of any application. */
export interface Environment {
  renderer?: GlKind;
  frames?: number;
  screenshot?: string;
}

/** Reads and checks the variables, before a long run can be wasted. An empty one counts as unset. */
export function readEnvironment(variables: NodeJS.ProcessEnv): Environment {
  const environment: Environment = {};

  const renderer = variables.INKFRAME_RENDERER?.trim().toLowerCase();
  if (renderer && renderer !== 'auto') {
    environment.renderer = checkChoice<GlKind>('INKFRAME_RENDERER', renderer as GlKind, [
      'gl',
      'gles',
    ]);
  }

  const frames = variables.INKFRAME_FRAMES?.trim();
  if (frames) {
    if (!/^0*[1-9]\d*$/.test(frames)) {
      throw invalid('INKFRAME_FRAMES', 'a whole number of 1 or more', frames);
    }
    environment.frames = Number(frames);
  }

  const screenshot = variables.INKFRAME_SCREENSHOT;
  if (screenshot) {
    const path = resolve(screenshot);
    if (!isFolder(dirname(path)) || isFolder(path)) {
      throw invalid(
        'INKFRAME_SCREENSHOT',
        'the path of a file in a folder that exists',
        screenshot,
      );
    }
    environment.screenshot = path;
  }
  return environment;
}

/** What Xvfb, which `--headless` and xvfb-run use, calls its one display. */
export const VIRTUAL_DISPLAY = 'screen';

/** Whether a person is there to read an error screen and close it. */
export function isAttended(
  variables: NodeJS.ProcessEnv,
  displayName: string,
  hasTerminal = [process.stdout, process.stderr].some((stream) => stream.isTTY),
): boolean {
  if (variables.INKFRAME_WATCH) return true;
  // A player starts a packed game by a double click, with no terminal.
  if (IS_PACKED) return !isCi(variables);
  return hasTerminal && !isCi(variables) && displayName !== VIRTUAL_DISPLAY;
}

/** Whether a variable is set, to anything but 0 or false. */
export function isSwitchedOn(value = ''): boolean {
  return !/^(0|false|)$/i.test(value);
}

export function isCi(variables: NodeJS.ProcessEnv): boolean {
  return isSwitchedOn(variables.CI);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
