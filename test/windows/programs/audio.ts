// Plays the music of its working directory to the end.
import { Audio, Music } from 'inkframe';

void (async () => {
  const audio = new Audio();
  audio.latency = 0.5;
  await audio.play(await Music.load('tone.flac')).finished;
  await new Promise((resolve) => setTimeout(resolve, 1000 * audio.latency));
  console.log(JSON.stringify({ available: audio.available }));
  await audio.close();
})();
