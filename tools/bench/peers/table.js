const { GLES_LIMIT } = require('./scenes');

const COLUMNS = Object.entries({
  Scene: 15,
  Mode: 7,
  On: 5,
  'Ours, ms': 9,
  p99: 8,
  Peer: 8,
  'Its ms': 8,
  'Its p99': 8,
  Ratio: 6,
  Early: 6,
  Target: 17,
  Result: 7,
  Picture: 0,
});

/**
 * @param {string[]} cells
 * @returns {string}
 */
function line(cells) {
  return cells
    .map((cell, index) => cell.padEnd(COLUMNS[index][1]))
    .join(' ')
    .trimEnd();
}

const HEADING = line(COLUMNS.map(([title]) => title));

/**
 * @param {import('./compare').Result} result
 * @returns {string}
 */
function row({
  scene,
  mode,
  context,
  inkframe,
  peer,
  ratio,
  target,
  timesGl,
  met,
  steady,
  picture,
}) {
  const goal = timesGl ? `${timesGl.toFixed(2)} × gl ≤ ${GLES_LIMIT}` : target && `≥ ${target}`;
  return line([
    scene,
    mode,
    context ?? '',
    inkframe.median.toFixed(3),
    inkframe.p99.toFixed(3),
    peer.name,
    peer.median.toFixed(3),
    peer.p99.toFixed(3),
    ratio.toFixed(2),
    (peer.early / inkframe.early).toFixed(2),
    goal || '',
    met === undefined ? '' : !met ? 'MISSED' : steady === false ? 'P99' : 'met',
    picture ?? '',
  ]);
}

module.exports = { HEADING, row };
