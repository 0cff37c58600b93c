import { withoutEnding } from './endings';

/**
 * The specifier with the letter case of the path that it led to. Undefined where that changes
 * nothing but the Unicode form, which editors and file systems choose without being asked.
 */
export function respell(specifier: string, path: string): string | undefined {
  const names = path.normalize().split('/');
  const written = specifier.normalize().split('/');
  let limit = names.length;
  for (let index = written.length - 1; index >= 0; index--) {
    const segment = written[index] ?? '';
    if (segment === '..' || segment === '.') break;
    for (let at = limit - 1; at >= 0; at--) {
      const corrected = spellLike(segment, names[at] ?? '');
      if (corrected === undefined) continue;
      written[index] = corrected;
      limit = at;
      break;
    }
  }
  const respelt = written.join('/');
  return respelt === specifier.normalize() ? undefined : respelt;
}

/** The two may differ in their ends: an extension that is left out or swapped, or a query. */
function spellLike(segment: string, name: string): string | undefined {
  for (const part of [name, withoutEnding(name), name.replace(/(?<=.)\..*/, '')]) {
    const rest = segment.slice(part.length);
    const isSame = segment.slice(0, part.length).toLowerCase() === part.toLowerCase();
    if (isSame && part !== '' && /^(?:$|[.?#])/.test(rest)) return part + rest;
  }
  return undefined;
}
