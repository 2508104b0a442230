import { expect, test } from 'vitest';
import { Action, Application } from 'inkframe';
import { folderWith } from '../support/folder-with';

test('the timeline has advanced by each dt when update is called', async () => {
  const app = new Application({ width: 32, height: 24 });
  const running = app.timeline.play(Action.wait(1000));
  const lags: number[] = [];
  let time = 0;
  app.update = (dt) => {
    time += dt;
    if (lags.push(time - running.elapsed) === 3) app.quit();
  };
  await app.run();
  expect(time).toBeGreaterThan(0);
  expect(lags).toEqual([0, 0, 0]);
});

test('saves work before run, in the save directory', () => {
  const saveDirectory = folderWith({});
  new Application({ saveDirectory }).saves.slot('a').save([1]);
  const { saves } = new Application({ saveDirectory });
  expect([saves.directory, saves.slot('a').load()]).toEqual([saveDirectory, [1]]);
});
