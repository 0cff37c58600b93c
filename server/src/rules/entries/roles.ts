// What a file is for, as far as its path tells in any project.
import { isDeclarationFile } from '../../syntax/language';

/**
 * `public`: a manifest offers it to other packages. `app`: a page, framework or setting starts it.
 * The rest serve development alone.
 */
export type Role = 'public' | 'app' | 'script' | 'config' | 'test' | 'example' | 'types';

export interface Entry {
  readonly role: Role;
  /** Why it is one, for people: `a test`, `"main" in package.json`. */
  readonly reason: string;
  /** Only a wildcard or a guess makes it one, so it may never be loaded first. */
  readonly byPattern?: true;
  /** Its place and name make it one, and other code may load before it. */
  readonly byConvention?: true;
}

const TEST_NAME =
  /(?:[./_-]|^)(?:test|spec|e2e|cy|bench|benchmark)(?:-d)?\.[^./]+$|(?:^|\/)(?:tests|test-[^/]+|setup-?tests?|(?:vitest|jest)\w*setup)\.[^./]+$/i;
const TEST_FOLDER =
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|playwright|benchmarks|test-d|[\w-]+[-_]tests?|test-?(?:utils|helpers)|__\w*(?:tests?|mocks?|fixtures?|benchmarks?|typechecks?)\w*__)\//;
const STORY = /\.(?:stories|story|figma)\.[^./]+$/;
const EXAMPLE_FOLDER =
  /^(?:examples?|demos?|samples?|bench|benchmarks?|perf|playgrounds?|sandbox|templates?|docs?)\//;
const FIXTURE_FOLDER = /(?:^|\/)(?:_*(?:test-?)?fixtures?_*|test-?data)\//;
const SCRIPT_FOLDER = /^(?:bin|tools|tooling|tasks)\/|^(?!src\/|app\/)(?:[^/]+\/)?scripts?\//;
const SERVED_FOLDER = /^(?:public|static)\//;
const DATABASE_FOLDER = /(?:^|[/_-])(?:migrations|seeds|seeders)\//;
const CONFIG_NAME =
  /(?:^|\/)(?:\.[^/]+|[^/]+\.(?:config|conf|setup|workspace|preset)(?:[.-]\w+)*\.\w+|(?:gulp|grunt|jake|knex|danger|plop|hereby)file[^/]*|(?:webpack|rollup|karma|knip|esbuild)(?:\.[\w-]+)+)$/i;

export function startsProduct(entry: Entry | undefined): boolean {
  return entry?.role === 'public' || entry?.role === 'app';
}

export function isTestFile(relativePath: string): boolean {
  return TEST_NAME.test(relativePath) || TEST_FOLDER.test(relativePath) || isFixture(relativePath);
}

/** Input for tests, which is often broken on purpose. */
export function isFixture(relativePath: string): boolean {
  return FIXTURE_FOLDER.test(relativePath);
}

/** `path` is relative to the file's package. */
export function roleByPath(path: string): Entry | undefined {
  if (isTestFile(path)) return { role: 'test', reason: 'a test' };
  if (isDeclarationFile(path)) return { role: 'types', reason: 'a declaration file' };
  if (STORY.test(path)) return { role: 'example', reason: 'a story' };
  if (isConfig(path)) return { role: 'config', reason: 'a config file' };
  if (SCRIPT_FOLDER.test(path)) return { role: 'script', reason: 'in a folder of scripts' };
  if (DATABASE_FOLDER.test(path)) return { role: 'script', reason: 'a migration or seed' };
  if (SERVED_FOLDER.test(path)) return { role: 'script', reason: 'served as it is' };
  if (EXAMPLE_FOLDER.test(path)) return { role: 'example', reason: 'an example' };
  return undefined;
}

/** Under `src`, a name such as `app.config.ts` is ordinary code that something must import. */
function isConfig(path: string): boolean {
  if (/^[\w-]+-config\.\w+$|\/(?:vitest|jest|eslint)\.config\.\w+$/.test(path)) return true;
  return path.startsWith('.') || (CONFIG_NAME.test(path) && !path.startsWith('src/'));
}
