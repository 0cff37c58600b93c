// The import maps of pages and of Deno, and the packages of Deno's workspaces.
import type { FileLookup } from '../../base/file-lookup';
import { childOf, dirname, join } from '../../base/paths';
import { matchPaths } from '../glob/match-paths';
import { objectOf, parseJson, stringOf, stringsOf, type JsonObject } from '../json';
import { subpathMapOf } from '../packages/export-map';
import { aliasesOfMap, type Alias, type AliasSource } from './alias';
import { isDenoConfig } from './config-files';

const PAGE_MAP = /<script\s[^>]*type=["']?importmap\b[^>]*>([^<]*)/;

/** They yield to packages, as a page may name the address of one that a build would bundle. */
export function pageAliasesIn(
  files: FileLookup,
  directory: string,
  sourceOf: (path: string) => AliasSource,
): Alias[] {
  const page = childOf(directory, 'index.html');
  const text = files.kindOf(page) === 'file' ? files.readText(page) : undefined;
  const map = PAGE_MAP.exec(text ?? '')?.[1];
  if (map === undefined) return [];
  const { imports } = parseJson(page, map, 'jsonc').json;
  return aliasesOfMap(objectOf(imports), directory, { ...sourceOf(page), use: 'fallback' });
}

export function denoAliasesIn(
  files: FileLookup,
  directory: string,
  sourceOf: (path: string) => AliasSource,
): Alias[] {
  const read = (path: string): JsonObject =>
    parseJson(path, files.readText(path) ?? '{}', 'jsonc').json;
  const configsIn = (folder: string): string[] =>
    files
      .namesIn(folder)
      .filter(isDenoConfig)
      .sort((a, b) => a.length - b.length)
      .map((name) => childOf(folder, name));

  const [config] = configsIn(directory);
  if (config === undefined) return [];
  const { importMap, workspace } = read(config);
  const mapFile = join(directory, stringOf(importMap) ?? config);
  const patterns = stringsOf(objectOf(workspace).members ?? workspace);
  const members = matchPaths(files, directory, patterns, 'directory').flatMap(configsIn);
  return [
    ...[config, ...members].flatMap((path) =>
      aliasesOfMap(exportsOf(read(path)), dirname(path), sourceOf(path)),
    ),
    ...aliasesOfMap(objectOf(read(mapFile).imports), dirname(mapFile), sourceOf(mapFile)),
  ];
}

/** Each subpath under the package's full name. */
function exportsOf({ name, exports }: JsonObject): JsonObject {
  if (typeof name !== 'string' || exports === undefined) return {};
  const entries = Object.entries(subpathMapOf(exports));
  return Object.fromEntries(entries.map(([subpath, target]) => [name + subpath.slice(1), target]));
}
