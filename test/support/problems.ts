import { fixesFor } from '../../server/src/rules/check';
import { ROOT, scanFiles } from './workspace';

/** Objects become JSON, so that a test can spell a manifest as one. */
function asTexts(files) {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' || Buffer.isBuffer(content)
      ? content
      : `${JSON.stringify(content, undefined, 2)}\n`,
  ]);
  return Object.fromEntries(entries);
}

export async function problemsOf(rule, files, options) {
  const workspace = await scanFiles(asTexts(files), options);
  return (await workspace.problems()).filter((problem) => problem.rule === rule);
}

/** Each problem of a rule as `file subject`. */
export async function reported(rule, files, options) {
  const problems = await problemsOf(rule, files, options);
  return problems.map(({ file, subject }) => `${file.slice(ROOT.length + 1)} ${subject}`.trim());
}

/** The files after each fix for the rule's first problem, by the fix's title. */
export async function fixed(rule, files) {
  const texts = asTexts(files);
  const workspace = await scanFiles(texts);
  const problem = (await workspace.problems()).find((each) => each.rule === rule);
  if (!problem) throw new Error(`No ${rule} problem to fix`);
  const fixes = fixesFor(problem, texts[problem.file.slice(ROOT.length + 1)], workspace.analysis);
  return Object.fromEntries(fixes.map(({ title, edits }) => [title, edited(texts, edits)]));
}

function edited(texts, edits) {
  const result = { ...texts };
  for (const { file, start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const name = file.slice(ROOT.length + 1);
    result[name] = result[name].slice(0, start) + text + result[name].slice(end);
  }
  return result;
}

/** The files of an installed package. */
export function installed(name, manifest = {}) {
  return {
    [`node_modules/${name}/package.json`]: { name, version: '1.2.3', ...manifest },
    [`node_modules/${name}/${name.startsWith('@types/') ? 'index.d.ts' : 'index.js'}`]: '',
  };
}
