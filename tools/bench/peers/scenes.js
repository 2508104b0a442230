/**
 * @typedef {object} Scene
 * @property {string} name
 * @property {'love' | 'pango' | 'sdl-ttf'} peer
 * @property {number} [target] The least that the peer's time ÷ ours may be. For a scene in a
 *   window, that is engine-only on desktop OpenGL.
 * @property {import('./passages').Language} [language] Default: English.
 * @property {number} [inkDifference] How far the two pictures may differ in ink. Default: 0.15.
 */

/** @type {Scene[]} */
const SCENES = [
  { name: 'paragraph', peer: 'love', target: 2 },
  { name: 'labels', peer: 'love', target: 2 },
  { name: 'short-labels', peer: 'love', target: 2 },
  { name: 'sprites', peer: 'love', target: 4 },
  { name: 'sprite-batch', peer: 'love' },
  { name: 'circles', peer: 'love', target: 1.5 },
  { name: 'rounded-rects', peer: 'love', target: 1.5 },
  // LÖVE's smooth lines are about half a pixel wider than they are asked to be.
  { name: 'lines', peer: 'love', target: 1.5, inkDifference: 0.25 },
  { name: 'particles', peer: 'love', target: 3 },
  { name: 'tiles', peer: 'love', target: 1.5 },
  { name: 'mixed', peer: 'love', target: 1.5 },
  { name: 'retained', peer: 'love', target: 1 },
  { name: 'heap', peer: 'love', target: 1.5 },
  { name: 'layout-warm', peer: 'pango', target: 5 },
  { name: 'layout-cold', peer: 'pango', target: 1.2 },
  { name: 'layout-arabic', peer: 'pango', target: 1.5, language: 'arabic' },
  { name: 'layout-chinese', peer: 'pango', target: 1.5, language: 'chinese' },
  { name: 'image', peer: 'sdl-ttf', target: 3 },
];

/** The target of every scene with real drawing. */
const DRAWN_TARGET = 0.9;
/** The most that our time on OpenGL ES ÷ our time on desktop OpenGL may be. */
const GLES_LIMIT = 1.3;

module.exports = { DRAWN_TARGET, GLES_LIMIT, SCENES };
