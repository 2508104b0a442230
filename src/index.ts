export * from './text';
export { Application } from './app/application';
export type { Hooks as ApplicationHooks } from './app/hooks';
export type { RunState } from './app/lifecycle';
export type { Metadata, MetadataOptions } from './app/metadata';
export { type Display, type DisplayMode, getDisplays } from '../platform/sdl/displays';
export type { RawEvent } from '../platform/sdl/window-events';
export { GameWindow } from './app/game-window';
export type { ApplicationOptions, WindowOptions } from './app/options';
export { GL, type GlKind } from '../platform/gl/gl';
export type { GlCalls } from '../platform/gl/calls';
export type { RawGl } from './gpu/raw/raw-gl';
export { installBrowserGlobals } from './webgl/browser-globals';
export type { WebGl2Calls, WebGlCalls } from './webgl/calls';
export type { WindowCanvas } from './webgl/canvas';
export type {
  WebGl2Context,
  WebGl2Members,
  WebGlContext,
  WebGlImage,
  WebGlMembers,
} from './webgl/context-types';
export { CubeMap } from './gpu/cube-map';
export type { GpuFeature } from './gpu/features';
export type { TextureData, TextureFormat } from './gpu/texture-format';
export { IndexBuffer, VertexBuffer } from './gpu/buffers';
export type { IndexData, Primitive } from './gpu/indices';
export { Mesh, type MeshOptions } from './gpu/mesh';
export { RenderTarget, type RenderTargetOptions } from './gpu/render-target';
export type { GpuResource } from './gpu/resource';
export { Shader } from './gpu/shader';
export type { ShaderSources } from './gpu/shader-source';
export { Texture, type TextureFilter, type TextureOptions, type TextureWrap } from './gpu/texture';
export type { UniformValue } from './gpu/uniform';
export { VertexArray, type VertexArrayOptions } from './gpu/vertex-array';
export type { AttributeType, VertexAttribute, VertexData, VertexLayout } from './gpu/vertex-layout';
export { attachTextRenderer } from './graphics/text/attach-text-renderer';
export type { BlendMode } from './graphics/batch/blend-mode';
export type { DrawToOptions } from './graphics/draw-state';
export type { DrawMeshOptions } from './graphics/batch/mesh-drawer';
export { type FrameStats, Graphics } from './graphics/graphics';
export {
  IndexedImage,
  type IndexedBlitOptions,
  type IndexedImageOptions,
} from './image/indexed-image';
export { Palette } from './image/palette';
export type { AtlasAssetOptions } from './assets/loaders/atlas';
export type { AtlasSlice } from './atlas/slices';
export { type AtlasAnimationOptions, SpriteAtlas } from './atlas/sprite-atlas';
export { AtlasFrame } from './graphics/sprites/atlas-frame';
export type { FrameSource } from './graphics/sprites/frame-source';
export { IndexedTexture } from './graphics/sprites/indexed-texture';
export type { GridGaps } from './graphics/sprites/frame-grid';
export type { RectOptions } from './graphics/rect';
export type { NineSliceOptions } from './graphics/sprites/nine-slice';
export { Gradient, type GradientStop } from './graphics/shapes/gradient';
export type {
  ArcOptions,
  CornerRadius,
  JoinOptions,
  LineCap,
  LineJoin,
  LineOptions,
  Paint,
  PointOptions,
  Points,
  PolygonOptions,
  PolylineOptions,
  ShapeOptions,
} from './graphics/shapes/options';
export type { SpriteOptions } from './graphics/sprites/sprite';
export { SpriteAnimation, type SpriteAnimationOptions } from './graphics/sprites/sprite-animation';
export {
  type SpriteFrame,
  SpriteSheet,
  type SpriteSheetOptions,
} from './graphics/sprites/sprite-sheet';
export type { DrawTileMapOptions } from './graphics/tiles/draw-tile-map';
export { TileMap, type TileMapOptions } from './graphics/tiles/tile-map';
export type { DrawLevelOptions } from './graphics/tiles/level-drawer';
export * from './levels';
export { Tileset, type TilesetOptions } from './graphics/tiles/tileset';
export type {
  ParticleArea,
  ParticleOptions,
  ParticleRange,
  ParticleSettings,
} from './graphics/particles/particle-options';
export { ParticleSystem } from './graphics/particles/particle-system';
export {
  Camera2D,
  type Camera2DOptions,
  type CameraScaling,
  type FollowOptions,
} from './graphics/camera-2d';
export { Random } from './core/random';
export * from './input';
export { Action, type TweenOptions } from './timeline/action';
export { ActionTimeline } from './timeline/action-timeline';
export { cubicBezier } from './timeline/cubic-bezier';
export {
  type Easing,
  type EasingFunction,
  easingFunction,
  type EasingName,
  type Family as EasingFamily,
} from './timeline/easing';
export type { ActionOutcome, RunningAction } from './timeline/running-action';
export type { Timing } from './timeline/timing';
export type { TweenValue, TweenValues } from './timeline/tween';
export type { SaveOptions } from './saves/save-format';
export type { SaveSlot } from './saves/save-slot';
export { Saves } from './saves/saves';
export { Audio } from './audio/audio';
export type { Bus, DuckOptions } from './audio/bus';
export type { AudioListener } from './audio/listener';
export { Music } from './audio/music';
export type { PlayOptions } from './audio/play-options';
export { Sound } from './audio/sound';
export type { Voice } from './audio/voice';
export { AssetKey } from './assets/asset-key';
export { AssetManager, type AssetManagerOptions } from './assets/asset-manager';
export type { LoadContext } from './assets/load-context';
export type { AssetLoader, AssetSource } from './assets/loader';
export type { Loading, Work } from './assets/loading';
export type { FontAssetOptions } from './assets/loaders/font-options';
export type { LevelAssetOptions } from './assets/loaders/level';
export type { ModelAssetOptions } from './assets/loaders/model';
export type { ShaderAssetOptions } from './assets/loaders/shader';
export type {
  SceneNodeType,
  ScenePropertyKind,
  ValueOf as ScenePropertyValue,
  Values as ScenePropertyValues,
} from './ui/scene-file/custom-type';
export { SceneFile } from './ui/scene-file/scene-file';
export type { JsonReader } from './core/json';
export type {
  ObjBounds,
  ObjColor,
  ObjMap,
  ObjMapName,
  ObjMaterial,
  ObjModelData,
  ObjPart,
  ObjVector,
} from './scene3d/obj/model-data';
export { ObjModel } from './scene3d/obj/obj-model';
export * from './scene3d';
export * from './scene';
export { Button, type ButtonOptions } from './ui/widgets/button';
export { Checkbox, type CheckboxOptions } from './ui/widgets/checkbox';
export { Debug } from './ui/debug/debug';
export { Dropdown, type DropdownOptions } from './ui/widgets/dropdown';
export { type ListItems, ListView, type ListViewOptions } from './ui/widgets/list-view';
export type { WidgetState } from './ui/look';
export { Panel, type PanelOptions } from './ui/widgets/panel';
export { ProgressBar, type ProgressBarOptions } from './ui/widgets/progress-bar';
export type { Pressable } from './ui/widgets/pressable';
export { Slider, type SliderOptions } from './ui/widgets/slider';
export type { NavigationDirection } from './ui/input/spatial-navigation';
export { TextField, type TextFieldEvents, type TextFieldOptions } from './ui/text-field/text-field';
export {
  type ColorName as ThemeColorName,
  type SizeName as ThemeSizeName,
  Theme,
  type ThemeOptions,
} from './ui/theme';
export { Dialog, type DialogOptions } from './ui/top-layer/dialog';
export { Toast, type ToastOptions } from './ui/top-layer/toast';
export { Tooltip, type TooltipOptions } from './ui/top-layer/tooltip';
export { ContextMenu, type ContextMenuOptions, type MenuChoice } from './ui/top-layer/context-menu';
export { DragSource, type DragSourceOptions, type Drag } from './ui/drag/drag-source';
export { DropTarget, type DropTargetOptions, type Drop } from './ui/drag/drop-target';
export { Tabs, type TabsOptions } from './ui/widgets/tabs';
export { RadioGroup, type RadioGroupOptions } from './ui/widgets/radio-group';
export {
  GridView,
  type GridViewOptions,
  type GridItem,
  type GridItems,
} from './ui/widgets/grid-view';
export { TextLog, type TextLogOptions } from './ui/widgets/text-log';
export {
  KeyBindingRow,
  type KeyBindingRowOptions,
  type Rebindable,
} from './ui/widgets/key-binding-row';
export type { Attachment } from './ui/attachment';
export type { Skin, SkinPart, SkinPartName } from './ui/skin';
export type { ThemeSound, ThemeSounds } from './ui/sounds';
export { UiScene, type UiSceneOptions } from './ui/ui-scene';
export { Widget, type WidgetEvents, type WidgetOptions, type WidgetPointer } from './ui/widget';
