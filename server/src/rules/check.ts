// Runs the rules, and turns their findings into problems.
import { compareText, getOrCreate, groupBy } from '../base/collections';
import { lineStartsOf, rangeOf } from '../base/positions';
import type { Module } from '../graph/module';
import { ignoreLineFix } from './fixes/ignore-line';
import { RULES } from './registry';
import type { Analysis, Finding, Fix, Problem, Rule } from './rule';
import { isSilenced } from './silenced';

const MODULES_PER_STEP = 32;

/** The problems in one source file. With `file`, only those that need not wait for the scan. */
export function checkModule(module: Module, analysis: Analysis, scope?: 'file'): Problem[] {
  if (!module.checked) return [];
  const problems: Problem[] = [];
  for (const rule of rulesWithin(analysis, scope)) {
    addProblems(problems, rule, rule.checkModule?.(module, analysis) ?? [], analysis);
  }
  return problems.sort(compareProblems);
}

/**
 * All problems, in small steps between which a caller can do other work. It goes rule by rule, as
 * a rule's first step may have the whole graph to go through.
 */
export function* checkInSteps(analysis: Analysis, scope?: 'file'): Generator<Problem[]> {
  const modules = [...analysis.graph.modules()].filter(({ checked }) => checked);
  for (const rule of rulesWithin(analysis, scope)) {
    for (let first = 0; rule.checkModule && first < modules.length; first += MODULES_PER_STEP) {
      const problems: Problem[] = [];
      for (const module of modules.slice(first, first + MODULES_PER_STEP)) {
        addProblems(problems, rule, rule.checkModule(module, analysis), analysis);
      }
      yield problems;
    }
    if (scope || !rule.checkProject) continue;
    const problems: Problem[] = [];
    addProblems(problems, rule, rule.checkProject(analysis), analysis);
    yield problems;
  }
}

export function compareProblems(a: Problem, b: Problem): number {
  return (
    compareText(a.file, b.file) ||
    a.start - b.start ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

/** A step for each rule. */
export function* modulesNeedingFullParse(analysis: Analysis): Generator<Module[]> {
  for (const rule of rulesWithin(analysis)) yield [...(rule.needsFullParse?.(analysis) ?? [])];
}

/** The rule's own fixes, then the one that silences it. `text` is that of the problem's file. */
export function fixesFor(problem: Problem, text: string, analysis: Analysis): Fix[] {
  const rule = RULES.find(({ name }) => name === problem.rule);
  const ignore = ignoreLineFix(problem, text, analysis);
  return [...(rule?.fixes?.(problem, text, analysis) ?? []), ...(ignore ? [ignore] : [])];
}

/** Keeps the first problem of each group, with the group's summary as its message. */
export function foldProblems(problems: readonly Problem[]): Problem[] {
  const groups = groupBy(problems, (problem) =>
    problem.group ? `${problem.rule} ${problem.group.key}` : problem,
  );
  return [...groups.values()].flatMap(([first, second]) => {
    if (!first) return [];
    return second && first.group ? { ...first, message: first.group.summary } : first;
  });
}

function rulesWithin({ settings }: Analysis, scope?: 'file'): Rule[] {
  return RULES.filter(
    (rule) => settings.rules[rule.name] !== 'off' && (!scope || rule.scope === scope),
  );
}

function addProblems(
  problems: Problem[],
  { name: rule }: Rule,
  findings: Iterable<Finding>,
  analysis: Analysis,
): void {
  const severity = analysis.settings.rules[rule];
  if (severity === 'off') return;
  for (const finding of findings) {
    const { file, start, end, subject, related, group } = finding;
    const { line, column, endLine, endColumn } = rangeOf(lineStartsIn(file, analysis), finding);
    // A large tangle says the same thing at each of its imports.
    const message = getOrCreate(analysis.derived(createMessageMemo), finding.message, String);
    // Spelt out, since spreading makes objects that are slower and twice the size.
    const problem = {
      rule,
      severity,
      file,
      start,
      end,
      line,
      column,
      endLine,
      endColumn,
      message,
      subject,
      related,
      group,
    };
    if (!isSilenced(problem, analysis)) problems.push(problem);
  }
}

/** The offset of each line of any file, source code or not. */
export function lineStartsIn(file: string, analysis: Analysis): readonly number[] {
  return (
    analysis.graph.get(file)?.facts.lineStarts ??
    getOrCreate(analysis.derived(createLineMemo), file, () =>
      lineStartsOf(analysis.files.readText(file) ?? ''),
    )
  );
}

function createMessageMemo(): Map<string, string> {
  return new Map();
}

function createLineMemo(): Map<string, number[]> {
  return new Map();
}
