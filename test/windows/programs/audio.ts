// Plays the music of its working directory to the end, all within one stall of the main thread.
import { Application, Music } from 'inkframe';

class Player extends Application {
  override async onStartup() {
    const { audio } = this;
    audio.latency = 0.5;
    const voice = audio.play(await Music.load('tone.flac'));
    while (!voice.ended) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    await voice.finished;
    console.log(JSON.stringify({ available: audio.available }));
    this.quit();
  }
}

void new Player({ width: 64, height: 64 }).run();
