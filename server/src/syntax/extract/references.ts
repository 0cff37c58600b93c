// The references that expressions and types make, wherever they stand.
import type { AnyNode, CallExpression, ImportExpression, NewExpression, Node } from 'acorn';
import type { ImportKind } from '../facts';
import { withoutTypes, type NodeOf } from '../parse/nodes';
import { createImport, detach, type Collector, type ImportDraft } from './collector';
import { isInProject, patternsOfComputed, patternsOfContext, underBase } from './globs';
import { applyAttribute } from './import-statements';
import type { ModuleGlobals } from './module-globals';
import { isDeferred, isInTry, type Place } from './places';
import { followModule, followPromise } from './result-uses';
import { dottedNameOf, isBoolean, keyOf, propertyOf, stringOf } from './syntax-values';

const MOCKS = 'mock|doMock|unmock|doUnmock|dontMock|setMock|deepUnmock|unstable_mockModule';
const MOCK_LOADS = 'requireActual|requireMock|importActual|importMock|createMockFromModule';

/** The methods of `jest` and `vi` that name a module, as alternatives of a regular expression. */
export const TEST_RUNNER_METHODS = `${MOCKS}|${MOCK_LOADS}`;

const MOCK_CALL = new RegExp(`^(?:jest|vi)\\.(?:${MOCKS}|(${MOCK_LOADS}))$`);
const GLOB_CALL = /^import\.meta\.glob(?:Eager(?:Default)?)?$/;
/** A whole URL, a path on the server, or a folder. */
const NOT_A_FILE = /^(?:[a-z][\w+.-]*:|[/#?]|$)|(?:^|\/)\.{0,2}$/i;

export class ReferenceFinder {
  /** The fact of each `require()` with one fixed specifier. */
  readonly requires = new Map<AnyNode, ImportDraft>();

  constructor(
    private readonly globals: ModuleGlobals,
    private readonly collector: Collector,
  ) {}

  visit(place: Place): void {
    const { node } = place;
    if (node.type === 'CallExpression') this.visitCall(node, place);
    else if (node.type === 'ImportExpression') this.visitImport(node, place);
    else if (node.type === 'NewExpression') this.visitNew(node);
    else if (node.type === 'TSImportType') this.visitImportType(node, place);
  }

  private visitImport(node: ImportExpression, place: Place): void {
    const facts = this.addLoads('dynamic', node.source, place);
    for (const fact of facts) {
      applyOptions(fact, node.options);
      followPromise(fact, place, this.collector);
    }
  }

  private visitCall(node: CallExpression, place: Place): void {
    const [first] = node.arguments;
    if (!first) return;
    const callee = withoutTypes(node.callee);
    if (this.globals.isRequire(callee, place)) return this.visitRequire(node, first, place);
    if (callee.type !== 'MemberExpression') return;

    const method = keyOf(callee);
    const name = dottedNameOf(callee) ?? '';
    if (name === 'import.meta.resolve') {
      this.addMention(first, place, { members: 'all' });
    } else if (method === 'resolve' && this.globals.isRequire(callee.object, place)) {
      // With `paths`, the search starts somewhere else.
      if (node.arguments.length > 1) return;
      this.addMention(first, place, { members: 'all', mode: 'require' });
    } else if (method === 'context' && this.globals.isRequire(callee.object, place)) {
      this.addContext(node, first, place);
    } else if (GLOB_CALL.test(name)) {
      this.addGlob(node, first, name.includes('Eager'));
    } else {
      const mock = MOCK_CALL.exec(name);
      const isVirtual = isBoolean(propertyOf(node.arguments[2], 'virtual'), true);
      if (!mock || isVirtual) return;
      // Vitest needs no file behind a mock that has a factory.
      const hasFactory = name.startsWith('vi.') && node.arguments[1]?.type.includes('Function');
      if (mock[1]) this.addMention(first, place, { members: 'all' });
      else this.addMention(first, place, hasFactory ? { optional: true } : {});
    }
  }

  private visitRequire(node: CallExpression, argument: AnyNode, place: Place): void {
    // AMD's `require(['a', 'b'], callback)` loads later, and hands the modules to the callback.
    if (argument.type === 'ArrayExpression') {
      for (const element of argument.elements) {
        const facts = element ? this.addLoads('require', element, place) : [];
        for (const fact of facts) Object.assign(fact, { lazy: true, members: 'all' });
      }
      return;
    }
    const facts = this.addLoads('require', argument, place);
    for (const fact of facts) {
      if (isDeferred(place)) fact.lazy = true;
      if (isInTry(place)) fact.optional = true;
      followModule(fact, place, this.collector);
      if (facts.length === 1) this.requires.set(node, fact);
    }
  }

  /** The facts of the files that the argument names one by one. The rest is collected here. */
  private addLoads(kind: ImportKind, argument: AnyNode, place: Place): ImportDraft[] {
    const call = place.node;
    const value = withoutTypes(argument);
    if (value.type === 'ConditionalExpression') {
      const branches = [value.consequent, value.alternate];
      if (branches.some((branch) => stringOf(branch) !== undefined)) {
        return branches.flatMap((branch) => this.addLoads(kind, branch, place));
      }
    }
    const specifier = stringOf(value);
    if (specifier !== undefined) return [this.collector.addImport(kind, specifier, value, call)];
    this.addComputed(value, call, kind === 'require' && !isDeferred(place));
    return [];
  }

  private addComputed(argument: AnyNode, call: Node, isAtLoad: boolean): void {
    const patterns = patternsOfComputed(argument);
    const glob = patterns && this.createGlob(patterns, argument, call);
    if (glob) glob.computed = true;
    if (glob && isAtLoad) glob.loads = 'some';
    if (glob && isInProject(patterns)) {
      this.collector.add(glob);
      return;
    }
    const { start, end } = argument;
    const message = 'The specifier is computed, so the graph cannot show what it loads';
    this.collector.issues.push({
      kind: 'dynamic-specifier',
      message,
      start,
      end,
      ...(glob && { glob }),
    });
  }

  private addPatterns(patterns: string[], argument: AnyNode, call: Node): ImportDraft {
    return this.collector.add(this.createGlob(patterns, argument, call));
  }

  private createGlob(patterns: string[], argument: AnyNode, call: Node): ImportDraft {
    const written = this.collector.text.slice(argument.start, argument.end);
    const unquoted = argument.type === 'TemplateLiteral' ? written.slice(1, -1) : patterns[0];
    const specifier = stringOf(argument) ?? unquoted ?? written;
    const fact = createImport('glob', specifier, argument, call);
    fact.patterns = patterns.map(detach);
    fact.members = 'all';
    return fact;
  }

  private addGlob(call: CallExpression, argument: AnyNode, isEagerByName: boolean): void {
    const list = withoutTypes(argument);
    const items = list.type === 'ArrayExpression' ? list.elements : [list];
    const patterns = items.map(stringOf).filter((pattern) => pattern !== undefined);
    const first = items.find((item) => stringOf(item) !== undefined);
    if (!first) return;
    const option = (key: string): AnyNode | undefined => propertyOf(call.arguments[1], key);
    const base = stringOf(option('base'));
    const based = base === undefined ? patterns : patterns.map((item) => underBase(item, base));
    const fact = this.addPatterns(based, withoutTypes(first), call);
    const name = stringOf(option('import'));
    if (name !== undefined && name !== '*') fact.members = [detach(name)];
    // With a query, a file gives its text or its address, and does not run.
    const hasQuery = option('query') ?? option('as') ?? /\?\w+$/.test(fact.specifier);
    if ((isEagerByName || isBoolean(option('eager'), true)) && !hasQuery) fact.loads = 'all';
  }

  private addContext(call: CallExpression, argument: AnyNode, place: Place): void {
    const folder = stringOf(argument);
    const [, isDeep, filter] = call.arguments;
    if (folder === undefined) return;
    const patterns = patternsOfContext(folder, !isBoolean(isDeep, false), filter);
    const fact = this.addPatterns(patterns, withoutTypes(argument), call);
    if (!isDeferred(place)) fact.loads = 'some';
  }

  private addMention(argument: AnyNode, call: Place, fields: Partial<ImportDraft>): void {
    const specifier = stringOf(argument);
    if (specifier === undefined) return;
    const fact = this.collector.addImport('mention', specifier, withoutTypes(argument), call.node);
    Object.assign(fact, fields);
    if (isInTry(call)) fact.optional = true;
  }

  private visitNew(node: NewExpression): void {
    const [path, base] = node.arguments;
    if (!path || !base || dottedNameOf(node.callee) !== 'URL') return;
    if (dottedNameOf(base) !== 'import.meta.url') return;
    const specifier = stringOf(path);
    if (specifier === undefined) {
      const patterns = patternsOfComputed(path);
      if (patterns && isInProject(patterns)) this.addPatterns(patterns, withoutTypes(path), node);
    } else if (!NOT_A_FILE.test(specifier)) {
      this.collector.addImport('url', specifier, withoutTypes(path), node).members = 'all';
    }
  }

  private visitImportType(node: NodeOf<'TSImportType'>, place: Place): void {
    const specifier = stringOf(node.argument) ?? '';
    const fact = this.collector.addImport('type-query', specifier, node.argument, node);
    applyOptions(fact, node.options);
    let first = node.qualifier;
    while (first?.type === 'TSQualifiedName') first = first.left;
    const member = first?.name ?? indexOfType(place);
    fact.members = member === undefined ? 'all' : [detach(member)];
  }
}

function applyOptions(fact: ImportDraft, options: Node | null | undefined): void {
  const attributes = propertyOf(options, 'with') ?? propertyOf(options, 'assert');
  for (const key of ['type', 'resolution-mode']) {
    applyAttribute(fact, key, stringOf(propertyOf(attributes, key)));
  }
}

/** The `name` of `typeof import('a')['name']`. */
function indexOfType(place: Place): string | undefined {
  let { parent } = place;
  while (parent && /^TS(?:TypeQuery|ParenthesizedType)$/.test(parent.node.type)) {
    parent = parent.parent;
  }
  if (parent?.node.type !== 'TSIndexedAccessType') return undefined;
  const index = parent.node.indexType as AnyNode;
  return index.type === 'TSLiteralType' ? stringOf(index.literal) : undefined;
}
