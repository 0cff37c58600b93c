import type { ViewOptions } from '../protocol/views';

export const MAX_DEPTH = 5;

export const DEFAULT_OPTIONS: ViewOptions = {
  depth: 1,
  direction: 'both',
  throughBarrels: false,
  jobs: false,
  tests: true,
  packages: true,
  typeOnly: true,
  glob: '',
  room: 10,
};

/** How many rows a section gives at first. */
export const DEFAULT_LIMIT = 50;
