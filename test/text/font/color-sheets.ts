// The sheets of colour glyphs that Chromium and Inkframe both draw.
import { fileURLToPath } from 'node:url';
import { SAMPLER_TEXT } from './colr-builder';

export const [SIZE, CELL, BASELINE, COLUMNS, BACKDROP] = [32, 44, 32, 20, '#808080'];

const SEQUENCES = '👨‍👩‍👧 👩🏽‍🚀 👍🏿 🏳️‍🌈 🏴‍☠️ ❤️‍🔥 🐻‍❄️ 🧙‍♀️ 😶‍🌫️ 🐦‍⬛ 🇯🇵 🇧🇷 🇰🇪 🇨🇦 🏴󠁧󠁢󠁷󠁬󠁳󠁿 1️⃣ ❤️ ☀️ ⚔️ 🗝️'.split(' ');
/** Blocks that Unicode filled long ago, so that every Node picks the same emoji from them. */
const BLOCKS = [
  [0x1f300, 0x1f5ff],
  [0x1f600, 0x1f64f],
  [0x1f680, 0x1f6c5],
  [0x1f910, 0x1f9ff],
];
// No part of the package has 👪.
const singles = BLOCKS.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
).filter((character) => /(?!\p{Emoji_Component}|👪)\p{Emoji_Presentation}/u.test(character));

/** The texts of each sheet's cells. The emoji are evenly spaced through the blocks, not picked. */
export const SHEETS = {
  emoji: [
    ...SEQUENCES,
    ...Array.from({ length: 180 }, (_, i) => singles[Math.floor((i * singles.length) / 180)]),
  ],
  paints: SAMPLER_TEXT,
};

/** The top left corner of a cell. */
export const cellAt = (index: number) => [
  (index % COLUMNS) * CELL,
  Math.floor(index / COLUMNS) * CELL,
];

export const recordingOf = (sheet: string) =>
  fileURLToPath(new URL(`chromium/${sheet}.png`, import.meta.url));
