import { expect, test } from 'vitest';
import { xdotool } from '../support/x11';
import { run, startScreen, startWindowManager, useSession } from './session';
import { open, openForm } from './windows';

// X key codes, which name places whatever the layout.
const [CTRL, SHIFT, ALT_GR, NUM_LOCK] = [37, 50, 108, 77];
const [Q, A, Z, C, V, M, ONE, END] = [24, 38, 52, 54, 55, 58, 10, 115];
const [KEYPAD_7, KEYPAD_1] = [79, 87];

useSession(async () => {
  await startScreen();
  await startWindowManager();
  // The layout goes to the keyboard that was used last, which must be xdotool's.
  xdotool('key', 'shift');
});

const press = (...chords: number[][]) => xdotool('key', ...chords.map((keys) => keys.join('+')));

test.each([
  ['ru', 'фс'],
  ['gr', 'αψ'],
  ['il', 'שב'],
  ['ara', 'شؤ'],
  ['th', 'ฟแ'],
])('with only the layout %s, shortcuts work and type nothing', async (layout, text) => {
  run('setxkbmap', layout);
  const { window, fields, until } = await openForm();
  press([A], [C]);
  await until(() => expect(fields[0].value).toBe(text));
  press([CTRL, A], [CTRL, C], [CTRL, ONE], [END], [CTRL, V], [CTRL, V], [CTRL, Z], [A]);
  await until(() => expect(fields[0].value).toBe(text + text + text[0]));
  expect(window.input.clipboard).toBe(text);
});

test('a Russian layout has the Latin letters too', async () => {
  run('setxkbmap', 'ru');
  const { window, until } = open();
  await until(() => expect(window.focused).toBe(true));
  const held = () => ['m', 'ь', 'KeyM'].map((key) => window.keyboard.isDown(key));
  xdotool('keydown', M);
  await until(() => expect(held()).toEqual([true, true, true]));
  xdotool('keyup', M);
  await until(() => expect(held()).toEqual([false, false, false]));
});

test('AltGr types', async () => {
  run('setxkbmap', 'de');
  const { fields, until } = await openForm();
  press([ALT_GR, Q], [Q]);
  await until(() => expect(fields[0].value).toBe('@q'));
});

test('the keypad moves the caret with Num Lock off, and types with it on', async () => {
  run('setxkbmap', 'us');
  const { fields, until } = await openForm();
  const [field] = fields;
  press([A], [KEYPAD_7], [C], [SHIFT, KEYPAD_1]);
  await until(() =>
    expect([field.value, field.selectionStart, field.selectionEnd]).toEqual(['ca', 1, 2]),
  );
  press([NUM_LOCK], [KEYPAD_7], [NUM_LOCK], [KEYPAD_7], [Q]);
  await until(() => expect(field.value).toBe('qc7'));
});
