import { targetOf } from '../../server/src/resolve/resolution';
import { Configuration } from '../../server/src/workspace/configuration';
import { memoryHostOf } from '../support/workspace';

const textOf = (content) => (typeof content === 'string' ? content : JSON.stringify(content));

/** Empty files of these names, to spread among others. */
export const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

export const factOf = (specifier, more = {}) => ({
  specifier,
  kind: 'import',
  typeOnly: false,
  ...more,
});

/**
 * A resolver over files in memory, where an object stands for JSON. Paths are relative to `top`,
 * and `opened` is the folder in it that the user has opened.
 */
export function resolverOver(files, { top = '/project', opened } = {}) {
  const texts = Object.entries(files).map(([name, content]) => [name, textOf(content)]);
  const host = memoryHostOf(Object.fromEntries(texts), top);
  const reads = [];
  const readNow = host.readNow.bind(host);
  const absolute = (name) => `${top}/${name}`;
  const short = (path) => path?.replace(`${top}/`, '');
  host.readNow = (path) => {
    reads.push(short(path));
    return readNow(path);
  };
  const { resolver } = new Configuration(opened ? absolute(opened) : top, host, undefined);
  const resolve = (from, specifier, more) =>
    resolver.resolve(absolute(from), factOf(specifier, more));

  /** The target as the graph names it, or else `unresolved` or `excused`. */
  function target(from, specifier, more) {
    const resolution = resolve(from, specifier, more);
    return short(targetOf(resolution)) ?? (resolution.excused ? 'excused' : 'unresolved');
  }

  return { resolver, resolve, target, absolute, short, reads };
}
