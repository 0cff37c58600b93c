import { getOrCreate } from '../../base/collections';
import type { ConfigFault, FileLookup } from '../../base/file-lookup';
import { childOf, dirname } from '../../base/paths';
import { messageOf } from '../../base/wording';
import { matchPaths } from '../glob/match-paths';
import { isObject, listOf, objectOf, parseJson, stringsOf, type JsonObject } from '../json';
import { loadYaml } from '../libraries';
import type { Manifest } from '../manifest';
import type { Manifests } from './manifests';

/** The packages of a monorepo, its root last. */
interface Monorepo {
  readonly members: ReadonlySet<Manifest>;
  readonly byName: ReadonlyMap<string | undefined, Manifest>;
}

/** The workspaces of npm, Yarn, Bun, pnpm, Lerna and Rush. A monorepo's root may lie above ours. */
export class Workspaces {
  readonly faults: ConfigFault[] = [];
  private readonly chains = new Map<string, readonly Monorepo[]>();

  constructor(
    private readonly files: FileLookup,
    private readonly manifests: Manifests,
  ) {}

  memberNamed(directory: string, name: string): Manifest | undefined {
    return this.above(directory)
      .find((monorepo) => monorepo.byName.has(name))
      ?.byName.get(name);
  }

  /** The packages of each monorepo that the folder lies in. */
  membersAround(directory: string): Manifest[] {
    return [...new Set(this.above(directory).flatMap((monorepo) => [...monorepo.members]))];
  }

  isMember(manifest: Manifest): boolean {
    return this.above(manifest.directory).some((monorepo) => monorepo.members.has(manifest));
  }

  private above(directory: string): readonly Monorepo[] {
    return getOrCreate(this.chains, directory, () => {
      const parent = dirname(directory);
      const outer = parent === directory ? [] : this.above(parent);
      const patterns = this.patternsIn(directory);
      return patterns.length > 0 ? [this.gather(directory, patterns), ...outer] : outer;
    });
  }

  private gather(root: string, patterns: readonly string[]): Monorepo {
    const folders = matchPaths(this.files, root, patterns, 'directory');
    const members = [...folders.map((folder) => this.files.realPath(folder)), root]
      .map((folder) => this.manifests.in(folder))
      .filter((manifest) => manifest !== undefined);
    // Reversed, so that of two packages with one name the first wins.
    const byName = new Map(members.toReversed().map((member) => [member.name, member]));
    return { members: new Set(members), byName };
  }

  private patternsIn(directory: string): string[] {
    const workspaces = this.manifests.in(directory)?.json.workspaces;
    const patterns = [
      ...stringsOf(isObject(workspaces) ? workspaces.packages : workspaces),
      ...stringsOf(this.readYaml(childOf(directory, 'pnpm-workspace.yaml')).packages),
      ...listOf(this.readJson(childOf(directory, 'rush.json'))?.projects).flatMap((project) =>
        stringsOf(objectOf(project).projectFolder),
      ),
    ];
    const lerna = this.readJson(childOf(directory, 'lerna.json'));
    if (!lerna) return patterns;
    return [...patterns, ...stringsOf(lerna.packages ?? (patterns.length > 0 ? [] : 'packages/*'))];
  }

  private textOf(path: string): string | undefined {
    return this.files.kindOf(path) === 'file' ? this.files.readText(path) : undefined;
  }

  private readJson(path: string): JsonObject | undefined {
    const text = this.textOf(path);
    if (text === undefined) return undefined;
    const { json, fault } = parseJson(path, text, 'jsonc');
    if (fault) this.faults.push(fault);
    return json;
  }

  private readYaml(file: string): JsonObject {
    const text = this.textOf(file);
    if (!text?.includes('packages')) return {};
    try {
      return objectOf(loadYaml().parse(text, { logLevel: 'error', prettyErrors: false }));
    } catch (error) {
      this.faults.push({
        file,
        offset: 0,
        message: `This is not valid YAML: ${messageOf(error)}.`,
      });
      return {};
    }
  }
}
