import { messageOf } from '../base/wording';
import type { ModuleFacts } from '../syntax/facts';
import { isDeclarationFile, type Language, languageOf } from '../syntax/language';
import { readFacts } from '../syntax/read-facts';
import { readRuntimeFacts, type RuntimeFacts } from '../syntax/runtime-facts';
import { decode } from './decode';
import type { FactsCache } from './facts-cache';
import type { FileStatus } from './host';
import { Pacer } from './pacer';
import { assertReadable, causeOf } from './read-failure';
import type { UnsavedHost } from './unsaved-host';

/** Turns a source file into text or facts, by way of the cache. A failure becomes an issue. */
export class SourceReader {
  private readonly pacer = new Pacer();

  constructor(
    private readonly host: UnsavedHost,
    private readonly cache: FactsCache | undefined,
    private readonly maxFileSizeMB: () => number,
  ) {}

  /** `status` is the walk's, which saves asking for it again. */
  async factsOf(path: string, status: FileStatus | undefined): Promise<ModuleFacts> {
    const isSaved = this.host.textOf(path) === undefined;
    const cache = isSaved ? this.cache : undefined;
    let text: string;
    try {
      const known = isSaved && status ? status : this.statusOf(path);
      assertReadable(known, this.maxFileSizeMB());
      const cached = cache?.factsWithStamp(path, known.stamp);
      if (cached) return cached;
      text = decode(await this.host.read(path));
    } catch (error) {
      return unreadable(causeOf(error));
    }

    const read = (): ModuleFacts => factsOfText(path, text);
    // The file may have been opened during the read, and unsaved text is never cached.
    if (!cache || this.host.textOf(path) !== undefined) return read();
    return cache.factsOfText(path, text, status?.stamp, read);
  }

  /** Undefined where the file cannot be read, which its facts already say or soon will. */
  async runtimeFactsOf(path: string, facts: ModuleFacts): Promise<RuntimeFacts | undefined> {
    const cached = this.cache?.runtimeFactsOf(path, facts);
    if (cached) return cached;
    const text = await this.textOf(path);
    if (text === undefined) return undefined;
    // The queue starts many reads at once, whose parses would otherwise run back to back.
    while (this.pacer.isDue) await this.pacer.giveWay();
    const runtime = detached(readRuntimeFacts(text, sourceLanguageOf(path), facts));
    this.cache?.addRuntimeFacts(path, text, runtime);
    return runtime;
  }

  async textOf(path: string): Promise<string | undefined> {
    try {
      assertReadable(this.statusOf(path), this.maxFileSizeMB());
      return decode(await this.host.read(path));
    } catch {
      return undefined;
    }
  }

  textNow(path: string): string | undefined {
    try {
      assertReadable(this.statusOf(path), this.maxFileSizeMB());
      return decode(this.host.readNow(path));
    } catch {
      return undefined;
    }
  }

  /** An open file is read from its editor, even after it was deleted on the disk. */
  private statusOf(path: string): FileStatus | undefined {
    const text = this.host.textOf(path);
    return text === undefined ? this.host.status(path) : { kind: 'file', size: text.length };
  }
}

/** A copy whose names are not slices of the source, which would keep all of it alive. */
function detached(runtime: RuntimeFacts): RuntimeFacts {
  return JSON.parse(JSON.stringify(runtime)) as RuntimeFacts;
}

/** A caller may name extensions of their own, which are read as JavaScript. */
function sourceLanguageOf(path: string): Language {
  return languageOf(path) ?? 'js';
}

function factsOfText(path: string, text: string): ModuleFacts {
  try {
    return readFacts(text, sourceLanguageOf(path), { isDeclaration: isDeclarationFile(path) });
  } catch (error) {
    return unreadable(`the parser failed (${messageOf(error)})`);
  }
}

function unreadable(cause: string): ModuleFacts {
  const message = `This file cannot be read: ${cause}.`;
  return {
    format: 'script',
    imports: [],
    exports: [],
    exportsAreComplete: false,
    declaredModules: [],
    declaresGlobals: false,
    hasShebang: false,
    issues: [{ kind: 'unreadable', message, start: 0, end: 0 }],
    suppressions: [],
    lineStarts: [0],
  };
}
