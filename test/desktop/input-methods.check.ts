import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { xdotool } from '../support/x11';
import {
  announcement,
  eventually,
  run,
  serve,
  startScreen,
  startWindowManager,
  useSession,
} from './session';
import { open, openForm } from './windows';

useSession(async (home) => {
  await startScreen();
  Object.assign(process.env, { XMODIFIERS: '@im=ibus', GSETTINGS_BACKEND: 'keyfile' });
  const flags = [
    '--session',
    '--nofork',
    '--print-address=3',
    `--address=unix:path=${join(home, 'bus')}`,
  ];
  process.env.DBUS_SESSION_BUS_ADDRESS = await announcement(serve('dbus-daemon', ...flags));
  const engines = 'org.freedesktop.ibus.engine';
  run('gsettings', 'set', `${engines}.hangul`, 'initial-input-mode', 'hangul');
  run('gsettings', 'set', `${engines}.hangul`, 'use-event-forwarding', 'false');
  run('gsettings', 'set', `${engines}.anthy.common`, 'input-mode', '0');
  // Anthy's engine needs the system's Python, whichever the developer has put first.
  serve('env', 'PATH=/usr/bin:/bin', 'ibus-daemon', '--panel=disable', '--emoji-extension=disable');
  await startWindowManager();
});

const useEngine = (name: string) =>
  eventually(() => {
    // It reports a failure for some engines that it has set.
    spawnSync('ibus', ['engine', name], { timeout: 20_000 });
    expect(run('ibus', 'engine')).toBe(name);
  });

async function formWith(engine: string) {
  await useEngine(engine);
  const form = await openForm();
  const { window, fields, until } = form;
  const shown = () => fields.map(({ value }) => value).join('|') + `[${composition()}]`;
  const composition = () => window.input.text.composition?.text ?? '';
  const shows = (expected: string) => until(() => expect(shown()).toBe(expected));
  const type = (keys: string, expected: string) => (xdotool('type', keys), shows(expected));
  const press = (key: string, expected: string) => (xdotool('key', key), shows(expected));
  return { ...form, shows, type, press };
}

test('Korean: a click in another field leaves the last syllable once, in its own field', async () => {
  const { fields, clickOn, shows, type } = await formWith('hangul');
  await type('gksrmf', '한|[글]');
  clickOn(fields[1]);
  await shows('한글|[]');
  await type('rmf', '한글|[글]');
  await type('r', '한글|[긁]');
  clickOn(fields[1]);
  await shows('한글|긁[]');
  await type('rmfrrk', '한글|긁긁[가]');
});

test('Korean: a click outside the fields leaves nothing for the next one', async () => {
  const { window, fields, click, clickOn, until, type } = await formWith('hangul');
  await type('gks', '|[한]');
  click(280, 190);
  await until(() => expect(window.input.text.active).toBe(false));
  clickOn(fields[1]);
  await until(() => expect(window.input.text.active).toBe(true));
  await type('rk', '한|[가]');
});

test('Korean: a space, a digit and Enter come after the syllable that they end', async () => {
  const { fields, until, type } = await formWith('hangul');
  const submitted = [];
  fields[0].on('submit', (value) => submitted.push(value));
  await type('gks', '|[한]');
  await type(' ', '한 |[]');
  await type('rmf', '한 |[글]');
  await type('1rk', '한 글1|[가]');
  xdotool('key', 'Return');
  await until(() => expect(submitted).toEqual(['한 글1가']));
});

test('Japanese: kana are converted and confirmed, and that Enter submits nothing', async () => {
  const { fields, clickOn, shows, type, press } = await formWith('anthy');
  const submitted = [];
  fields[0].on('submit', (value) => submitted.push(value));
  await type('nihongo', '|[にほんご]');
  await press('space', '|[日本語]');
  await press('Return', '日本語|[]');
  await type('ka', '日本語|[か]');
  await press('Return', '日本語か|[]');
  await type('na', '日本語か|[な]');
  clickOn(fields[1]);
  await shows('日本語かな|[]');
  await type('na', '日本語かな|[な]');
  await press('Return', '日本語かな|な[]');
  expect(submitted).toEqual([]);
});

test('with text input off, the keys are the game’s', async () => {
  await useEngine('anthy');
  const { window, events, until } = open();
  await until(() => expect(window.focused).toBe(true));
  xdotool('type', 'wasd');
  const keys = () => events.filter(({ type }) => type === 'keyDown').map(({ key }) => key);
  await until(() => expect(keys().join('')).toBe('wasd'));
  expect(window.input.text.composition).toBeUndefined();
});
