// Reads the headers of a Windows program or library, with no help from the code that writes them.
import { readFileSync } from 'node:fs';

const DIRECTORY = { imports: 1, certificate: 4, delayedImports: 13 };

export function readPortableExecutable(file: string) {
  const bytes = readFileSync(file);
  const header = bytes.readUInt32LE(0x3c);
  const optional = header + 24;
  const sections = Array.from({ length: bytes.readUInt16LE(header + 6) }, (_, i) => {
    const at = optional + bytes.readUInt16LE(header + 20) + 40 * i;
    return { address: bytes.readUInt32LE(at + 12), offset: bytes.readUInt32LE(at + 20) };
  });
  const offsetOf = (address: number) => {
    const section = sections.findLast((section) => section.address <= address)!;
    return section.offset + address - section.address;
  };
  const directory = (index: number) => bytes.readUInt32LE(optional + 112 + 8 * index);

  /** The libraries that a table names, in entries of `size` bytes with the name at `field`. */
  function libraries(index: number, size: number, field: number) {
    const names: string[] = [];
    if (directory(index) === 0) return names;
    for (let at = offsetOf(directory(index)); bytes.readUInt32LE(at + field) !== 0; at += size) {
      const start = offsetOf(bytes.readUInt32LE(at + field));
      names.push(bytes.toString('latin1', start, bytes.indexOf(0, start)).toLowerCase());
    }
    return names;
  }

  return {
    isX64: bytes.readUInt16LE(header + 4) === 0x8664,
    hasConsole: bytes.readUInt16LE(optional + 68) === 3,
    isSigned: directory(DIRECTORY.certificate) !== 0,
    imports: libraries(DIRECTORY.imports, 20, 12),
    delayedImports: libraries(DIRECTORY.delayedImports, 32, 4),
  };
}
