import { describeValue } from '../../core/validate';
import type { ObjMap, ObjVector } from './model-data';
import type { Mention } from './obj-geometry';
import { decimalOf, type StatementReader, unquoted } from './statement-reader';

type MapOptions = Omit<ObjMap, 'path' | 'missing'>;

/** A texture statement whose file has not been looked for yet. */
export interface TextureStatement extends Mention {
  readonly options: MapOptions;
}

const DEFAULTS: MapOptions = {
  offset: [0, 0, 0],
  scale: [1, 1, 1],
  turbulence: [0, 0, 0],
  clamp: false,
  bumpMultiplier: 1,
  base: 0,
  gain: 1,
  blendU: true,
  blendV: true,
  colorCorrection: false,
  boost: 0,
};

const OPTIONS: Record<string, ((reader: StatementReader) => Partial<MapOptions>) | undefined> = {
  '-o': (reader) => ({ offset: vector(reader, 0) }),
  '-s': (reader) => ({ scale: vector(reader, 1) }),
  '-t': (reader) => ({ turbulence: vector(reader, 0) }),
  '-clamp': (reader) => ({ clamp: onOrOff(reader) }),
  '-bm': (reader) => ({ bumpMultiplier: reader.number() }),
  '-mm': (reader) => ({ base: reader.number(), gain: optionalNumber(reader, 1) }),
  '-blendu': (reader) => ({ blendU: onOrOff(reader) }),
  '-blendv': (reader) => ({ blendV: onOrOff(reader) }),
  '-cc': (reader) => ({ colorCorrection: onOrOff(reader) }),
  '-boost': (reader) => ({ boost: reader.number() }),
  '-imfchan': (reader) => ({ channel: reader.word().toLowerCase() }),
  '-texres': (reader) => ({ resolution: reader.number() }),
  '-type': (reader) => ({ type: reader.word().toLowerCase() }),
  '-colorspace': (reader) => ({ colorSpace: reader.word() }),
};

/** Reads what follows a keyword such as `map_Kd`. Options may stand on either side of the name. */
export function readTextureStatement(reader: StatementReader): TextureStatement {
  const options = { ...DEFAULTS };
  const { line } = reader;
  const readOptions = (): void => {
    for (let read; (read = optionNamed(reader.peek()));) {
      reader.word();
      Object.assign(options, read(reader));
    }
  };
  readOptions();
  const name = unquoted(reader.name((word) => optionNamed(word) !== undefined));
  readOptions();
  return { name, line, options };
}

function optionNamed(word: string): (typeof OPTIONS)[string] {
  return word.startsWith('-') ? OPTIONS[word.toLowerCase()] : undefined;
}

function optionalNumber(reader: StatementReader, fallback: number): number {
  return decimalOf(reader.peek()) === undefined ? fallback : reader.number();
}

function vector(reader: StatementReader, fallback: number): ObjVector {
  return [reader.number(), optionalNumber(reader, fallback), optionalNumber(reader, fallback)];
}

function onOrOff(reader: StatementReader): boolean {
  const word = reader.word();
  if (/^(on|off|1|0)$/i.test(word)) return /^(on|1)$/i.test(word);
  throw reader.error(`${describeValue(word)} is not a switch. Write "on" or "off".`);
}
