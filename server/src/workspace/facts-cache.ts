import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { getOrCreate } from '../base/collections';
import { childOf, dirname } from '../base/paths';
import type { ModuleFacts } from '../syntax/facts';
import type { RuntimeFacts } from '../syntax/runtime-facts';

/** Many small files, so that a first request loads few and an edit rewrites one. */
const SHARD_COUNT = 64;

interface Entry {
  /** Absent where the file was too new for its times to be trusted. */
  stamp: string | undefined;
  readonly hash: string;
  readonly facts: ModuleFacts;
  runtime?: RuntimeFacts;
}

interface Shard {
  readonly entries: Map<string, Entry>;
  isChanged: boolean;
}

/**
 * Facts kept on disk between runs. It is disposable: a shard that is missing, damaged or from
 * another build counts as empty, and one that cannot be written is simply not kept.
 */
export class FactsCache {
  private readonly shards = new Map<number, Shard>();

  constructor(
    private readonly directory: string,
    private readonly build: string,
  ) {}

  factsWithStamp(path: string, stamp: string | undefined): ModuleFacts | undefined {
    const entry = this.shardOf(path).entries.get(path);
    return stamp !== undefined && entry?.stamp === stamp ? entry.facts : undefined;
  }

  /** Goes by content, since a checkout gives unchanged files new times. */
  factsOfText(
    path: string,
    text: string,
    stamp: string | undefined,
    read: () => ModuleFacts,
  ): ModuleFacts {
    const shard = this.shardOf(path);
    const hash = hashOf(text);
    const known = shard.entries.get(path);
    if (known?.hash === hash) {
      shard.isChanged ||= known.stamp !== stamp;
      known.stamp = stamp;
      return known.facts;
    }
    const facts = read();
    shard.entries.set(path, { stamp, hash, facts });
    shard.isChanged = true;
    return facts;
  }

  runtimeFactsOf(path: string, facts: ModuleFacts): RuntimeFacts | undefined {
    const entry = this.shardOf(path).entries.get(path);
    return entry?.facts === facts ? entry.runtime : undefined;
  }

  addRuntimeFacts(path: string, text: string, runtime: RuntimeFacts): void {
    const shard = this.shardOf(path);
    const entry = shard.entries.get(path);
    if (entry?.hash !== hashOf(text)) return;
    entry.runtime = runtime;
    shard.isChanged = true;
  }

  /** A function for each changed shard that writes it, leaving out the files that are gone. */
  pendingWrites(exists: (path: string) => boolean): (() => void)[] {
    const changed = [...this.shards].filter(([, shard]) => shard.isChanged);
    return changed.map(([index, shard]) => () => {
      shard.isChanged = false;
      for (const path of shard.entries.keys()) {
        if (!exists(path)) shard.entries.delete(path);
      }
      this.write(index, JSON.stringify([...shard.entries]));
    });
  }

  private shardOf(path: string): Shard {
    return getOrCreate(this.shards, shardIndexOf(path), (index) => ({
      entries: this.read(index),
      isChanged: false,
    }));
  }

  private read(index: number): Map<string, Entry> {
    try {
      const bytes = readFileSync(this.fileOf(index));
      const headerEnd = bytes.indexOf('\n');
      const body = bytes.subarray(headerEnd + 1);
      if (bytes.toString('utf8', 0, headerEnd) !== this.headerOf(body)) return new Map();
      return new Map(JSON.parse(body.toString()) as [string, Entry][]);
    } catch {
      return new Map();
    }
  }

  /** The rename is atomic, so another process sees the old shard or the new one, whole. */
  private write(index: number, body: string): void {
    const draft = `${this.fileOf(index)}.${randomUUID()}`;
    try {
      mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      writeFileSync(draft, `${this.headerOf(body)}\n${body}`);
      renameSync(draft, this.fileOf(index));
    } catch {
      removeQuietly(draft);
    }
  }

  private headerOf(body: string | Uint8Array): string {
    return `${this.build} ${hashOf(body)}`;
  }

  private fileOf(index: number): string {
    return childOf(this.directory, `${index}.facts`);
  }
}

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** By folder, because a file's imports are mostly its neighbours. */
function shardIndexOf(path: string): number {
  const folder = dirname(path);
  let sum = 0;
  for (let index = 0; index < folder.length; index++) {
    sum = (sum * 31 + folder.charCodeAt(index)) % 1_000_003;
  }
  return sum % SHARD_COUNT;
}

function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // What could not be written may not be removable either.
  }
}
