import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import type { Graphics } from '../../src/graphics/graphics';
import { Scene, SceneNode, SpriteNode } from '../../src/scene';

/** Draws with the atlases of the sample. */
const withAtlases = (draw) => (g: Graphics) => {
  const assets = new AssetManager({ directory: 'samples/assets/atlas', graphics: g });
  assets.loadManifestSync('assets.json');
  draw(g, assets.get(AssetKey.atlas('keeper')), assets.get(AssetKey.atlas('props')));
  assets.unloadAll();
};

export const SPRITES: Record<string, (g: Graphics) => void> = {
  flips: withAtlases((g, keeper, props) => {
    g.rect(0, 0, 160, 96, { color: '#567' });
    for (let i = 0; i < 4; i++) {
      const flips = { flipX: i % 2 === 1, flipY: i > 1 };
      g.sprite(keeper.frames[i], i * 40 + 0.5, 4.5, { ...flips, scale: 2 });
      g.sprite(props.frame('fence'), i * 40 + 20, 74, { ...flips, origin: 'pivot' });
    }
  }),
  'nine-slice': withAtlases((g, _, props) => {
    g.nineSlice(props.frame('panel'), 6.5, 6.5, 60, 30);
    g.nineSlice(props.frame('panel'), 72, 6, 80, 84, { scale: 3 });
    g.nineSlice(props.frame('fence'), 6, 50, 60, 28, { border: [4, 9, 2, 8], scale: 2 });
  }),
  'scene-camera': withAtlases((g, keeper, props) => {
    const stand = (texture, x, y) => new SpriteNode({ texture, x, y, usePivot: true });
    const children = [
      stand(keeper.frames[0], -14, 20),
      stand(props.frame('tree'), 0, 16),
      stand(keeper.frames[0], 12, 10),
    ];
    const coin = new SpriteNode({ texture: props.frame('coin'), x: 4, y: 4, ignoreCamera: true });
    new Scene({
      background: '#567',
      worldCamera: { zoom: 2 },
      children: [new SceneNode({ sortByY: true, children }), coin],
    }).draw(g);
  }),
  'crossed-polygons': (g) => {
    g.polygon([42, 10, 64, 82, 4, 37, 80, 37, 20, 82], { color: '#ffd700c0' });
    g.polygon([92, 14, 152, 82, 152, 14, 92, 82], { color: 'teal', stroke: 'white' });
  },
};
