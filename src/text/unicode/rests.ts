const ENDS_SENTENCE = /[\p{Sentence_Terminal}…‥]/u;
const ENDS_CLAUSE = /[\p{Terminal_Punctuation}—―]/u;
/**
 * What may stand between a sentence's last mark and the rest after it. Some quotes open in one
 * language and close in another, and are taken to open where a word follows.
 */
const CLOSES = /[\p{Pe}\p{Pf}]|["'“‘](?![\p{L}\p{N}])/uy;
const MAX_CLOSERS = 4;

function closesAt(text: string, offset: number): boolean {
  CLOSES.lastIndex = offset;
  return CLOSES.test(text);
}

/**
 * How long a reader rests before the character at `offset`: 1 after a sentence, a half after a
 * clause, and otherwise 0. A run of marks and closing brackets has one rest, at its end.
 */
export function restBefore(text: string, offset: number): number {
  const next = text[offset];
  if (ENDS_SENTENCE.test(next) || ENDS_CLAUSE.test(next) || closesAt(text, offset)) return 0;
  let at = offset - 1;
  while (at > 0 && offset - at <= MAX_CLOSERS && closesAt(text, at)) at--;
  const mark = text[at] ?? '';
  // An ASCII mark with no space after it is part of something, such as 3.14 or 10:30.
  if (mark < '\x80' && next < '\u3000' && next.trim() !== '') return 0;
  return ENDS_SENTENCE.test(mark) ? 1 : ENDS_CLAUSE.test(mark) ? 0.5 : 0;
}
