import { boundary } from './boundary';
import { caseMismatch } from './case-mismatch';
import { devOnlyInShippedCode } from './dev-only-in-shipped-code';
import { dynamicSpecifier } from './dynamic-specifier';
import { importCycle } from './import-cycle';
import { loadOrder } from './load-order';
import { missingExport } from './missing-export';
import type { Rule } from './rule';
import { undeclaredDependency } from './undeclared-dependency';
import { unreadableFile } from './unreadable-file';
import { unresolvedImport } from './unresolved-import';
import { unusedDependency } from './unused-dependency';
import { unusedExport } from './unused-export';
import { unusedFile } from './unused-file';

export const RULES: readonly Rule[] = [
  unresolvedImport,
  missingExport,
  loadOrder,
  caseMismatch,
  boundary,
  importCycle,
  undeclaredDependency,
  devOnlyInShippedCode,
  unreadableFile,
  unusedDependency,
  unusedFile,
  unusedExport,
  dynamicSpecifier,
];
