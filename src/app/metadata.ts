import { homedir } from 'node:os';
import { basename, dirname, join, parse, posix, resolve, win32 } from 'node:path';
import { checkString, invalid } from '../core/validate';
import { entryScript, findGamePackage } from './game-package';

/** What a game is called and who made it. */
export interface Metadata {
  /** The name that players see, and the default title of the window. */
  readonly name: string;
  /** Names the save directory, so keep it once the game has shipped: `'com.example.moth'`. */
  readonly appId: string;
  readonly version: string;
  readonly creator?: string;
  /** Games of one organisation keep their save directories in one folder of this name. */
  readonly organization?: string;
  readonly copyright?: string;
  readonly url?: string;
}

/** Options that take the place of what the game's package.json says. */
export interface MetadataOptions extends Partial<Metadata> {
  /** Default: `inkframe.assets` of package.json, or else the `assets` folder of the game. */
  assetDirectory?: string;
  /** Default: a folder named by `appId`, where the system keeps the user's data. */
  saveDirectory?: string;
}

/** A game's metadata, and the absolute paths of its files. */
export interface GameDescription {
  metadata: Metadata;
  assetDirectory: string;
  saveDirectory: string;
  icon: string | undefined;
}

const TEXT_OPTIONS = [
  ...(['name', 'appId', 'version', 'creator', 'organization', 'copyright', 'url'] as const),
  ...(['assetDirectory', 'saveDirectory'] as const),
];
const MAX_FOLDER_NAME = 80;
const UNFIT_FOR_FOLDERS = /[\p{Cc}<>:"/\\|?*]+|^[. ]+|[. ]+$/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Takes each fact from the options, or else from the package of `script`, or else from its name. */
export function describeGame(options: MetadataOptions, script = entryScript()): GameDescription {
  for (const key of TEXT_OPTIONS) {
    const value = options[key];
    if (value !== undefined && !checkString(`The ${key} option`, value).trim()) {
      throw invalid(`The ${key} option`, 'some text', value);
    }
  }
  const scriptFolder = script ? dirname(script) : process.cwd();
  const found = findGamePackage(scriptFolder);
  // The samples lie in Inkframe's own package, which says nothing about them.
  const game = found?.name === 'inkframe' ? undefined : found;
  const field = game?.inkframe ?? {};
  const folder = game?.folder ?? scriptFolder;
  const inFolder = (path: string): string => resolve(folder, path.replaceAll('\\', '/'));

  const ownName = game?.name ?? nameAfter(folder, game ? undefined : script);
  const name = options.name ?? field.name ?? ownName.replace(/^@.*\//, '');
  const metadata: Metadata = Object.freeze({
    name,
    appId: checkAppId(options.appId ?? field.appId ?? toFolderName(game?.name ?? name)),
    version: options.version ?? game?.version ?? '1.0.0',
    creator: options.creator ?? game?.author,
    organization: options.organization ?? field.organization,
    copyright: options.copyright ?? field.copyright,
    url: options.url ?? game?.homepage,
  });
  const { appId, organization } = metadata;
  const saves = join(userDataFolder(), organization ? toFolderName(organization) : '', appId);
  return {
    metadata,
    assetDirectory: resolve(options.assetDirectory ?? inFolder(field.assets ?? 'assets')),
    saveDirectory: resolve(options.saveDirectory ?? saves),
    icon: field.icon && inFolder(field.icon),
  };
}

/** Where the system keeps the data of the user's programs. */
export function userDataFolder(
  platform = process.platform,
  variables = process.env,
  home = homedir(),
): string {
  if (platform === 'win32') return variables.APPDATA || win32.join(home, 'AppData', 'Roaming');
  if (platform === 'darwin') return posix.join(home, 'Library', 'Application Support');
  // The XDG specification has a relative path ignored.
  const folder = variables.XDG_DATA_HOME;
  return folder && posix.isAbsolute(folder) ? folder : posix.join(home, '.local', 'share');
}

/** Every other game has a main.ts, and two games must not share their saves. */
function nameAfter(folder: string, script: string | undefined): string {
  const name = script && parse(script).name;
  return name && !/^(index|main|game|app)$/i.test(name) ? name : basename(folder) || 'game';
}

function toFolderName(name: string): string {
  const short = [...name.replace(/^@/, '')].slice(0, MAX_FOLDER_NAME).join('');
  return short.replace(UNFIT_FOR_FOLDERS, '-').replace(WINDOWS_DEVICE, '$1-');
}

function checkAppId(id: string): string {
  if (id === toFolderName(id)) return id;
  throw invalid('The appId', `fit to name a folder, such as "com.example.moth"`, id);
}
