// What a file is for, as far as its path tells in any project.
import { getOrCreate } from '../../base/collections';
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
const TEST_SUPPORT = /setup|teardown|support|helper|util/i;
const STORY = /\.(?:stories|story|figma)\.[^./]+$/;
const EXAMPLE_FOLDER =
  /^(?:examples?|demos?|samples?|bench|benchmarks?|perf|playgrounds?|sandbox|templates?|docs?)\//;
const NESTED_EXAMPLES = /(?:^|\/)__(?:docs|examples)__\/|^(?!src\/|app\/).*\/examples\//;
const TYPE_TEST =
  /(?:^|\/)(?:tests?\/types?|types?[-_]tests?|test-d|dtslint|__typetests__)\/|\.(?:test|spec)-d\./;
const FIXTURE_FOLDER =
  /(?:^|\/)(?:_*(?:test|[\w-]+-)?fixtures?_*|test[-_]?(?:data|files)|tests?\/(?:.*\/)?samples)\//;
/** Under `src`, a template is ordinary code. */
const SCAFFOLD_FOLDER = /^(?:(?!src\/)[^/]+\/)*templates?\//;
const SCRIPT_FOLDER = /^(?:bin|tools|tooling|tasks)\/|^(?!src\/|app\/)(?:[^/]+\/)?scripts?\//;
const SERVED_FOLDER = /^(?:public|static)\//;
const DATABASE_FOLDER = /(?:^|[/_-])(?:migrations|seeds|seeders)\//;
const CONFIG_NAME =
  /^(?:\.[^/]+|[^/]+\.(?:config|conf|setup|workspace|preset)(?:[.-]\w+)*\.\w+|(?:gulp|grunt|jake|knex|danger|plop|hereby)file[^/]*|(?:webpack|rollup|karma|knip|esbuild|typedoc)(?:\.[\w-]+)+)$/i;
const TOOL_CONFIG_NAME = /^(?:vitest|jest|eslint)\.config\.\w+$/;
const SERVICE_WORKER = /^(?:src\/)?(?:sw|service-worker)\.\w+$/;

const TEST: Entry = { role: 'test', reason: 'a test' };
const rolesByFolder = new Map<string, Entry | undefined>();

export function startsProduct(entry: Entry | undefined): boolean {
  return entry?.role === 'public' || entry?.role === 'app';
}

export function isTestFile(relativePath: string): boolean {
  return roleByPath(relativePath)?.role === 'test';
}

/** Input for tests, which is often broken on purpose. */
export function isFixture(relativePath: string): boolean {
  return FIXTURE_FOLDER.test(relativePath);
}

/** Not run where it lies: a test reads it, or a generator copies it elsewhere. */
export function isFixtureOrScaffold(relativePath: string): boolean {
  return isFixture(relativePath) || SCAFFOLD_FOLDER.test(relativePath);
}

/** A test that is compiled and never run. */
export function isTypeTest(relativePath: string): boolean {
  return TYPE_TEST.test(relativePath);
}

/** Below a subfolder of the tests, and named neither as a test nor as what supports one. */
export function mayBeTestInput(relativePath: string): boolean {
  const tests = TEST_FOLDER.exec(relativePath);
  const below = tests ? relativePath.slice(tests.index + tests[0].length) : '';
  return below.includes('/') && !TEST_NAME.test(below) && !TEST_SUPPORT.test(below);
}

/** `path` is relative to the file's package. */
export function roleByPath(path: string): Entry | undefined {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const name = path.slice(folder.length);
  const byFolder = getOrCreate(rolesByFolder, folder, roleOfFolder);
  if (byFolder?.role === 'test' || TEST_NAME.test(name)) return TEST;
  if (isDeclarationFile(name)) return { role: 'types', reason: 'a declaration file' };
  if (STORY.test(name)) return { role: 'example', reason: 'a story' };
  if (isConfig(folder, name)) return { role: 'config', reason: 'a config file' };
  if (SERVICE_WORKER.test(path)) return { role: 'script', reason: 'a service worker' };
  return byFolder;
}

function roleOfFolder(folder: string): Entry | undefined {
  if (TEST_FOLDER.test(folder) || isFixture(folder)) return TEST;
  if (folder.startsWith('flow-typed/')) return { role: 'types', reason: 'a declaration file' };
  if (SCRIPT_FOLDER.test(folder)) return { role: 'script', reason: 'in a folder of scripts' };
  if (DATABASE_FOLDER.test(folder)) return { role: 'script', reason: 'a migration or seed' };
  if (SERVED_FOLDER.test(folder)) return { role: 'script', reason: 'served as it is' };
  const isExample = EXAMPLE_FOLDER.test(folder) || NESTED_EXAMPLES.test(folder);
  return isExample ? { role: 'example', reason: 'an example' } : undefined;
}

/** Under `src`, a name such as `app.config.ts` is ordinary code that something must import. */
function isConfig(folder: string, name: string): boolean {
  if (/(?:^|\/)\./.test(folder) || (folder === '' && /^[\w-]+-config\.\w+$/.test(name))) {
    return true;
  }
  return (folder.startsWith('src/') ? TOOL_CONFIG_NAME : CONFIG_NAME).test(name);
}
