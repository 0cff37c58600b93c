import type { FileLookup } from '../base/file-lookup';
import { Resolver } from '../resolve/resolver';
import { readConfig } from '../syntax/config/read-config';
import type { ConfigTexts } from './config-texts';
import { FolderIndex } from './folder-index';
import type { Host } from './host';
import { Selection } from './selection';

/** How far a change reaches. Each level includes those before it. */
export enum Reach {
  Nothing,
  Rules,
  Edges,
  FileList,
  Settings,
}

/** All that follows from configs and from which files exist. Each part is replaced when outdated. */
export class Configuration {
  readonly folders: FolderIndex;
  selection: Selection;
  private resolving: { resolver: Resolver; configs: ConfigTexts };
  private forRules: { files: FileLookup; configs: ConfigTexts };

  constructor(
    private readonly root: string,
    private readonly host: Host,
    private readonly extensions: readonly string[] | undefined,
  ) {
    this.folders = new FolderIndex(host, root);
    this.selection = new Selection(root, host, this.folders, extensions);
    this.resolving = this.createResolver();
    this.forRules = this.selection.createLookup();
  }

  get resolver(): Resolver {
    return this.resolving.resolver;
  }

  /** The rules' own view, so that a page that only they read does not renew the resolver. */
  get files(): FileLookup {
    return this.forRules.files;
  }

  get faults(): Selection['faults'] {
    return [...this.selection.faults, ...this.resolving.configs.faults];
  }

  update(edited: readonly string[], reshaped: ReadonlySet<string>): Reach {
    const reach = this.reachOf(edited, reshaped);
    if (reach >= Reach.Settings) {
      this.selection = new Selection(this.root, this.host, this.folders, this.extensions);
    }
    if (reach >= Reach.Edges) this.resolving = this.createResolver();
    if (reach >= Reach.Rules) this.forRules = this.selection.createLookup();
    return reach;
  }

  private reachOf(edited: readonly string[], reshaped: ReadonlySet<string>): Reach {
    if (this.selection.configs.isOutdatedBy(edited, reshaped)) return Reach.Settings;
    if (reshaped.size > 0) return Reach.FileList;
    if (this.resolving.configs.isOutdatedBy(edited, reshaped)) return Reach.Edges;
    return this.forRules.configs.isOutdatedBy(edited, reshaped) ? Reach.Rules : Reach.Nothing;
  }

  private createResolver(): { resolver: Resolver; configs: ConfigTexts } {
    const { files, configs } = this.selection.createLookup();
    const { alias } = this.selection.settings;
    return { resolver: new Resolver({ root: this.root, files, alias, readConfig }), configs };
  }
}
