/** Control characters but for tabs and line ends, and the marks that reorder the rest of a line. */
const UNSAFE = /[^\P{Cc}\t\n\r]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069]/gu;

/** Writes what a terminal would obey as an escape such as `\u001b`, so that it stays text. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
