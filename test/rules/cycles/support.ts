import ts from 'typescript';
import { ROOT, scanFiles } from '../../support/workspace';

export const ESM_PACKAGE = '{ "name": "app", "type": "module", "main": "main.ts" }';

export function tsconfig(options = {}) {
  const base = { target: 'es2022', module: 'esnext', moduleResolution: 'bundler' };
  return JSON.stringify({ compilerOptions: { ...base, ...options } });
}

/** One rule's problems, with the workspace that they came from. */
export async function check(rule, files) {
  const workspace = await scanFiles(files);
  const problems = (await workspace.problems()).filter((problem) => problem.rule === rule);
  const placeOf = ({ file, line }) => `${file.slice(ROOT.length + 1)}:${line}`;
  return { workspace, problems, places: problems.map(placeOf) };
}

/** Runs the TypeScript compiler in memory. `output` maps each emitted file to its text. */
export function compile(files) {
  const pathOf = (name) => name.slice(ROOT.length + 1);
  const { compilerOptions } = JSON.parse(files['tsconfig.json']);
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  const output = {};
  const host = {
    fileExists: (name) => pathOf(name) in files,
    readFile: (name) => files[pathOf(name)],
    getSourceFile: (name, version) => ts.createSourceFile(name, files[pathOf(name)], version),
    writeFile: (name, text) => (output[pathOf(name)] = text),
    getDefaultLibFileName: () => '',
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const names = Object.keys(files).filter((name) => /\.tsx?$/.test(name));
  const program = ts.createProgram(
    names.map((name) => `${ROOT}/${name}`),
    { ...options, noLib: true, types: [] },
    host,
  );
  const errors = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
  program.emit();
  return { errors, output };
}
