// Writes each library entry's types as one file that holds only the declarations its exports reach.
// The compiler alone would publish a file for every internal module.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { projectRoot } from './bundles.mjs';

const CONFIG = path.join(projectRoot, 'server/tsconfig.types.json');
const HEADER = '/// <reference lib="es2018" />';

export function writeLibraryTypes() {
  const { options, fileNames } = readConfig();
  const { texts, outputOf } = emitInMemory(fileNames, options);
  const entries = fileNames.map((source) => outputOf.get(source));
  const program = programOver(texts, entries, options);

  const folder = path.join(options.outDir, 'library');
  rmSync(options.outDir, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const entry of entries) {
    writeFileSync(path.join(folder, path.basename(entry)), bundle(program, entry));
  }
}

function readConfig() {
  return ts.getParsedCommandLineOfConfigFile(CONFIG, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  });
}

function emitInMemory(fileNames, options) {
  const texts = new Map();
  const outputOf = new Map();
  ts.createProgram(fileNames, options).emit(undefined, (name, text, _mark, _onError, [source]) => {
    texts.set(name, text);
    outputOf.set(source.fileName, name);
  });
  return { texts, outputOf };
}

function programOver(texts, entries, options) {
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: undefined,
    fileExists: (name) => texts.has(name),
    getSourceFile: (name, version) =>
      texts.has(name) ? ts.createSourceFile(name, texts.get(name), version, true) : undefined,
  };
  return ts.createProgram(entries, { ...options, noLib: true, lib: undefined, types: [] }, host);
}

function bundle(program, entry) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  const statements = new Set(exported.flatMap((symbol) => statementsDeclaring(checker, symbol)));
  const publicOnes = new Set(statements);

  function addReached(node) {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    for (const statement of symbol ? statementsDeclaring(checker, symbol) : []) {
      statements.add(statement);
    }
    ts.forEachChild(node, addReached);
  }
  for (const statement of statements) addReached(statement);

  const texts = [...statements].map((one) => textOf(one, publicOnes.has(one)));
  return `${[HEADER, ...texts, 'export {};'].join('\n\n')}\n`;
}

function statementsDeclaring(checker, symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target.declarations ?? []).map((declaration) =>
    ts.findAncestor(declaration, (node) => ts.isSourceFile(node.parent)),
  );
}

function textOf(statement, isPublic) {
  const comment = statement.jsDoc?.at(-1)?.getText();
  const code = statement.getText().replace(/^export /, isPublic ? 'export ' : '');
  return comment ? `${comment}\n${code}` : code;
}
