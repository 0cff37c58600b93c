import { stringsOf } from '../resolve/json';
import type { Manifest } from '../resolve/manifest';
import { placeInManifest } from './dependencies/package-behind';
import { unusedNamesOf } from './dependencies/unused-names';
import { editBetween, withoutKey, withValue } from './fixes/json-edits';
import { isJudgeable, packagesOf, type Package } from './packages';
import type { Analysis, Finding, Rule } from './rule';
import { isUnreadable } from './usage/reached-files';

/** JSON has no comments, so a list of names under this key does their job. */
const IGNORE_KEY = 'importscope-ignore';

export const unusedDependency: Rule = {
  name: 'unused-dependency',
  scope: 'workspace',

  *checkProject(analysis) {
    for (const owner of packagesOf(analysis).all) {
      const { manifest } = owner;
      if (!manifest || !canBeJudged(owner, manifest, analysis)) continue;
      const ignored = stringsOf(manifest.json[IGNORE_KEY]);
      for (const name of unusedNamesOf(owner, manifest, analysis)) {
        if (!ignored.includes(name)) yield findingOf(name, manifest, analysis);
      }
    }
  },

  fixes({ file, subject: name }, text, { resolver }) {
    const manifest = resolver.manifestOf(file);
    if (!manifest) return [];
    const ignored = [...stringsOf(manifest.json[IGNORE_KEY]), name].sort();
    const removed = withoutKey(text, [fieldOf(name, manifest), name]);
    return [
      { title: `Remove '${name}'`, edits: [editBetween(file, text, removed)] },
      {
        title: `Ignore unused-dependency for '${name}'`,
        edits: [editBetween(file, text, withValue(text, [IGNORE_KEY], ignored))],
      },
    ];
  },
};

/** A package with no code exists to install others, and an unread file may import anything. */
function canBeJudged(owner: Package, manifest: Manifest, analysis: Analysis): boolean {
  const holdsCode = owner.modules.length > 0 || manifest.json.workspaces !== undefined;
  return (
    holdsCode &&
    !manifest.isBroken &&
    isJudgeable(owner, analysis) &&
    !owner.modules.some(isUnreadable)
  );
}

function fieldOf(name: string, { declared }: Manifest): string {
  return declared.dependencies.has(name) ? 'dependencies' : 'devDependencies';
}

function findingOf(name: string, manifest: Manifest, analysis: Analysis): Finding {
  const field = fieldOf(name, manifest);
  return {
    ...placeInManifest(manifest, [field, name], analysis),
    subject: name,
    message: `Nothing imports '${name}', and no script or config names it. Remove it from ${field}.`,
  };
}
