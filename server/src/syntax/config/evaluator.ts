// Works out what an expression gives, where its syntax shows that. Nothing is run.
import type {
  AnyNode,
  CallExpression,
  Function as FunctionNode,
  MemberExpression,
  ObjectExpression,
} from 'acorn';
import { UNKNOWN_KEYS, type ConfigReading } from '../../base/config-reading';
import { dirname, join } from '../../base/paths';
import type { ConfigTree } from './config-tree';
import { chainOf, keyOf, unwrap } from './keys';
import { callKnown, callMethod, newUrl, pathOfUrl, urlOf } from './known-functions';

/** The parameters of the functions that are being evaluated. */
type Locals = ReadonlyMap<string, unknown>;
type Closure = (values: readonly unknown[]) => unknown;

/** A module of the project, whose exports are evaluated one at a time. */
class Namespace {
  constructor(readonly reading: ConfigReading) {}
}

const NO_LOCALS: Locals = new Map();

// Bounds on the work, for a config whose functions recurse or whose strings double.
const MAX_STEPS = 100_000;
const MAX_DEPTH = 60;
const MAX_LENGTH = 4096;

export class Evaluator {
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly path: string,
    private readonly tree: ConfigTree,
    private readonly readImport: (specifier: string) => ConfigReading | undefined,
  ) {}

  /** Undefined for what cannot be known. */
  evaluate(node: AnyNode | null | undefined, locals = NO_LOCALS): unknown {
    if (!node || this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS) return undefined;
    this.depth++;
    const value = this.valueOf(unwrap(node), locals);
    this.depth--;
    const isTooLong =
      (typeof value === 'string' || Array.isArray(value)) && value.length > MAX_LENGTH;
    return isTooLong ? undefined : whole(value);
  }

  evaluateKey(key: string | AnyNode, locals = NO_LOCALS): string {
    const value = typeof key === 'string' ? key : this.evaluate(key, locals);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : UNKNOWN_KEYS;
  }

  private valueOf(node: AnyNode, locals: Locals): unknown {
    const of = (inner: AnyNode | null): unknown => this.evaluate(inner, locals);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return concatenate(
          node.quasis.flatMap(({ value }, at) => [
            value.cooked,
            ...node.expressions.slice(at, at + 1).map(of),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? concatenate([of(node.left), of(node.right)]) : undefined;
      // A condition is seldom known, so the first branch that has a value stands for both.
      case 'ConditionalExpression':
        return of(node.consequent) ?? of(node.alternate);
      case 'LogicalExpression':
        return node.operator === '&&' ? of(node.right) : (of(node.left) ?? of(node.right));
      case 'Identifier':
        return locals.has(node.name)
          ? locals.get(node.name)
          : this.valueOfName(node.name, node.start, locals);
      case 'MetaProperty':
        return {
          url: urlOf(this.path),
          filename: this.path,
          dirname: dirname(this.path),
          dir: dirname(this.path),
        };
      case 'ArrayExpression':
        return this.list(node.elements, locals);
      case 'ObjectExpression':
        return this.object(node, locals);
      case 'MemberExpression':
        return this.member(node, locals);
      case 'CallExpression':
        return this.call(node, locals);
      case 'NewExpression':
        return construct(chainOf(node.callee).at(-1), this.list(node.arguments, locals));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.closure(node, locals);
      default:
        return undefined;
    }
  }

  private valueOfName(name: string, offset: number, locals: Locals): unknown {
    const [declaration] = (this.tree.declarations.get(name) ?? [])
      .filter(({ scope }) => scope.start <= offset && offset < scope.end)
      .sort((a, b) => b.scope.start - a.scope.start);
    const { specifier, value, keys = [] } = declaration ?? {};
    const start = specifier === undefined ? this.evaluate(value, locals) : this.load(specifier);
    const known = keys.reduce(propertyOf, start);
    if (name === '__dirname') return known ?? dirname(this.path);
    return name === '__filename' ? (known ?? this.path) : known;
  }

  private load(specifier: unknown): Namespace | undefined {
    const reading = typeof specifier === 'string' ? this.readImport(specifier) : undefined;
    return reading && new Namespace(reading);
  }

  private list(elements: readonly (AnyNode | null)[], locals: Locals): unknown[] {
    return elements.flatMap((element) => {
      if (element?.type !== 'SpreadElement') return [this.evaluate(element, locals)];
      const items = this.evaluate(element.argument, locals);
      return Array.isArray(items) ? (items as unknown[]) : [undefined];
    });
  }

  private object({ properties }: ObjectExpression, locals: Locals): object {
    const entries = properties.flatMap((property): [string, unknown][] => {
      if (property.type === 'Property') {
        const key = this.evaluateKey(keyOf(property.key, property.computed), locals);
        return [[key, this.evaluate(property.value, locals)]];
      }
      const spread = this.evaluate(property.argument, locals);
      if (typeof spread === 'object' && spread !== null) return Object.entries(spread);
      // `...config.resolve.alias` only keeps what the tool itself has set.
      return chainOf(property.argument).includes('resolve') ? [] : [[UNKNOWN_KEYS, undefined]];
    });
    return Object.fromEntries(entries);
  }

  private member(node: MemberExpression, locals: Locals): unknown {
    const key = this.evaluateKey(keyOf(node.property, node.computed), locals);
    return propertyOf(this.evaluate(node.object, locals), key);
  }

  private call(node: CallExpression, locals: Locals): unknown {
    const callee = unwrap(node.callee);
    const values = this.list(node.arguments, locals);
    const keys = chainOf(callee);
    const name = this.evaluateKey(keys.at(-1) ?? UNKNOWN_KEYS, locals);
    if (name === 'require') return this.load(values[0]);
    if (callee.type === 'MemberExpression') {
      const isModuleLookup = keys[0] === 'require' || callee.object.type === 'MetaProperty';
      if (isModuleLookup && name === 'resolve') return this.moduleAt(values[0]);
      const target = this.evaluate(callee.object, locals);
      if (typeof target === 'string' || Array.isArray(target)) {
        return callMethod(target, name, values);
      }
    }
    const own = this.evaluate(callee, locals);
    return typeof own === 'function' ? (own as Closure)(values) : callKnown(name, values);
  }

  /** `require.resolve`, as far as a path goes. A package's name is left for the resolver. */
  private moduleAt(specifier: unknown): unknown {
    const isRelative = typeof specifier === 'string' && specifier.startsWith('.');
    return isRelative ? join(dirname(this.path), specifier) : specifier;
  }

  private closure({ params, body }: FunctionNode, outer: Locals): Closure {
    const result =
      body.type === 'BlockStatement'
        ? body.body.find((it) => it.type === 'ReturnStatement')?.argument
        : body;
    return (values) => {
      const locals = new Map(outer);
      this.bindAll(params, values, locals);
      return this.evaluate(result, locals);
    };
  }

  private bindAll(
    patterns: readonly (AnyNode | null)[],
    values: readonly unknown[],
    locals: Map<string, unknown>,
  ): void {
    for (const [index, pattern] of patterns.entries()) {
      const value = values[index];
      if (pattern?.type === 'Identifier') locals.set(pattern.name, value);
      else if (pattern?.type === 'RestElement') {
        this.bindAll([pattern.argument], [values.slice(index)], locals);
      } else if (pattern?.type === 'ArrayPattern') {
        this.bindAll(pattern.elements, Array.isArray(value) ? value : [], locals);
      } else if (pattern?.type === 'AssignmentPattern') {
        this.bindAll([pattern.left], [value ?? this.evaluate(pattern.right, locals)], locals);
      }
    }
  }
}

function propertyOf(target: unknown, key: string): unknown {
  if (target instanceof Namespace) {
    return target.reading.exported(key) ?? propertyOf(target.reading.exported('default'), key);
  }
  if (typeof target === 'string') {
    if (key === 'pathname') return pathOfUrl(target);
    return key === 'href' ? target : undefined;
  }
  const isOwn = typeof target === 'object' && target !== null && Object.hasOwn(target, key);
  return isOwn ? (target as Record<string, unknown>)[key] : undefined;
}

/** A required module that has a `module.exports` is that value. */
function whole(value: unknown): unknown {
  return value instanceof Namespace ? (value.reading.exported('default') ?? value) : value;
}

function concatenate(parts: readonly unknown[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

function construct(name: unknown, values: readonly unknown[]): unknown {
  if (name === 'URL') return newUrl(values);
  const [source] = values;
  if (name !== 'RegExp' || typeof source !== 'string') return undefined;
  try {
    return new RegExp(source);
  } catch {
    // The config itself would throw here.
    return undefined;
  }
}
