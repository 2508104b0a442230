// Plays the music of its working directory to the end.
import { Application, Music } from 'inkframe';

class Player extends Application {
  override async onStartup() {
    const { audio } = this;
    audio.latency = 0.5;
    await audio.play(await Music.load('tone.flac')).finished;
    await new Promise((resolve) => setTimeout(resolve, 1000 * audio.latency));
    console.log(JSON.stringify({ available: audio.available }));
    this.quit();
  }
}

void new Player({ width: 64, height: 64 }).run();
