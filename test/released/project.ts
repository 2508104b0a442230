import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The commit that was released. */
export const RELEASE = '4655e705adfceb9888c88a05f39f6a081a0e29e0';

export const ROOT = join(import.meta.dirname, '../..');
/** The release's programs, in a project that has today's build installed. */
export const PROJECT = join(ROOT, 'out/released');

/** Loads a module as a program of that project would. */
export const requireInProject = createRequire(join(PROJECT, 'package.json'));

/** Runs Node, and never rejects. */
export function node(args: string[], cwd: string, variables = {}) {
  const env = {
    ...process.env,
    SDL_AUDIODRIVER: 'dummy',
    XDG_DATA_HOME: join(PROJECT, 'user-data'),
    ...variables,
  };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, args, { cwd, env, timeout: 600_000 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}
