import { dirname, join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { findAddon } from '../../platform/addons-location';
import { InkframeError, messageOf } from '../core/errors';

interface XvfbTool {
  startXvfb(): Promise<{ display: string; unref(): void }>;
  displayVariables(display: string): Record<string, string>;
}

interface SetUpTool {
  setUp(wanted: { gles: boolean; headless: boolean }): Promise<void>;
}

/** The tools are plain JavaScript beside the build, and are not bundled. */
function loadTool<T>(name: string): T {
  // eslint-disable-next-line inkframe/portable-packages -- It is this very package.
  return require(join(dirname(require.resolve('inkframe/package.json')), 'tools', name)) as T;
}

/** Installs the native parts if they are missing, and starts a display if there is none. */
export async function prepareMachine(renderer: string | undefined): Promise<void> {
  if (!isMainThread) {
    const message = `Cannot test a game in a worker thread, where SDL does not load. Set vitest's pool to 'forks'.`;
    throw new InkframeError('unsupported', message);
  }
  const headless = process.platform === 'linux' && !process.env.DISPLAY;
  const gles = renderer === 'gles';
  try {
    if (headless || !findAddon('sdl') || (gles && !findAddon('gles'))) {
      await loadTool<SetUpTool>('setup/set-up.js').setUp({ gles, headless });
    }
    if (!headless) return;
    const { startXvfb, displayVariables } = loadTool<XvfbTool>('xvfb.js');
    const server = await startXvfb();
    // It ends with the process: Xlib would kill a process whose server went first.
    server.unref();
    Object.assign(process.env, displayVariables(server.display));
  } catch (cause) {
    throw new InkframeError('setup-required', messageOf(cause), { cause });
  }
}
