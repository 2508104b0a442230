import { EPSILON, type Frame } from './frame';
import type { Layout } from './layout';

/** The first line of each page. A page has as many lines as fit the frame's height, and at least one. */
export function findPages({ lines }: Layout, frame: Frame, forced: readonly number[]): number[] {
  const firstLines = [0];
  for (let line = 1, next = 0; line < lines.count; line++) {
    // The empty line after a text's last line feed is no reason for another page.
    if (line === lines.count - 1 && lines.starts[line] === lines.ends[line]) break;
    while (next < forced.length && forced[next] < lines.starts[line]) next++;
    const height = lines.bottoms[line] - lines.tops[firstLines[firstLines.length - 1]];
    if (forced[next] === lines.starts[line] || height > frame.height + EPSILON)
      firstLines.push(line);
  }
  return firstLines;
}
