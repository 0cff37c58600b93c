// Names the kind of each agreement and difference.
import { isBuiltin } from 'node:module';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const DECLARATION = /\.d\.(?:[cm]?ts|\w+\.ts)$/;
const IN_PACKAGE = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//;
const KINDS_BEYOND_COMPILER = new Set(['url', 'mention', 'glob']);

const agree = (kind) => ({ group: 'agree', kind });
const differ = (kind) => ({ group: 'differ', kind });
/** The compiler has no answer to compare with. */
const unjudged = (kind) => ({ group: 'unjudged', kind });

/** In plain JavaScript, with no config, Importscope follows Node to the file that runs. */
const SAME_MODULE = { group: 'twin', kind: 'the file that runs, beside its declaration' };

const stemOf = (file) =>
  file.replace(/\.d(\.\w+)\.ts$/, '$1').replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
const untyped = (name) => name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');

/** `target` is the compiler's file from the root, and `edge` is ours. Either may be missing. */
export function verdictOf({ specifier, target }, edge) {
  if (!edge) return differ('missing edge');
  const { to } = edge;
  if (to?.startsWith('node:') && isBuiltin(specifier)) {
    if (target === undefined || IN_PACKAGE.test(target)) return agree('built-in');
  }
  if (target === undefined) return withoutTarget(to);
  if (to === null) return differ('unresolved here');
  if (to === target) return agree('same file');
  const name = IN_PACKAGE.exec(target)?.[1];
  if (name !== undefined) {
    // pnpm keeps a package that is installed under another name in a folder of its true name.
    const isSame =
      untyped(to.slice('npm:'.length)) === untyped(name) ||
      (target.includes('/.pnpm/') && `${specifier}/`.startsWith(`${to.slice('npm:'.length)}/`));
    return to.startsWith('npm:') && isSame ? agree('same package') : differ('not that package');
  }
  if (stemOf(to) === stemOf(target) && DECLARATION.test(target)) return SAME_MODULE;
  const isOutput = /(?:^|\/)(?:dist|build|lib|out)\//.test(target) && to.includes('src/');
  return differ(isOutput ? 'the source, not its output' : 'another file');
}

function withoutTarget(to) {
  if (to === null) return agree('unresolved in both');
  if (to.startsWith('npm:')) return unjudged('a package that is not installed, or its asset');
  if (/^(?:virtual|node):/.test(to)) return unjudged('a virtual or ambient module');
  if (!SCRIPT.test(to)) return unjudged('an asset or component');
  return unjudged('a file that a bundler or an install would find');
}

/** An edge of ours at a place where the compiler sees no reference. */
export function verdictOfExtra({ kind, from }) {
  if (KINDS_BEYOND_COMPILER.has(kind)) return unjudged(`a reference of the kind "${kind}"`);
  if (kind === 'jsdoc' && /\.[cm]?tsx?$/.test(from)) return unjudged('JSDoc in a TypeScript file');
  return differ('extra edge');
}
