import type { ConfigReader } from '../base/config-reading';
import type { ConfigFault, FileLookup } from '../base/file-lookup';
import { dirname, join, relative } from '../base/paths';
import type { ImportFact } from '../syntax/facts';
import type { Manifest } from './manifest';
import { Manifests } from './packages/manifests';
import type { Resolution } from './resolution';
import { builtinNameOf, isPath, isRelative, packageNameOf } from './specifier';
import type { Project } from './tsconfig/project';

export interface ResolverOptions {
  readonly root: string;
  readonly files: FileLookup;
  /** The `alias` setting. Targets are relative to the root. */
  readonly alias: Readonly<Record<string, string>>;
  readonly readConfig: ConfigReader;
}

/** An import whose style a new specifier should keep. */
export interface Example {
  readonly from: string;
  readonly fact: ImportFact;
  readonly resolution: Resolution;
}

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '.js', '.jsx', '/index.ts', '/index.tsx', '/index.js'];

export class Resolver {
  private readonly manifests: Manifests;

  constructor(private readonly options: ResolverOptions) {
    this.manifests = new Manifests(options.files);
  }

  resolve(from: string, fact: ImportFact): Resolution {
    const builtin = builtinNameOf(fact.specifier);
    if (builtin) return { kind: 'builtin', name: builtin, reason: 'Built into Node.js.' };
    const name = packageNameOf(fact.specifier);
    if (name) return { kind: 'package', name, reason: 'A package.' };
    const path = this.explain(from, fact).find((p) => this.options.files.kindOf(p) === 'file');
    if (path) return { kind: 'file', path, reason: 'A relative path.' };
    return { kind: 'unresolved', reason: 'No such file.' };
  }

  expandGlob(_from: string, _fact: ImportFact): string[] {
    return [];
  }

  explain(from: string, fact: ImportFact): string[] {
    if (!isPath(fact.specifier)) return [];
    const path = join(dirname(from), fact.specifier);
    const sources = ['.ts$1', '.tsx'].map((ending) => path.replace(/\.js(x?)$/, ending));
    return [...sources, ...ENDINGS.map((ending) => path + ending)];
  }

  setAmbientModules(_declaringFiles: ReadonlyMap<string, string>): void {}

  manifestOf(path: string): Manifest | undefined {
    return this.manifests.ownerOf(dirname(path));
  }

  workspacePackages(): readonly Manifest[] {
    return this.manifests.above(this.options.root).slice(0, 1);
  }

  projectOf(_path: string): Project | undefined {
    return undefined;
  }

  sourceOf(_builtPath: string): string | undefined {
    return undefined;
  }

  specifierFor(from: string, target: string, _like: Example): string | undefined {
    const path = relative(dirname(from), target);
    return isRelative(path) ? path : `./${path}`;
  }

  faults(): ConfigFault[] {
    return this.manifests.faults;
  }
}
