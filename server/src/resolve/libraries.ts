// Libraries that few workspaces need and that are slow to start.
/* eslint-disable @typescript-eslint/no-require-imports -- a bundled `require` runs its module on first call, and an `import` at start-up */
import type Picomatch from 'picomatch';
import type * as Yaml from 'yaml';

export function loadPicomatch(): typeof Picomatch {
  return require('picomatch/posix') as typeof Picomatch;
}

export function loadYaml(): typeof Yaml {
  return require('yaml') as typeof Yaml;
}
