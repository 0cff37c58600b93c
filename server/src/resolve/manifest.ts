export const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;
type DependencyField = (typeof DEPENDENCY_FIELDS)[number];

/** A `package.json`. */
export interface Manifest {
  readonly path: string;
  readonly directory: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** Names to version ranges, by the field that declares them. */
  readonly declared: Readonly<Record<DependencyField, ReadonlyMap<string, string>>>;
  /** The parsed text, unchecked. Empty where `isBroken`. */
  readonly json: Readonly<Record<string, unknown>>;
  readonly isBroken: boolean;
}
