import { describeValue } from '../../core/validate';
import type { ObjPart } from './model-data';
import { type Group, type Mention, NONE, ObjGeometry } from './obj-geometry';
import { type StatementReader, unquoted } from './statement-reader';
import type { Warnings } from './warnings';

const MAX_PARTS = 250_000;
const MAX_CORNERS = 60_000_000;
const MAX_FACE_CORNERS = 16_384;
const MAX_INDEX = 2 ** 31 - 1;
const INDEXED = ['vertex', 'texture coordinate', 'normal'];
/** Statements that have no bearing on how polygons look. */
const HARMLESS = new Set(['', 'vp', 'mg', 'lod', 'bevel', 'c_interp', 'd_interp', 'usemap']);

/** Reads the statements of an OBJ file and checks its indices. */
export class ObjParser {
  private readonly geometry = new ObjGeometry();
  private readonly groups = new Map<string, Group>();
  private group: Group | undefined;
  private objectName = '';
  private groupName = '';
  private material: Mention = { name: '', line: 1 };
  private smoothing = 0;

  constructor(
    private readonly reader: StatementReader,
    private readonly warnings: Warnings,
  ) {}

  parse(): ObjGeometry {
    const { reader, geometry } = this;
    do this.statement(reader.keyword());
    while (reader.nextLine());
    if (geometry.positions.count === 0 && geometry.elements.count === 0) {
      throw reader.error('the file ends with no vertices. Export it as Wavefront OBJ.');
    }
    if (geometry.elements.count === 0) this.pointCloud();
    [geometry.positions, geometry.uvs, geometry.normals].forEach(({ count }, column) =>
      this.checkIndices(column, count),
    );
    return geometry;
  }

  private statement(keyword: string): unknown {
    const { reader, geometry } = this;
    switch (keyword) {
      case 'v':
        return this.vertex();
      case 'vt':
        return geometry.uvs.push(this.coordinate(), reader.hasMore() ? this.coordinate() : 0, 0);
      case 'vn':
        return geometry.normals.push(reader.anyNumber(), reader.anyNumber(), reader.anyNumber());
      case 'f':
      case 'fo':
        return this.face();
      case 'l':
        return this.element('lines', this.corners(2));
      case 'p':
        return this.element('points', this.corners(1));
      case 's':
        return (this.smoothing = this.smoothingGroup());
      case 'mtllib':
        return geometry.libraries.push({ name: reader.name(), line: reader.line });
      case 'o':
      case 'g':
      case 'usemtl':
        return this.regroup(keyword, unquoted(reader.name()));
      default:
        return (
          HARMLESS.has(keyword) || this.warn(`${describeValue(keyword)} statements are skipped.`)
        );
    }
  }

  private vertex(): void {
    const { reader } = this;
    const { positions, colors } = this.geometry;
    const index = positions.push(reader.number(), reader.number(), reader.number());
    // A fourth number alone is a weight, which only curves use.
    const red = reader.hasMore() ? reader.number() : 1;
    const colored = reader.hasMore();
    if (!colored && colors.count === 0) return;
    while (colors.count < index) colors.push(NaN, NaN, NaN);
    if (colored) colors.push(red, reader.number(), reader.number());
    else colors.push(NaN, NaN, NaN);
  }

  private coordinate(): number {
    const value = this.reader.anyNumber();
    if (Number.isFinite(Math.fround(value))) return value;
    this.warn('a texture coordinate is not finite, and is taken as 0.');
    return 0;
  }

  private smoothingGroup(): number {
    const word = this.reader.peek().toLowerCase();
    if (word === '' || word === 'off' || word === 'null') return 0;
    return word === 'on' ? 1 : this.reader.integer() | 0;
  }

  private regroup(keyword: string, name: string): void {
    this.group = undefined;
    if (keyword === 'usemtl') this.material = { name, line: this.reader.line };
    else if (keyword === 'g') this.groupName = name;
    else [this.objectName, this.groupName] = [name, ''];
  }

