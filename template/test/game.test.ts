import { testGame, type TestGame } from 'inkframe/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Game } from '../src/game';

let game: TestGame<Game>;

beforeEach(async () => {
  game = await testGame(() => new Game());
});

afterEach(() => game.close());

test('a star that lands in the basket scores', async () => {
  await game.step(120); // two seconds
  expect(game.app).toMatchObject({ score: 1, lives: 3 });
});

test('a star that is missed costs a life', async () => {
  game.hold('left');
  await game.step(120);
  expect(game.app).toMatchObject({ score: 0, lives: 2 });
});

test('Space starts again after the last life', async () => {
  game.app.lives = 0;
  game.press('space');
  await game.step();
  expect(game.app.lives).toBe(3);
});
