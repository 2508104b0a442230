import type { InkframeError } from './errors';
import { loadError } from './files';
import { describeValue } from './validate';

const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/**
 * Throws at the first flaw of a JSON text. `JSON.parse` gives no dependable position, has no limit
 * on depth, and drops the first of two equal keys in silence.
 */
export function checkJsonSyntax(what: string, text: string, maxDepth: number): void {
  let at = 0;

  function flaw(reason: string, code?: 'limit-exceeded'): InkframeError {
    let line = 1;
    let start = 0;
    for (let end; (end = text.indexOf('\n', start)) >= 0 && end < at; start = end + 1) line++;
    return loadError(what, `line ${line}, column ${at - start + 1}: ${reason}`, code);
  }

  function unexpected(expected: string): InkframeError {
    if (at >= text.length) return flaw(`expected ${expected}, but the text is cut short.`);
    if (/^\/[/*]|^#/.test(text.slice(at, at + 2))) return flaw('JSON has no comments. Remove it.');
    if (/['‘“”]/.test(text[at])) return flaw('strings need straight double quotes (").');
    const point = text.codePointAt(at) ?? 0;
    const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
    const found = point > 32 && point < 127 ? describeValue(text[at]) : code;
    return flaw(`expected ${expected}, but found ${found}.`);
  }

  function peek(): string | undefined {
    let c = text[at];
    while (c === ' ' || c === '\n' || c === '\t' || c === '\r') c = text[++at];
    return c;
  }

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function string(): void {
    for (at++; text[at] !== '"';) {
      if (at >= text.length || text[at] === '\n') throw flaw('a string lacks its closing quote.');
      if (text[at] < ' ') throw flaw('a string holds a control character. Escape it, as in \\t.');
      if (text[at] !== '\\') at++;
      else if (!take(ESCAPE))
        throw flaw('a backslash starts no escape. Write \\\\, or / in a path.');
    }
    at++;
  }

  function key(seen: Set<string>): void {
    if (peek() !== '"') throw unexpected('a key in double quotes');
    const start = at;
    string();
    const quoted = text.slice(start, at);
    const name = quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
    if (seen.has(name)) {
      at = start;
      throw flaw(`the key ${describeValue(name)} appears twice. Rename or remove one.`);
    }
    seen.add(name);
    if (peek() !== ':') throw unexpected('":"');
    at++;
  }

  function members(close: string, depth: number): void {
    if (depth > maxDepth) throw flaw(`it nests past the limit of ${maxDepth}.`, 'limit-exceeded');
    const seen = close === '}' ? new Set<string>() : undefined;
    at++;
    while (peek() !== close) {
      if (seen) key(seen);
      value(depth);
      if (peek() === close) break;
      if (text[at] !== ',') throw unexpected(`"," or "${close}"`);
      const comma = at++;
      if (peek() !== close) continue;
      at = comma;
      throw flaw(`JSON allows no comma before "${close}". Remove it.`);
    }
    at++;
  }

  function value(depth: number): void {
    const first = peek();
    if (first === '{') members('}', depth + 1);
    else if (first === '[') members(']', depth + 1);
    else if (first === '"') string();
    else if (!take(LITERAL)) throw unexpected('a value');
  }

  if (peek() === undefined) throw loadError(what, 'it is empty. Replace it with a whole copy.');
  value(0);
  if (peek() !== undefined) throw unexpected('the end of the text');
}
