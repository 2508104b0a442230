import { appendFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { Reloader, type ReloadHost } from '../assets/reload/reloader';
import { messageOf } from '../core/errors';
import { reloadHook } from '../core/reload-hook';
import { ReloadBanner } from './reload-banner';

/** What `inkframe run --watch` sends. */
interface Notice {
  changed?: string[];
  brokenCode?: string;
}

/** The game's end of `inkframe run --watch`. It answers through the watcher's journal file. */
class HotReload implements ReloadHost {
  readonly banner = new ReloadBanner();
  /** Whether the game has had an uncaught error, after which only a restart helps. */
  aborted = (): boolean => false;
  private readonly reloader = new Reloader(this);
  private readonly watched = new Set<string>();
  /** The lines printed for the file being reloaded, which many objects may share. */
  private readonly said = new Set<string>();
  private queue = Promise.resolve();

  constructor(private readonly journal: string) {
    reloadHook.observer = this.reloader;
    process.on('message', (message: { inkframeWatch?: Notice } | null) => {
      const { changed = [], brokenCode } = message?.inkframeWatch ?? {};
      if (brokenCode) this.show('code', brokenCode);
      for (const file of changed) this.changed(file);
    });
  }

  watch(file: string, kind: 'asset' | 'code'): void {
    if (this.watched.has(file)) return;
    this.watched.add(file);
    this.note(kind, file);
  }

  reloaded(subject: object, file: string): void {
    this.banner.set(subject);
    this.say(`Reloaded ${relative(process.cwd(), file)}`);
  }

  failed(subject: object, error: unknown): void {
    this.show(subject, messageOf(error));
    this.say(messageOf(error));
  }

  restart(file: string): void {
    this.note('restart', file);
  }

  private changed(file: string): void {
    if (this.aborted()) return this.restart(file);
    this.queue = this.queue
      .then(() => this.reloader.reload(file))
      .catch((error) => this.failed(this, error))
      .finally(() => this.said.clear());
  }

  private show(subject: unknown, message: string): void {
    this.banner.set(subject, message.replaceAll(process.cwd() + sep, ''));
  }

  private say(line: string): void {
    if (!this.said.has(line)) console.error('%s', line);
    this.said.add(line);
  }

  private note(kind: string, file: string): void {
    appendFileSync(this.journal, `${JSON.stringify({ kind, file, time: Date.now() })}\n`);
  }
}

const journal = process.env.INKFRAME_WATCH;

/** It starts on import, because a game may load a font before it makes its application. */
export const hotReload = journal && process.send ? new HotReload(journal) : undefined;
