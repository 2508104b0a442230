// Plays Lamplighter's recorded voyage, and saves a picture of its last frame.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { testGame } from 'inkframe/testing';
import { Lamplighter } from '../../../samples/lamplighter/game';

void (async () => {
  const game = await testGame(() => new Lamplighter(), { draw: false });
  await game.replay(join(__dirname, '../../samples/lamplighter/voyage.jsonl'));
  game.screenshot().save('results.png');
  const { data } = JSON.parse(readFileSync(game.app.saves.slot('profile').path, 'utf8'));
  await game.close();
  console.log(JSON.stringify(data));
})();
