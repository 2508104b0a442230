import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { CLI } from '../tools/scratch-project';

const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** Erased types move line 7, where `score` is 42, to another line of the JavaScript. */
export const DEBUGGED_GAME = `interface Erased {
  a: number;
}
setTimeout(() => process.exit(), 30_000);
setInterval(() => {
  const score: number = 6 * 7;
  void String(score);
}, 20);`;

/** Starts `inkframe run`. `attach` connects to the next debugger address that it prints. */
export function runInspected(args: string[], { cwd, env = {}, node = process.execPath }) {
  const child = spawn(node, [CLI, 'run', ...args], { cwd, env: { ...process.env, ...env } });
  const closed = once(child, 'close');
  const sockets: WebSocket[] = [];
  onTestFinished(async () => {
    for (const socket of sockets) socket.terminate();
    child.kill();
    await closed;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const hear = async (pattern: RegExp) => {
    await until(() => expect(output).toMatch(pattern));
    const match = pattern.exec(output)!;
    output = output.slice(match.index + match[0].length);
    return match[0].trim();
  };
  const attach = async () => {
    const socket = new WebSocket(await hear(/ws:\/\/127\.0\.0\.1:\S+\s/));
    sockets.push(socket);
    await once(socket, 'open');
    return session(socket);
  };
  return { attach, hear };
}

/** As much of an editor's debugger as it takes to stop on a line of TypeScript. */
function session(socket: WebSocket) {
  const messages = [];
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    messages.push(message);
    // Node waits for its debugger to leave before it exits.
    if (message.method === 'NodeRuntime.waitingForDisconnect') socket.close();
  });
  const take = (wanted) =>
    until(() => {
      const index = messages.findIndex(wanted);
      expect(index, String(wanted)).not.toBe(-1);
      return messages.splice(index, 1)[0];
    });
  let lastId = 0;
  const call = async (method: string, params = {}) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    return (await take((message) => message.id === id)).result;
  };
  const paused = async () => (await take(({ method }) => method === 'Debugger.paused')).params;

  /** Breaks on line 7 of `DEBUGGED_GAME`, found through its source map, and reads `score` there. */
  return async function scoreAtBreakpoint(file: string, { waits = false } = {}) {
    const url = pathToFileURL(file).href;
    await call('NodeRuntime.notifyWhenWaitingForDisconnect', { enabled: true });
    await call('Debugger.enable');
    await call('Runtime.runIfWaitingForDebugger');
    const first = waits ? await paused() : undefined;
    const { params: script } = await take(
      ({ method, params }) => method === 'Debugger.scriptParsed' && params.url === url,
    );
    if (first) expect(first.callFrames[0].location.scriptId).toBe(script.scriptId);
    const payload = JSON.parse(atob(script.sourceMapURL.split(',')[1]));
    expect([payload.sources, payload.sourcesContent[0]]).toEqual([
      [url],
      expect.stringContaining('interface Erased'),
    ]);
    const map = new SourceMap(payload);
    const lines = [...Array(script.endLine).keys()];
    const lineNumber = lines.find((line) => map.findEntry(line, 99).originalLine === 6);
    expect(lineNumber).toBeLessThan(6);
    const location = { scriptId: script.scriptId, lineNumber };
    const { breakpointId } = await call('Debugger.setBreakpoint', { location });
    if (waits) await call('Debugger.resume');
    const [{ callFrameId }] = (await paused()).callFrames;
    const { result } = await call('Debugger.evaluateOnCallFrame', {
      callFrameId,
      expression: 'score',
    });
    await call('Debugger.removeBreakpoint', { breakpointId });
    await call('Debugger.resume');
    return result.value;
  };
}
