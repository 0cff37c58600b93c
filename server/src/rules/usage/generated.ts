import type { Module } from '../../graph/module';
import type { Analysis } from '../rule';

const GENERATED_PATH = /[./](?:gen|generated|__generated__|_generated)[./]|\/dist\/|\.min\.js$/;
const GENERATED_HEADER = /@generated|auto-?generated|generated (?:by|from|using|with)|do not edit/i;
const HEADER_LENGTH = 500;

/** A tool wrote it, and would undo any tidying. */
export function isGenerated(module: Module, analysis: Analysis): boolean {
  if (GENERATED_PATH.test(`/${analysis.graph.idOf(module.path)}`)) return true;
  const header = analysis.sourceTextOf(module)?.slice(0, HEADER_LENGTH) ?? '';
  return /^\s*\/[/*]/.test(header) && GENERATED_HEADER.test(header);
}
