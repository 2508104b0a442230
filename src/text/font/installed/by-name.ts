import { InkframeError } from '../../../core/errors';
import { editDistance } from '../../../core/suggest';
import { checkString, describeValue } from '../../../core/validate';
import type { FaceSelector, FaceStyle } from '../face';
import { bundledSource, fileSource } from '../face-sources';
import { nameKey } from '../name-table';
import { nearestFace } from '../style-matching';
import type { InstalledFace } from './describe-file';
import { installedFaces } from './font-index';

const MAX_SUGGESTIONS = 3;
const MAX_COMPARED_LENGTH = 64;

const BUNDLED = ['Sans', 'Serif', 'SansMono'] as const;

/** The usual families of Windows, macOS and Linux, then the DejaVu family that ships with us. */
const GENERIC = new Map<string, readonly [string, Parameters<typeof bundledSource>[0]]>([
  ['sansserif', ['Arial,Helvetica,Noto Sans,Liberation Sans', 'Sans']],
  ['serif', ['Times New Roman,Times,Noto Serif,Liberation Serif', 'Serif']],
  ['monospace', ['Consolas,Menlo,DejaVu Sans Mono,Noto Sans Mono,Liberation Mono', 'SansMono']],
  ['systemui', ['Segoe UI,Helvetica Neue,Adwaita Sans,Cantarell,Ubuntu,Noto Sans', 'Sans']],
  ['cursive', ['Comic Sans MS,Apple Chancery,Comic Neue,Z003', 'Sans']],
  ['fantasy', ['Impact,Papyrus', 'Sans']],
  ['emoji', ['Segoe UI Emoji,Apple Color Emoji,Noto Color Emoji,Twemoji Mozilla', 'Sans']],
]);

/** The installed families, sorted. Those that start with a dot are private to macOS. */
export function installedFamilies(): string[] {
  const families = new Set(installedFaces().map(({ family }) => family));
  return [...families]
    .filter((family) => !family.startsWith('.'))
    .sort(new Intl.Collator('en').compare);
}

function facesWhere(test: (face: InstalledFace) => boolean): InstalledFace[] | undefined {
  const faces = installedFaces().filter(test);
  return faces.length > 0 ? faces : undefined;
}

function familyNamed(name: string): InstalledFace[] | undefined {
  const key = nameKey(name);
  return facesWhere(({ family }) => nameKey(family) === key);
}

function open({ path, faceIndex }: InstalledFace, style: FaceStyle): ReturnType<FaceSelector> {
  return fileSource(path, { faceIndex })(style);
}

function familySource(faces: readonly InstalledFace[]): FaceSelector {
  return (style) => open(nearestFace(faces, style), style);
}

/** Starts from one face, and moves within its family only as far as a style asks. */
function faceSource(named: InstalledFace, namedInstance?: string): FaceSelector {
  const relatives = installedFaces().filter(
    ({ family, width }) => family === named.family && width === named.width,
  );
  const ownWeight = Math.min(named.maxWeight, Math.max(named.minWeight, 400));
  return (style) => {
    const { weight = ownWeight, italic = named.italic, instance = namedInstance } = style;
    const face = nearestFace([named, ...relatives], { weight, italic });
    return open(face, {
      ...style,
      instance: face.instances.length > 0 ? instance : style.instance,
    });
  };
}

function notInstalled(name: string): InkframeError {
  const key = nameKey(name).slice(0, MAX_COMPARED_LENGTH);
  const near = [...installedFamilies(), 'serif', 'sans-serif', 'monospace']
    .map((family) => ({ family, distance: editDistance(key, nameKey(family)) }))
    .filter(({ family, distance }) => distance <= key.length / 3 || nameKey(family).includes(key))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ family }) => `"${family}"`);
  const hint = near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
  return new InkframeError(
    'not-found',
    `No font named ${describeValue(name)} is installed.${hint} Font.families() lists those that ` +
      'are, and Font.fromFile() loads one that ships with your game.',
  );
}

/** Finds installed faces by a generic, family, full or PostScript name, or else a bundled family. */
export function namedSource(name: string): FaceSelector {
  const key = nameKey(checkString('The name of the font', name));
  if (!key) throw notInstalled(name);
  const bundled =
    GENERIC.get(key)?.[1] ?? BUNDLED.find((suffix) => nameKey(`DejaVu${suffix}`) === key);
  const standIn = bundled && bundledSource(bundled);
  const found = installedSource(key);
  if (found) return Object.assign(found, { installed: { standIn } });
  if (standIn) return standIn;
  throw notInstalled(name);
}

function installedSource(key: string): FaceSelector | undefined {
  const generic = GENERIC.get(key);
  if (generic) {
    const faces = generic[0].split(',').map(familyNamed).find(Boolean);
    return faces && familySource(faces);
  }
  const family = familyNamed(key);
  if (family) return familySource(family);

  const matches = (other: string): boolean => nameKey(other) === key;
  const aliased = facesWhere(({ aliases }) => aliases.some(matches));
  const named = installedFaces().find(({ names }) => names.some(matches));
  if (named && named.instances.length === 0) return faceSource(named);
  for (const face of installedFaces()) {
    const instance = face.instances.find((style) => matches(face.family + style));
    if (instance) return faceSource(face, instance);
  }
  if (named) return faceSource(named);
  return aliased && familySource(aliased);
}
