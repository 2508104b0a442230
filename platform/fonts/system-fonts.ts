import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

/** An installed font file. `stamp` changes when its contents do. */
export interface FontFile {
  readonly path: string;
  readonly stamp: string;
}

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
const MAX_DEPTH = 12;
const MAX_ENTRIES = 200_000;

function homeFolder(): string {
  try {
    return homedir();
  } catch {
    // A container may run as a user who has no account.
    return '';
  }
}

/** The plain folders that fontconfig's main files name, which is how NixOS and Flatpak add theirs. */
function fontconfigFolders(): string[] {
  return ['fonts.conf', 'local.conf', 'conf.d/00-nixos-cache.conf'].flatMap((name) => {
    try {
      const text = readFileSync(join('/etc/fonts', name), 'utf8').replace(/<!--.*?-->/gs, '');
      return [...text.matchAll(/<dir>(\/[^<]+)<\/dir>/g)].map((match) => match[1]);
    } catch {
      return [];
    }
  });
}

/** Where this system keeps fonts, the user's own first. */
function fontFolders(): string[] {
  const { env, platform } = process;
  if (env.INKFRAME_FONT_PATH !== undefined) {
    return env.INKFRAME_FONT_PATH.split(delimiter).filter(Boolean);
  }
  const home = homeFolder();
  let folders: string[];
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA ?? join(home, 'AppData', 'Local');
    folders = [
      join(local, 'Microsoft', 'Windows', 'Fonts'),
      join(env.WINDIR ?? 'C:\\Windows', 'Fonts'),
    ];
  } else if (platform === 'darwin') {
    folders = [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
    // Fonts that macOS downloads on demand, PingFang among them.
    for (const version of [6, 7, 8]) {
      folders.push(`/System/Library/AssetsV2/com_apple_MobileAsset_Font${version}`);
    }
  } else {
    const data = [
      env.XDG_DATA_HOME || join(home, '.local/share'),
      ...(env.XDG_DATA_DIRS ?? '').split(':'),
      '/usr/local/share',
      '/usr/share',
      '/run/host',
    ];
    folders = [join(home, '.fonts'), ...data.map((folder) => join(folder, 'fonts'))];
    folders.push(...fontconfigFolders());
  }
  return folders.filter((folder) => isAbsolute(folder));
}

/** Every installed font file, once, in a stable order. What cannot be read is left out. */
export function* installedFontFiles(): Generator<FontFile> {
  const seen = new Set<string>();
  /** `entry` is a real path already, unless it `mayBeLink`. */
  function* visit(entry: string, mayBeLink: boolean, depth: number): Generator<FontFile> {
    try {
      const path = mayBeLink ? realpathSync.native(entry) : entry;
      if (seen.has(path) || seen.size >= MAX_ENTRIES) return;
      seen.add(path);
      const stats = statSync(path);
      if (stats.isFile() && FONT_FILE.test(entry)) {
        yield { path, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` };
      } else if (stats.isDirectory() && depth < MAX_DEPTH) {
        const children = readdirSync(path, { withFileTypes: true });
        for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
          if (child.isFile() && !FONT_FILE.test(child.name)) continue;
          yield* visit(join(path, child.name), !child.isFile(), depth + 1);
        }
      }
    } catch {
      // A missing folder or a dangling link holds no fonts.
    }
  }
  for (const folder of fontFolders()) yield* visit(folder, true, 0);
}

/** Where the index of installed fonts is kept, or nothing for a user without a cache folder. */
export function fontIndexPath(): string | undefined {
  const { env, platform } = process;
  let folder = env.XDG_CACHE_HOME;
  if (!folder && platform === 'win32') folder = env.LOCALAPPDATA;
  folder ||= join(homeFolder(), platform === 'darwin' ? 'Library/Caches' : '.cache');
  return isAbsolute(folder) ? join(folder, 'inkframe', 'font-index.json') : undefined;
}
