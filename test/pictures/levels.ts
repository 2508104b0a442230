import type { Graphics } from '../../src/graphics/graphics';
import {
  DIAGONAL,
  FLIP_X,
  FLIP_Y,
  layer,
  ldtk,
  ldtkEntity,
  ldtkLayer,
  ldtkLevel,
  ldtkTile,
  load,
  tag,
  tileset,
  tmx,
} from '../levels/fixtures';
import { warningsOf } from '../support/warnings';

const shown = (text: string, scale: number) => (g: Graphics) => {
  g.scale(scale);
  g.level(load(text), 0, 0);
};

const row = { width: 8, height: 1 };
const FLAGS = [0, FLIP_X, FLIP_Y, FLIP_X + FLIP_Y].flatMap((flips) => [flips, flips + DIAGONAL]);
const MODES = [
  'Stretch',
  'FitInside',
  'Cover',
  'Repeat',
  'FullSizeCropped',
  'FullSizeUncropped',
  'NineSlice',
];
const room = { pxWid: 80, pxHei: 48 };

export const LEVELS: Record<string, (g: Graphics) => void> = {
  flips: shown(
    tmx(
      row,
      tileset(),
      layer(
        row,
        FLAGS.map((flags) => flags + 1),
      ),
    ),
    2,
  ),
  'tiles-fitted-to-cells': shown(
    tmx(
      { width: 2, height: 1, tilewidth: 32, tileheight: 16 },
      tileset({ tilerendersize: 'grid' }),
      tileset({ firstgid: 5, tilerendersize: 'grid', fillmode: 'preserve-aspect-fit' }),
      layer({ width: 2, height: 1 }, [1, 8]),
    ),
    2,
  ),
  text: shown(
    tmx(
      {},
      tag(
        'objectgroup',
        { tintcolor: '#ffff00' },
        tag(
          'object',
          { x: 8, y: 8, width: 144, height: 80 },
          tag(
            'text',
            { wrap: 1, color: '#ffffff', halign: 'center', valign: 'center', underline: 1 },
            'A [sign] that wraps in its box',
          ),
        ),
      ),
    ),
    1,
  ),
  placeholder: (g) => {
    const missing = tileset({}, tag('image', { source: 'gone.png', width: 32, height: 8 }));
    warningsOf(() => shown(tmx({}, missing, layer({}, [1, 2, 2, 1])), 4)(g));
  },
  'ldtk-layers': shown(
    ldtk([
      ldtkLevel(
        'A',
        [
          ldtkLayer('AutoLayer', 'Auto', {
            autoLayerTiles: [
              ldtkTile(32, 8, 0),
              ldtkTile(35, 11, 3, { f: 1 }),
              ldtkTile(40, 16, 1, { f: 2 }),
              ldtkTile(56, 8, 2, { a: 0.5 }),
            ],
          }),
          ldtkLayer('IntGrid', 'Walls', {
            intGridCsv: [1, 1, 0, 2, 0, 1],
            __pxTotalOffsetX: 4,
            __pxTotalOffsetY: 4,
          }),
        ],
        {
          ...room,
          bgRelPath: 'tiles.png',
          __bgPos: { topLeftPx: [8, 30], scale: [4, 2], cropRect: [8, 0, 16, 8] },
        },
      ),
    ]),
    2,
  ),
  'ldtk-entities': shown(
    ldtk(
      [
        ldtkLevel(
          'A',
          [
            ldtkLayer('Entities', 'Things', {
              entityInstances: MODES.map((_, at) =>
                ldtkEntity(`${at}`, 10 + (at % 4) * 20, 22 + (at >> 2) * 22, {
                  defUid: at,
                  width: 16,
                  height: at === 4 || at === 5 ? 4 : 20,
                  ...(at === 2 && { width: 8, height: 16 }),
                  __tile: { tilesetUid: 1, x: 8, y: 0, w: 8, h: 8 },
                }),
              ),
            }),
          ],
          room,
        ),
      ],
      {},
      {
        entities: MODES.map((tileRenderMode, uid) => ({
          uid,
          tileRenderMode,
          nineSliceBorders: [2, 2, 2, 2],
        })),
      },
    ),
    2,
  ),
};
