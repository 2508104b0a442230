import { type Rgba, toRgba } from '../../core/color';
import type { ErrorCode, InkframeError } from '../../core/errors';
import { loadError } from '../../core/files';
import { JsonReader, parseJson } from '../../core/json';
import { describeValue, isRecord } from '../../core/validate';
import { MAX_PIXELS } from '../limits';
import { ELEMENT, xmlAsJson, type XmlPlace } from './xml';

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

export function isXml(text: string): boolean {
  return /^\s*</.test(text);
}

/**
 * An element of one of Tiled's XML files, or an object of one of its JSON files. What is not asked
 * for is passed over. An error gives the line of the element, or the path to the object.
 */
export class TiledNode {
  private constructor(
    readonly file: string,
    readonly data: Readonly<Record<string, unknown>>,
    private readonly path: string,
  ) {}

  static parse(file: string, text: string): TiledNode {
    const what = `file "${file}"`;
    return TiledNode.of(file, isXml(text) ? xmlAsJson(what, text) : parseJson(what, text));
  }

  static of(file: string, value: unknown): TiledNode {
    new JsonReader(`file "${file}"`, value).object();
    return new TiledNode(file, value as Record<string, unknown>, '');
  }

  /** An error about the node, or about one of its members. `reason` follows the name of either. */
  error(reason: string, code: ErrorCode = 'bad-data', key?: string): InkframeError {
    const element = (this.data as { [ELEMENT]?: XmlPlace })[ELEMENT];
    const place = element
      ? `line ${element.line()}: ${key ? `${key} of ` : ''}<${element.name}>`
      : this.pathTo(key) || 'the top level';
    return loadError(`file "${this.file}"`, `${place} ${reason}`, code);
  }

  /** Refuses a file of another kind, such as a tileset in place of a map. */
  expect(type: 'map' | 'tileset' | 'template'): this {
    const found = this.string('type', type);
    if (found === type) return this;
    throw this.error(`is not a ${type} of Tiled's: its type is ${describeValue(found)}.`);
  }

  has(key: string): boolean {
    return this.data[key] !== undefined && this.data[key] !== null;
  }

  string(key: string, fallback?: string): string {
    const value = this.data[key] ?? fallback;
    if (typeof value === 'string') return value;
    throw this.mismatch(key, 'a string');
  }

  number(key: string, fallback?: number, min = -MAX_PIXELS, max = MAX_PIXELS): number {
    const value = this.numeric(key, fallback);
    if (Number.isFinite(value) && value >= min && value <= max) return value;
    throw this.mismatch(key, Number.isFinite(value) ? `from ${min} to ${max}` : 'a number');
  }

  integer(key: string, fallback?: number, min = -MAX_PIXELS, max = MAX_PIXELS): number {
    const value = this.numeric(key, fallback);
    if (!Number.isInteger(value)) throw this.mismatch(key, 'a whole number');
    if (value <= max) return this.number(key, fallback, min, max);
    throw this.error(`is ${value}, past the limit of ${max}.`, 'limit-exceeded', key);
  }

  boolean(key: string, fallback: boolean): boolean {
    const value = String(this.data[key] ?? fallback).toLowerCase();
    if (/^(0|1|true|false)$/.test(value)) return value === '1' || value === 'true';
    throw this.mismatch(key, 'true or false');
  }

  choice<const T extends string>(key: string, choices: readonly T[], fallback?: T): T {
    const value = (this.string(key, fallback) || fallback) as T;
    if (choices.includes(value)) return value;
    throw this.mismatch(key, `one of ${choices.join(', ')}`);
  }

  /** A colour as CSS writes it. Tiled puts the alpha first, and may leave out the `#`. */
  css(key: string): string | undefined {
    const text = this.string(key, '').trim();
    if (text === '') return undefined;
    const [, alpha = '', rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text) ?? [];
    if (!rgb) throw this.mismatch(key, 'a colour such as "#ff8800"');
    return `#${rgb}${alpha}`.toLowerCase();
  }

  color(key: string): Rgba | undefined {
    const css = this.css(key);
    if (css === undefined) return undefined;
    const [red, green, blue] = toRgba(css.slice(0, 7));
    return [red, green, blue, parseInt(css.slice(7) || 'ff', 16) / 255];
  }

  /** Tiled has called this `type`, then `class`, and then either, by the kind of node. */
  className(): string {
    return this.string('class', '') || this.string('type', '');
  }

  child(key: string): TiledNode | undefined {
    return this.has(key) ? this.wrap(this.data[key], key) : undefined;
  }

  children(key: string): TiledNode[] {
    const items = this.data[key] ?? [];
    if (!Array.isArray(items)) throw this.mismatch(key, 'an array');
    return items.map((item, index) => this.wrap(item, `${key}[${index}]`));
  }

  /** A node of other data, whose errors point at a member of this one. */
  wrap(value: unknown, key: string): TiledNode {
    if (isRecord(value)) return new TiledNode(this.file, value, this.pathTo(key));
    throw this.error(`must be an object, but it is ${describeValue(value)}.`, 'bad-data', key);
  }

  private numeric(key: string, fallback: number | undefined): number {
    const value = this.data[key] ?? fallback;
    if (typeof value === 'string') return DECIMAL.test(value) ? Number(value) : NaN;
    return typeof value === 'number' ? value : NaN;
  }

  private pathTo(key: string | undefined): string {
    return [this.path, key].filter(Boolean).join('.');
  }

  private mismatch(key: string, expected: string): InkframeError {
    const found = this.has(key) ? describeValue(this.data[key]) : 'missing';
    return this.error(`must be ${expected}, but it is ${found}.`, 'bad-data', key);
  }
}