  private face(): void {
    const { line } = this.reader;
    const start = this.geometry.corners.count;
    this.corners(2, MAX_FACE_CORNERS);
    const isEdge = this.geometry.corners.count - start === 2;
    // Old versions of Blender write loose edges this way.
    if (isEdge) this.warn('a face has only two corners, and is taken as a line.');
    this.element(isEdge ? 'lines' : 'triangles', line);
  }

  /** Reads the corners of an element, and returns the line that they start on. */
  private corners(least: number, most = MAX_CORNERS): number {
    const { reader } = this;
    const { line } = reader;
    const { positions, uvs, normals, corners } = this.geometry;
    let count = 0;
    for (; reader.hasMore(); count++) {
      if (count === most || corners.count === MAX_CORNERS) {
        const limit = count === most ? `${most} corners in a face` : `${MAX_CORNERS} corners`;
        throw reader.error(`it is past the limit of ${limit}. Split it.`, 'limit-exceeded');
      }
      corners.push(
        this.index(0, positions.count),
        reader.slashAndValue() ? this.index(1, uvs.count) : NONE,
        reader.slashAndValue() ? this.index(2, normals.count) : NONE,
      );
    }
    if (count < least) throw reader.error('it has too few corners. Is the file cut short?');
    return line;
  }

  private index(column: number, count: number): number {
    const written = this.reader.integer();
    const index = written < 0 ? count + written : written - 1;
    if (index >= 0 && index < MAX_INDEX) return index;
    const range = written === 0 ? 'indices count from 1' : `${count} come before this line`;
    throw this.reader.error(outOfRange(column, written, range));
  }

  private element(primitive: ObjPart['primitive'], line: number): void {
    const { elements, corners } = this.geometry;
    if (this.group?.primitive !== primitive) this.group = this.groupFor(primitive);
    this.group.elements.push(elements.push(corners.count, this.smoothing, line));
  }

  private groupFor(primitive: ObjPart['primitive']): Group {
    const { objectName: object, groupName, material, groups } = this;
    const key = [primitive, object, groupName, material.name].join('\n');
    let group = groups.get(key);
    if (group) return group;
    if (groups.size === MAX_PARTS) {
      const reason = `it is past the limit of ${MAX_PARTS} parts. Join some.`;
      throw this.reader.error(reason, 'limit-exceeded');
    }
    group = { name: groupName || object, object, primitive, material, elements: [] };
    groups.set(key, group);
    this.geometry.groups.push(group);
    return group;
  }

  /** Scanners write vertices and nothing else. */
  private pointCloud(): void {
    const { positions, corners } = this.geometry;
    this.warn('the file ends with no faces, so its vertices are taken as points.');
    for (let i = 0; i < positions.count; i++) corners.push(i, NONE, NONE);
    this.element('points', this.reader.line);
  }

  /** Comes last, because a face may name a vertex that follows it. */
  private checkIndices(column: number, count: number): void {
    const { geometry } = this;
    const { data, count: cornerCount } = geometry.corners;
    for (let corner = 0, element = 0; corner < cornerCount; corner++) {
      const index = data[3 * corner + column];
      if (index < count) continue;
      while (geometry.endOf(element) <= corner) element++;
      const line = geometry.lineOf(element);
      if (column === 0 || count > 0) {
        const reason = outOfRange(column, index + 1, `the file has ${count}`);
        throw this.reader.error(reason, 'bad-data', line);
      }
      this.warn(`a face names a ${INDEXED[column]}, but the file has none.`, line);
      data[3 * corner + column] = NONE;
    }
  }

  private warn(cause: string, line = this.reader.line): void {
    this.warnings.add(this.reader.path, line, cause);
  }
}

function outOfRange(column: number, index: number, range: string): string {
  return `${INDEXED[column]} index ${index} is out of range: ${range}. Export the file again.`;
}
