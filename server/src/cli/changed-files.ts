import { spawnSync } from 'node:child_process';
import { join } from '../base/paths';
import { UsageError } from './command';

/** The files below `root` that differ from where HEAD forked from `ref`, committed or not. */
export function changedSince(root: string, ref: string): string[] {
  if (ref.startsWith('-')) throw new UsageError(`--since takes a commit or branch, not '${ref}'.`);
  const fork = git(root, ref, ['merge-base', ref, 'HEAD']).trim();
  const diff = ['diff', '--name-only', '--no-renames', '--no-ext-diff', '--relative', '-z'];
  const changed = git(root, ref, [...diff, fork, '--']);
  const untracked = git(root, ref, ['ls-files', '--others', '--exclude-standard', '-z']);
  const names = (changed + untracked).split('\0').filter((name) => name !== '');
  return names.map((name) => join(root, name));
}

function git(cwd: string, ref: string, args: readonly string[]): string {
  // A repository's config can name a program as its file monitor, and we run nothing of theirs.
  const { error, status, stdout, stderr } = spawnSync(
    'git',
    ['-c', 'core.fsmonitor=false', ...args],
    {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  if (error) throw new UsageError(`--since needs git, which did not start: ${error.message}.`);
  if (status === 0) return stdout;
  const [said] = stderr.split('\n');
  const cause = said || 'it shares no history with HEAD. A shallow clone needs a deeper fetch.';
  throw new UsageError(`Cannot compare with '${ref}': ${cause}`);
}
