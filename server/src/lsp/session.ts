import { type Connection, Emitter } from 'vscode-languageserver';
import type { EditorSettings } from '../protocol/server';
import type { ClientProfile } from './client-profile';
import { Documents } from './documents';
import { DEFAULT_EDITOR_SETTINGS } from './editor-settings';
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

  private currentSettings: EditorSettings = DEFAULT_EDITOR_SETTINGS;
  private readonly settingsChanged = new Emitter<EditorSettings>();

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

  get settings(): EditorSettings {
    return this.currentSettings;
  }

  get usesCache(): boolean {
    return this.mayCache && this.settings.cache;
  }

  changeSettings(settings: EditorSettings): void {
    const previous = this.currentSettings;
    const usedCache = this.usesCache;
    this.currentSettings = settings;
    if (this.usesCache !== usedCache) this.roots.restart();
    for (const root of this.roots.all()) root.workspace.setConcurrency(settings.concurrency);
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
