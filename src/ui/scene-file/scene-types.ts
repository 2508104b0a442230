import { AnimationNode, type AnimationNodeOptions } from '../../scene/animation-node';
import { Label, type LabelOptions } from '../../scene/label';
import { LevelNode, type LevelNodeOptions } from '../../scene/level-node';
import { NineSliceNode, type NineSliceNodeOptions } from '../../scene/nine-slice-node';
import { ParticleNode, type ParticleNodeOptions } from '../../scene/particle-node';
import { PolygonNode, type PolygonNodeOptions } from '../../scene/polygon-node';
import { Scene, type SceneOptions } from '../../scene/scene';
import { SceneNode, type SceneNodeOptions } from '../../scene/scene-node';
import { SpriteNode, type SpriteNodeOptions } from '../../scene/sprite-node';
import { LINE_BREAKS, MAX_LINE_HEIGHT } from '../../text/layout/frame';
import { nodeType } from './node-type';
import {
  asset,
  boolean,
  choice,
  dictionary,
  either,
  integer,
  list,
  named,
  number,
  record,
  string,
} from './property';
import { paint, points } from './shape-values';
import { atlas, camera, icon, particles, picture } from './sprite-values';
import { color, font, layout, pair } from './values';

/** Animations are code. */
type LabelFileOptions = Omit<LabelOptions, 'animations'>;

const linkStyle = named('linkStyle', record({ color, background: color, underline: boolean }));

/** What the tags of markup may name. */
export const markupNames = {
  linkStyle,
  linkHoverStyle: linkStyle,
  rubyFont: font,
  fonts: dictionary(font),
  icons: dictionary(icon),
};

const node = nodeType<Omit<SceneNodeOptions, 'children'>>(undefined, (o) => new SceneNode(o), {
  name: string,
  x: number(),
  y: number(),
  width: number(0),
  height: number(0),
  rotation: number(),
  scale: named('scale', either('a number or [x, y]', { number: number(), array: pair })),
  anchor: named(
    'anchor',
    either('"center" or [x, y]', { string: choice(['center']), array: pair }),
  ),
  tint: color,
  opacity: number(0, 1),
  visible: boolean,
  order: number(),
  sortByY: boolean,
  ignoreCamera: boolean,
  clip: boolean,
  pickable: boolean,
  layout,
  textStyle: named('textStyle', record({ font, color })),
});

const rect = { x: number(0), y: number(0), width: number(0), height: number(0) };

const spriteLook = { flipX: boolean, flipY: boolean, usePivot: boolean };

/** The nodes of the scene graph, by class name. */
export const SCENE_TYPES = {
  SceneNode: node,
  Scene: nodeType<SceneOptions, SceneNodeOptions>(node, (o) => new Scene(o), {
    designSize: record({ width: number(1, 1e6), height: number(1, 1e6) }, ['width', 'height']),
    scaling: choice(['expand', 'letterbox']),
    background: color,
    overlay: boolean,
    worldCamera: camera,
  }),
  SpriteNode: nodeType<Omit<SpriteNodeOptions, 'animation'>, SceneNodeOptions>(
    node,
    (o) => new SpriteNode(o),
    { texture: picture, ...spriteLook },
  ),
  AnimationNode: nodeType<AnimationNodeOptions, SceneNodeOptions>(
    node,
    (o) => new AnimationNode(o),
    { atlas, playing: string, speed: number(0), ...spriteLook },
    ['atlas'],
  ),
  ParticleNode: nodeType<ParticleNodeOptions, SceneNodeOptions>(
    node,
    (o) => new ParticleNode(o),
    { particles, trail: boolean },
    ['particles'],
  ),
  LevelNode: nodeType<LevelNodeOptions, SceneNodeOptions>(node, (o) => new LevelNode(o), {
    level: asset('level'),
    layers: list(string),
    from: string,
    before: string,
    parallax: boolean,
  }),
  PolygonNode: nodeType<PolygonNodeOptions, SceneNodeOptions>(
    node,
    (o) => new PolygonNode(o),
    {
      points,
      holes: list(points),
      color: paint,
      stroke: paint,
      strokeWidth: number(0),
      join: choice(['miter', 'bevel', 'round']),
    },
    ['points'],
  ),
  NineSliceNode: nodeType<NineSliceNodeOptions, SceneNodeOptions>(
    node,
    (o) => new NineSliceNode(o),
    {
      texture: picture,
      border: either('a number or [top, right, bottom, left]', {
        number: number(0),
        array: list(number(0), 4, 4),
      }),
      borderScale: number(0),
      source: record(rect, Object.keys(rect)),
    },
    ['texture'],
  ),
  Label: nodeType<LabelFileOptions, SceneNodeOptions>(node, (o) => new Label(o), {
    text: string,
    markup: boolean,
    font,
    color,
    align: choice(['start', 'end', 'left', 'center', 'right', 'justify']),
    verticalAlign: choice(['top', 'center', 'bottom']),
    wrap: boolean,
    maxLines: integer(1),
    lineHeight: number(0, MAX_LINE_HEIGHT),
    lineBreak: choice(LINE_BREAKS),
    balanceLines: boolean,
    hyphenation: asset('hyphenator'),
    trimPunctuation: boolean,
    skipInk: boolean,
    ...markupNames,
  }),
};
