import { type Connection, Emitter } from 'vscode-languageserver';
import type { EditorSettings } from '../protocol/server';
import { DEFAULT_CONCURRENCY } from '../workspace/read-queue';
import type { ClientProfile } from './client-profile';
import { Documents } from './documents';
import type { Log } from './log';
import { type Folder, Root } from './root';
import { Roots } from './roots';
import { Uris } from './uris';
import { DiskChanges } from './watching/disk-changes';

/** What the features share, from `initialize` to `shutdown`. */
export class Session {
  readonly uris = new Uris();
  readonly documents = new Documents(this.uris);
  readonly roots = new Roots(this.documents, this.uris, (folder, isLone) =>
    this.createRoot(folder, isLone),
  );
  readonly diskChanges: DiskChanges;

  private currentSettings: Partial<EditorSettings> = {};
  private readonly settingsChanged = new Emitter<Partial<EditorSettings>>();

  /** Gives the settings as they were before. */
  readonly onSettingsChange = this.settingsChanged.event;

  constructor(
    readonly connection: Connection,
    readonly client: ClientProfile,
    readonly log: Log,
    /** False after `--no-cache`, whatever the settings say. */
    private readonly mayCache: boolean,
  ) {
    this.diskChanges = new DiskChanges(client.watchesFiles, log);
    this.diskChanges.onChange((paths) => {
      for (const root of this.roots.all()) root.changedOnDisk(paths);
    });
    this.documents.onOpen(() => this.roots.updateLoneRoots());
    this.documents.onClose(() => this.roots.updateLoneRoots());
  }

  get settings(): Partial<EditorSettings> {
    return this.currentSettings;
  }

  get usesCache(): boolean {
    return this.mayCache && this.settings.cache !== false;
  }

  changeSettings(settings: Partial<EditorSettings>): void {
    const previous = this.currentSettings;
    const usedCache = this.usesCache;
    this.currentSettings = settings;
    if (this.usesCache !== usedCache) this.roots.restart();
    if (settings.concurrency !== previous.concurrency) {
      const { concurrency = DEFAULT_CONCURRENCY } = settings;
      for (const root of this.roots.all()) root.workspace.setConcurrency(concurrency);
    }
    this.settingsChanged.fire(previous);
  }

  private createRoot(folder: Folder, isLone: boolean): Root {
    const host = this.diskChanges.openHost(isLone ? undefined : folder.path);
    const root = new Root({
      folder,
      isLone,
      host,
      usesCache: this.usesCache && !isLone,
      concurrency: this.settings.concurrency,
      log: this.log,
    });
    root.onDispose(() => this.diskChanges.closeHost(host));
    return root;
  }
}
