import {
  type DidChangeTextDocumentParams,
  Emitter,
  type Position,
  type Range as EditorRange,
  type TextDocumentItem,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { childOf } from '../base/paths';
import type { Range } from '../base/positions';
import { changeBetween, type TextChange } from './text-changes';
import { realPathOf, spelledPathOf, type Uris } from './uris';

const BYTE_ORDER_MARK = '\uFEFF';

const EXTENSION_BY_LANGUAGE_ID = new Map([
  ['javascript', '.js'],
  ['javascriptreact', '.jsx'],
  ['typescript', '.ts'],
  ['typescriptreact', '.tsx'],
  ['vue', '.vue'],
  ['svelte', '.svelte'],
  ['astro', '.astro'],
]);

/** A text that the editor holds. Its offsets leave out a byte-order mark, as the engine's do. */
export class OpenDocument {
  private readonly buffer: TextDocument;

  constructor(
    { uri, languageId, version, text }: TextDocumentItem,
    readonly path: string,
    /** It has no place on disk, and `path` is made up. */
    readonly isUntitled: boolean,
  ) {
    this.buffer = TextDocument.create(uri, languageId, version, text);
  }

  get uri(): string {
    return this.buffer.uri;
  }

  get version(): number {
    return this.buffer.version;
  }

  get text(): string {
    return this.buffer.getText().slice(this.markLength);
  }

  /** 1 where the client counts a byte-order mark as the first column. */
  get markLength(): number {
    return this.buffer.getText().startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.buffer.offsetAt(position) - this.markLength);
  }

  update({ contentChanges, textDocument }: DidChangeTextDocumentParams): TextChange[] {
    return contentChanges.map((change) => {
      const before = this.text;
      const replaced = 'range' in change && {
        start: this.offsetAt(change.range.start),
        end: this.offsetAt(change.range.end),
        length: change.text.length,
      };
      TextDocument.update(this.buffer, [change], textDocument.version);
      return replaced || changeBetween(before, this.text);
    });
  }
}

/** The open documents, found by any spelling of their URI or by their path. */
export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly byPath = new Map<string, OpenDocument>();
  private readonly opened = new Emitter<OpenDocument>();
  private readonly edited = new Emitter<{ document: OpenDocument; changes: TextChange[] }>();
  private readonly closed = new Emitter<OpenDocument>();

  readonly onOpen = this.opened.event;
  readonly onEdit = this.edited.event;
  readonly onClose = this.closed.event;

  constructor(private readonly uris: Uris) {}

  all(): Iterable<OpenDocument> {
    return this.byPath.values();
  }

  at(path: string): OpenDocument | undefined {
    return this.byPath.get(path);
  }

  withUri(uri: string): OpenDocument | undefined {
    return this.byUri.get(normalUri(uri));
  }

  /** Undefined for what is neither a file nor an untitled source text, such as an old revision. */
  pathOf(uri: string): string | undefined {
    const open = this.withUri(uri);
    if (open) return open.path;
    const spelled = spelledPathOf(uri);
    return spelled && realPathOf(spelled);
  }

  /** For an open document, the client's own spelling. */
  uriOf(path: string): string {
    return this.at(path)?.uri ?? this.uris.uriOf(path);
  }

  rangeIn(path: string, range: Range): EditorRange {
    const markLength = this.at(path)?.markLength ?? 0;
    const position = (line: number, column: number): Position => ({
      line: line - 1,
      character: column - 1 + (line === 1 ? markLength : 0),
    });
    return {
      start: position(range.line, range.column),
      end: position(range.endLine, range.endColumn),
    };
  }

  /** An untitled document is taken to lie in `untitledFolder`. */
  open(item: TextDocumentItem, untitledFolder: string): void {
    this.close(item.uri);
    const filePath = this.pathOf(item.uri);
    const path = filePath ?? untitledPathOf(item, untitledFolder);
    if (path === undefined) return;
    const document = new OpenDocument(item, path, filePath === undefined);
    this.byUri.set(normalUri(item.uri), document);
    this.show(document);
  }

  edit(params: DidChangeTextDocumentParams): void {
    const document = this.withUri(params.textDocument.uri);
    if (!document) return;
    const changes = document.update(params);
    if (this.at(document.path) === document) this.edited.fire({ document, changes });
    else this.show(document);
  }

  close(uri: string): void {
    const document = this.withUri(uri);
    if (!document) return;
    this.byUri.delete(normalUri(uri));
    if (this.at(document.path) !== document) return;
    this.hide(document);
    const twin = [...this.byUri.values()].find(({ path }) => path === document.path);
    if (twin) this.show(twin);
  }

  /** One file can be open twice by way of a link. The one last touched stands for it. */
  private show(document: OpenDocument): void {
    const twin = this.at(document.path);
    if (twin) this.hide(twin);
    this.byPath.set(document.path, document);
    this.opened.fire(document);
  }

  private hide(document: OpenDocument): void {
    this.byPath.delete(document.path);
    this.closed.fire(document);
  }
}

/** Clients differ in percent-encoding and in the case of a drive letter. */
function normalUri(uri: string): string {
  return URI.parse(uri).toString();
}

function untitledPathOf({ uri, languageId }: TextDocumentItem, folder: string): string | undefined {
  const { scheme, path } = URI.parse(uri);
  const extension = EXTENSION_BY_LANGUAGE_ID.get(languageId);
  if (scheme !== 'untitled' || extension === undefined) return undefined;
  return childOf(folder, path.replaceAll('/', '-') + extension);
}
