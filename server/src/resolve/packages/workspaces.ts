import { getOrCreate } from '../../base/collections';
import type { ConfigFault, FileLookup } from '../../base/file-lookup';
import { childOf, dirname } from '../../base/paths';
import { messageOf } from '../../base/wording';
import { matchPaths } from '../glob/match-paths';
import { isObject, listOf, objectOf, parseJson, stringsOf, type JsonObject } from '../json';
import { loadYaml } from '../libraries';
import type { Manifest } from '../manifest';
import { declaredNamesOf, type Manifests } from './manifests';

interface Monorepo {
  readonly root: Manifest | undefined;
  /** Its root is the last. */
  readonly members: ReadonlySet<Manifest>;
  readonly byName: ReadonlyMap<string | undefined, Manifest>;
  /** The packages that any member depends on. */
  declared?: ReadonlySet<string>;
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

  /** Whether a package of a monorepo that the folder lies in depends on `name`. */
  isDeclaredAround(directory: string, name: string): boolean {
    return this.above(directory).some((monorepo) => {
      monorepo.declared ??= new Set([...monorepo.members].flatMap(declaredNamesOf));
      return monorepo.declared.has(name);
    });
  }

  /** Whether one install links both. An inner monorepo is apart, unless its root is a member. */
  areLinked(user: Manifest, sibling: Manifest): boolean {
    let member = user;
    for (const { members, root } of this.above(user.directory)) {
      if (!members.has(member)) continue;
      if (members.has(sibling)) return true;
      member = root ?? member;
    }
    return false;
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
    return { root: this.manifests.in(root), members: new Set(members), byName };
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
