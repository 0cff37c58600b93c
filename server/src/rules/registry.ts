import { boundary } from './boundary';
import { caseMismatch } from './case-mismatch';
import { dynamicSpecifier } from './dynamic-specifier';
import { missingExport } from './missing-export';
import type { Rule } from './rule';
import { unreadableFile } from './unreadable-file';
import { unresolvedImport } from './unresolved-import';
import { unusedExport } from './unused-export';
import { unusedFile } from './unused-file';

export const RULES: readonly Rule[] = [
  unresolvedImport,
  missingExport,
  caseMismatch,
  boundary,
  unreadableFile,
  unusedFile,
  unusedExport,
  dynamicSpecifier,
];
