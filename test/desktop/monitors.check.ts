import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getDisplays } from 'inkframe';
import { loadFfi } from '../../platform/ffi';
import { announcement, eventually, run, serve, startWindowManager, useSession } from './session';
import { boundsOf, open, reportedBy } from './windows';

/** A server with no hardware: it touches no graphics card, keyboard or mouse of the machine. */
const CONFIG = `
Section "ServerFlags"
  Option "AutoAddDevices" "false"
  Option "AutoAddGPU" "false"
EndSection
Section "Device"
  Identifier "card"
  Driver "dummy"
  VideoRam 64000
EndSection
Section "Screen"
  Identifier "screen"
  Device "card"
  DefaultDepth 24
  SubSection "Display"
    Depth 24
    Virtual 3000 1200
  EndSubSection
EndSection
`;

/** Gives an output a mode whose lines and frames are 1,000 pixels and 1,000 lines long. */
function addMode(output: string, width: number, height: number, hertz: number) {
  const name = `${width}x${height}_${hertz}`;
  run('xrandr', '--newmode', name, hertz, width, 960, 980, 1000, height, 960, 980, 1000);
  run('xrandr', '--addmode', output, name);
  return name;
}

function plugIn(output: string, hertz: number, ...place: string[]) {
  run('xrandr', '--output', output, '--mode', addMode(output, 800, 600, hertz), ...place);
  // Only a query makes the server look at its outputs again.
  run('xrandr');
}

/** The dummy driver never loses an output, so this sends the notice that a real driver causes. */
function unplug(output: string, window: number) {
  const verbose = run('xrandr', '--verbose');
  const id = new RegExp(`^${output} .*\\n\\s+Identifier: (\\w+)`, 'm').exec(verbose)[1];
  run('xrandr', '--output', output, '--off');
  const [x11, randr] = ['libX11.so.6', 'libXrandr.so.2'].map((name) => loadFfi().load(name));
  const display = x11.func('void *XOpenDisplay(const char *)')(null);
  const [base, errors] = [new Int32Array(1), new Int32Array(1)];
  randr.func('int XRRQueryExtension(void *, void *, void *)')(display, base, errors);
  // XRROutputChangeNotifyEvent: type, serial, send_event, display, window, subtype, output, CRTC,
  // mode, and then a rotation and a connection of 16 bits each.
  const [NOTIFY, OUTPUT_CHANGE, DISCONNECTED] = [1, 1, 1];
  const fields = [base[0] + NOTIFY, 0, 0, 0, window, OUTPUT_CHANGE, id, 0, 0, DISCONNECTED << 16];
  const event = new BigInt64Array(24);
  event.set(fields.map(BigInt));
  x11.func('int XSendEvent(void *, long, int, long, void *)')(display, window, 0, 0, event);
  x11.func('int XCloseDisplay(void *)')(display);
}

useSession(async (home) => {
  const [config, empty, log] = ['xorg.conf', 'xorg.conf.d', 'xorg.log'].map((f) => join(home, f));
  writeFileSync(config, CONFIG);
  mkdirSync(empty);
  // The Xorg on the path may be a wrapper that serves only users at a console.
  const xorg = ['/usr/lib/xorg/Xorg', '/usr/libexec/Xorg', '/usr/lib/Xorg'].find(existsSync);
  const files = ['-config', config, '-configdir', empty, '-logfile', log];
  const flags = ['-displayfd', '3', '-nolisten', 'tcp', '-noreset', '-novtswitch', '-sharevts'];
  process.env.DISPLAY = `:${await announcement(serve(xorg ?? 'Xorg', ...files, ...flags))}`;
  addMode('DUMMY0', 640, 480, 144);
  run('xrandr', '--output', 'DUMMY0', '--primary', '--mode', addMode('DUMMY0', 900, 700, 60));
  await startWindowManager();
});

test('refreshRate is that of the fullscreen mode', async () => {
  const { window, until } = open();
  expect(window.refreshRate).toBe(60);
  window.fullscreenMode = window.display.modes.find(({ refreshRate }) => refreshRate === 144);
  window.fullscreen = true;
  await until(() => expect([window.refreshRate, window.width]).toEqual([144, 640]));
  expect(run('xrandr')).toMatch(/144\.00\*/);
  window.fullscreen = false;
  await until(() => expect([window.refreshRate, window.width]).toEqual([60, 300]));
});

test('a game goes on while a monitor comes and goes, and follows it', async () => {
  const { window, id, events, until } = open();
  plugIn('DUMMY1', 75, '--right-of', 'DUMMY0');
  await until(() => expect(events).toContainEqual({ type: 'displayAdd', index: 1 }));
  const second = getDisplays()[1];
  expect(second.bounds).toEqual({ x: 900, y: 0, width: 800, height: 600 });
  window.center(second);
  await until(() => expect([window.display.index, window.refreshRate]).toEqual([1, 75]));

  unplug('DUMMY1', id);
  await until(() => expect(events).toContainEqual({ type: 'displayRemove', index: 1 }));
  expect(getDisplays()).toHaveLength(1);
  await until(() => expect([window.display.index, window.refreshRate]).toEqual([0, 60]));
  window.center();
  await until(() => expect(reportedBy(window)).toEqual({ ...boundsOf(id), x: 300 }));
});

test('getDisplays sees a monitor that comes while no window is open', async () => {
  getDisplays();
  plugIn('DUMMY2', 120, '--right-of', 'DUMMY0');
  const rates = () => getDisplays().map(({ currentMode }) => currentMode.refreshRate);
  await eventually(() => expect(rates()).toContain(120));
});
