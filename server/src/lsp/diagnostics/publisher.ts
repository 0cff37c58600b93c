import type { Diagnostic } from 'vscode-languageserver';
import { isRelative } from '../../resolve/specifier';
import type { Problem } from '../../rules/rule';
import { Pacer } from '../../workspace/pacer';
import type { Root } from '../root';
import type { Session } from '../session';
import { toDiagnostic } from './to-diagnostic';

interface Published {
  readonly uri: string;
  readonly json: string;
  readonly isEmpty: boolean;
}

/** Tells the client each file's diagnostics, when they differ from what it was last told. */
export class Publisher {
  private readonly published = new Map<string, Published>();

  constructor(private readonly session: Session) {}

  /** The files for which the client may hold diagnostics. */
  files(): Iterable<string> {
    return this.published.keys();
  }

  async publishEach(files: Iterable<string>): Promise<void> {
    const pacer = new Pacer();
    for (const file of new Set(files)) {
      if (pacer.isDue) await pacer.giveWay();
      this.publish(file);
    }
  }

  /** Says whether the client was told anything. */
  publish(file: string): boolean {
    const { documents, roots } = this.session;
    const document = documents.at(file);
    const root = roots.ownerOf(file);
    const diagnostics = root
      ? this.shownIn(file, root).map((problem) => toDiagnostic(problem, root, documents))
      : [];
    const previous = this.published.get(file);
    // An open file hears once that it is clean, so that its client can tell that from "not yet".
    const isSilent = !document && diagnostics.length === 0;
    const uri = documents.uriOf(file);
    const json = JSON.stringify(diagnostics);

    if (isSilent) this.published.delete(file);
    else this.published.set(file, { uri, json, isEmpty: diagnostics.length === 0 });

    if (previous && !previous.isEmpty && (isSilent || previous.uri !== uri)) {
      this.send(previous.uri, []);
      if (isSilent) return true;
    }
    if (isSilent || (previous?.uri === uri && previous.json === json)) return false;
    this.send(uri, diagnostics, document?.version);
    return true;
  }

  private shownIn(file: string, root: Root): readonly Problem[] {
    const document = this.session.documents.at(file);
    if (!document) return root.isLone ? [] : root.problems.foldedIn(file);
    return root.problems.in(file).filter(({ rule, subject }) => {
      // Nobody can tell who uses a lone file, nor where an untitled one will be saved.
      if (root.isLone && rule.startsWith('unused-')) return false;
      return !(document.isUntitled && rule === 'unresolved-import' && isRelative(subject));
    });
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    const { connection, log } = this.session;
    log.background(
      'sending diagnostics',
      connection.sendDiagnostics({ uri, version, diagnostics }),
    );
  }
}
