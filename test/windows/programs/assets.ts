// Loads the files of its working directory through the asset manager.
import { Application, AssetKey, Font } from 'inkframe';

let workers = 0;
process.on('worker', () => workers++);

class Loader extends Application {
  override async onStartup() {
    const { assets } = this;
    const sounds = ['wav', 'ogg', 'flac', 'mp3'].map((type) =>
      assets.load(AssetKey.sound(`tone.${type}`)),
    );
    const pictures = ['png', 'jpg', 'webp'].map((type) =>
      assets.load(AssetKey.image(`été/red.${type}`)),
    );
    const model = assets.load(AssetKey.model('wedge.obj'));
    const result = {
      durations: (await Promise.all(sounds)).map(({ duration }) => duration),
      reds: (await Promise.all(pictures)).map((image) => [...image.data.subarray(0, 3)]),
      corner: (await model).bounds.max,
      widths: ['inter.woff2', 'inter.woff'].map(
        (file) => Font.fromFile(file, { size: 40 }).measure('Waffle, AVATAR').width,
      ),
      workers,
    };
    console.log(JSON.stringify(result));
    this.quit();
  }
}

void new Loader({ assetDirectory: '.', width: 64, height: 64 }).run();
