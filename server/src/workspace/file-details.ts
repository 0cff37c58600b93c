// All the facts of one file of a workspace. The command, the library and the views share this.
import type { JobOptions } from '../base/job-options';
import type { Module } from '../graph/module';
import { withOrigins } from '../graph/origins';
import type { FileDetails } from '../syntax/details/details';
import { detailsOfUnread, readDetails } from '../syntax/details/read-details';
import type { ModuleFacts } from '../syntax/facts';
import { isDeclarationFile, languageOf } from '../syntax/language';
import type { Workspace } from './workspace';

/** What a node costs with its scopes and details, and with room to spare. */
const HEAP_BYTES_PER_NODE = 1200;

export interface DetailsOptions {
  /** Laid over those in the settings. */
  readonly jobs?: JobOptions;
  /** Where to keep what each text gave, for a caller that will ask again. */
  readonly memory?: WeakMap<ModuleFacts, { jobs: JobOptions; details: FileDetails }>;
}

/** Reads the file and the barrels that its names come through. Undefined unless it is source code. */
export async function detailsOf(
  workspace: Workspace,
  path: string,
  options: DetailsOptions = {},
): Promise<FileDetails | undefined> {
  const module = await workspace.load(path);
  return module && withOrigins(workspace, module, await ownDetailsOf(workspace, module, options));
}

async function ownDetailsOf(
  workspace: Workspace,
  { path, facts }: Module,
  { jobs, memory }: DetailsOptions,
): Promise<FileDetails> {
  const configured = workspace.analysis.settings.jobs;
  const known = memory?.get(facts);
  if (known?.jobs === configured) return known.details;

  const text = await workspace.textOf(path);
  if (text === undefined) return detailsOfUnread(facts);
  const details = readDetails(text, languageOf(path) ?? 'js', {
    isDeclaration: isDeclarationFile(path),
    jobs: { ...configured, ...jobs },
    maxNodes: await nodesThatFitInHeap(),
  });
  memory?.set(facts, { jobs: configured, details });
  return details;
}

async function nodesThatFitInHeap(): Promise<number> {
  // Loaded late, as it would slow the server's start.
  const { getHeapStatistics } = await import('node:v8');
  return Math.floor(getHeapStatistics().heap_size_limit / HEAP_BYTES_PER_NODE);
}
