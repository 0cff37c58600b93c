import type { ImportFact } from '../syntax/facts';
import type { Context } from './context';
import { stringsOf } from './json';
import { Probe, type ProbeOptions } from './probe';
import type { UnresolvedResolution } from './resolution';
import type { Mode, Scope } from './scope';

export function modeOf(scope: Scope, fact: ImportFact): Mode {
  if (fact.mode) return fact.mode;
  if (fact.kind === 'require') return 'require';
  return fact.kind === 'dynamic' && !scope.config?.emitsCommonJs ? 'import' : scope.mode;
}

/** One attempt to resolve a reference, and the trail that it leaves. */
export class Request {
  readonly mode: Mode;
  /** Declarations come before the files that run. */
  readonly wantsTypes: boolean;
  readonly probe: Probe;
  /** What to say if nothing answers. The first step that could have answered sets it. */
  miss: UnresolvedResolution | undefined;
  /** The miss stands although the paths that were tried are git-ignored or not built. */
  isMissSure = false;
  /** Aliases that are being followed, since one may lead to another. */
  readonly following = new Set<unknown>();

  constructor(
    readonly context: Context,
    readonly scope: Scope,
    readonly fact: ImportFact,
    readonly options: ProbeOptions = {},
  ) {
    this.mode = modeOf(scope, fact);
    this.wantsTypes = scope.isCompiled || fact.typeOnly;
    const suffixes = scope.config?.options.moduleSuffixes;
    const withSuffixes = suffixes ? { suffixes: stringsOf(suffixes), ...options } : options;
    this.probe = new Probe(context, this.wantsTypes, withSuffixes);
  }

  /** `node10` looks everywhere for TypeScript before it takes any other file. */
  inCompilerPasses<T>(search: (pass: Request) => T | undefined): T | undefined {
    const { context, scope, fact, options } = this;
    if (scope.config?.strategy !== 'node10' || !this.wantsTypes) return search(this);
    return (
      search(new Request(context, scope, fact, { ...options, onlyTypeScript: true })) ??
      search(this)
    );
  }

  /** Records a place that was looked at, for `explain`. */
  note(describe: () => string): void {
    this.options.tried?.push(describe());
  }

  /** Always undefined, so that a step can return it and the next step runs. */
  fail(reason: string, excused = false): undefined {
    this.miss ??= excused
      ? { kind: 'unresolved', reason, excused }
      : { kind: 'unresolved', reason };
    return undefined;
  }
}
