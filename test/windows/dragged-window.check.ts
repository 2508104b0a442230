import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { lobbyWith } from '../net/lobby/players';
import { findWindow, xdotool } from '../support/x11';
import { PROJECT, startInkframe, windowsPath } from './wine';

test('a player whose window is held by the mouse keeps its place in the room', async () => {
  const lobby = await lobbyWith({ silenceTimeout: 2 });
  const file = windowsPath(join(PROJECT, 'test/windows/programs/dragged-window.ts'));
  const game = startInkframe(['run', file], { env: { LOBBY_URL: lobby.url } });
  await game.prints('In the room');
  const id = findWindow('Dragged');
  xdotool('windowfocus', '--sync', id, 'mousemove', '--window', id, 100, 100, 'mousedown', 1);
  await game.prints('Dragging');
  await sleep(4000);
  const players = lobby.playerCount;
  xdotool('mouseup', 1, 'sleep', 0.5, 'mousemove', '--window', id, 100, 100, 'click', 3);
  const { heldFor, state } = JSON.parse(/{.*}/.exec(await game.succeeds())[0]);
  expect(heldFor).toBeGreaterThan(3000);
  expect([players, state]).toEqual([1, 'open']);
});
