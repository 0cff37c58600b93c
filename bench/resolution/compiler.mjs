// Asks the TypeScript compiler where each reference in a file leads.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { referencesIn } from './references.mjs';

const configHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };

/** What an editor gives a file that has no config. */
const INFERRED = {
  allowJs: true,
  resolveJsonModule: true,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

function projectOf(options, fileNames = [], references = []) {
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  return {
    options,
    cache,
    files: new Set(fileNames.map((name) => path.resolve(name))),
    references,
  };
}

export class Compiler {
  #projects = new Map();
  #inferred = projectOf(INFERRED);

  /** Each reference, with `target`: the real path that the compiler gives it, if any. */
  resolveAll(file) {
    const { options, cache } = this.#ownerOf(file);
    const packages = cache.getPackageJsonInfoCache();
    const impliedNodeFormat = ts.getImpliedNodeFormatForFile(file, packages, ts.sys, options);
    const parsing = { languageVersion: ts.ScriptTarget.Latest, impliedNodeFormat };
    const source = ts.createSourceFile(file, ts.sys.readFile(file), parsing, true);

    function resolve({ specifier, literal, directive }) {
      if (directive === 'path') return ts.resolveTripleslashReference(specifier, file);
      if (directive === 'types') {
        const found = ts.resolveTypeReferenceDirective(specifier, file, options, ts.sys);
        return found.resolvedTypeReferenceDirective?.resolvedFileName;
      }
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const found = ts.resolveModuleName(specifier, file, options, ts.sys, cache, undefined, mode);
      return found.resolvedModule?.resolvedFileName;
    }

    return referencesIn(source).map((reference) => {
      const found = resolve(reference);
      const target = found && fs.existsSync(found) ? fs.realpathSync(found) : undefined;
      return { specifier: reference.specifier, line: reference.line, target };
    });
  }

  /** The first config above the file that includes it, itself or by reference. Else the nearest. */
  #ownerOf(file) {
    let nearest;
    for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
      const configs = new Set(
        ['tsconfig.json', 'jsconfig.json'].map((it) => path.join(folder, it)),
      );
      for (const config of configs) {
        const project = this.#read(config);
        if (project?.files.has(file)) return project;
        nearest ??= project;
        for (const reference of project?.references ?? []) configs.add(reference);
      }
      if (folder === path.dirname(folder)) return nearest ?? this.#inferred;
    }
  }

  #read(config) {
    if (!this.#projects.has(config)) {
      const parsed =
        fs.existsSync(config) && ts.getParsedCommandLineOfConfigFile(config, {}, configHost);
      const references = (parsed?.projectReferences ?? []).map(ts.resolveProjectReferencePath);
      this.#projects.set(
        config,
        parsed ? projectOf(parsed.options, parsed.fileNames, references) : undefined,
      );
    }
    return this.#projects.get(config);
  }
}
