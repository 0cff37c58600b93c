// What menus, the palette and the toolbar ask of the view.
import { messageOf } from '../../server/src/base/wording';
import type { Listing, Place, Row, Scene, ViewAnswer } from '../../server/src/protocol/views';
import type { ExportFormat, ViewCommand } from '../../server/src/protocol/webview';
import { isFileId, isScopeId, shortNameOf } from '../../server/src/views/ids';
import type { Connection } from './connection';
import { exportView } from './export/export-view';
import type { Host } from './host';
import type { Stage } from './stage/stage';
import type { Session } from './state/session';
import { showSearch } from './ui/search';

/** The rules whose problems are best seen with their whole cycle. */
const CYCLE_RULES = ['import-cycle', 'load-order'];

export class Commands {
  /** One that came before the server had named its roots, or before there was a drawing. */
  private waiting: ViewCommand | undefined;

  constructor(
    private readonly host: Host,
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly stage: Stage,
  ) {}

  /** The workspace folder that a question with no file of its own is about. */
  get root(): string | undefined {
    const { visit, state } = this.session;
    return visit?.root ?? state.activeFile?.root ?? this.connection.roots[0]?.root;
  }

  run(command: ViewCommand): void {
    const { session } = this;
    if (this.mustWait(command)) {
      this.waiting = command;
      return;
    }
    switch (command.name) {
      case 'back':
        return session.step(-1);
      case 'forward':
        return session.step(1);
      case 'togglePin':
        return session.togglePin();
      case 'fit':
        return this.stage.fit();
      case 'search':
        return this.search();
      case 'cycles':
      case 'problems':
        return this.showTab(command.name);
      case 'export':
        return void this.save(command.format);
      case 'reveal':
        return session.go(command.node.root, { kind: 'map', id: command.node.id || undefined });
      case 'showProblem': {
        const { rule, line, column } = command.problem;
        const kind = CYCLE_RULES.includes(rule) ? 'cycles' : 'focus';
        return session.go(command.node.root, { kind, id: command.node.id, at: { line, column } });
      }
      default:
        return session.go(command.node.root, { kind: command.name, id: command.node.id });
    }
  }

  runWaiting(): void {
    const command = this.waiting;
    this.waiting = undefined;
    if (command) this.run(command);
  }

  go(scene: Scene): void {
    if (this.root !== undefined) this.session.go(this.root, scene);
  }

  /** The exported page has no editor, so it shows the file's neighbours instead. */
  open({ id, position }: Place): void {
    const { root } = this;
    if (root === undefined) return;
    if (this.host.surface === 'page') this.go({ kind: 'focus', id, at: position });
    else this.host.post({ type: 'open', node: { root, id }, position });
  }

  choose({ scene, place }: Row): void {
    if (scene) this.go(scene);
    // Beside a tab, a file would open over the very drawing that was asked for.
    if (place && (!scene || this.host.surface === 'sidebar')) this.open(place);
  }

  ask(listing: Listing, limit?: number): Promise<ViewAnswer> {
    const { options } = this.session.state;
    return this.connection.ask(this.root ?? '', { ...listing, options, limit });
  }

  showTab(kind: 'map' | 'focus' | 'cycles' | 'problems'): void {
    const { session, stage } = this;
    const selected = stage.nodeWithKey(session.visit?.selection)?.id ?? session.visit?.scene.id;
    const file = selected !== undefined && !isScopeId(selected) ? selected : undefined;
    if (kind === 'cycles') return this.go({ kind, id: file });
    if (kind !== 'focus') return this.go({ kind });
    if (this.host.surface === 'sidebar') return session.returnToEditor();
    if (file !== undefined) return this.go({ kind, id: file });
    if (session.state.activeFile) session.returnToEditor();
    else this.search();
  }

  search(): void {
    showSearch({
      prompt: 'Search files, folders and packages',
      find: (text) => this.ask({ kind: 'search', text }),
      choose: (row) => {
        const id = row.scene?.id;
        const staysOnMap =
          this.session.visit?.scene.kind === 'map' && id !== undefined && isFileId(id);
        this.choose(staysOnMap ? { ...row, place: undefined, scene: { kind: 'map', id } } : row);
      },
    });
  }

  /** Asks for the file that the chains to `id` are to start from. */
  chooseStart(id: string): void {
    showSearch({
      prompt: `From which file to ${shortNameOf(id)}?`,
      find: async (text) => {
        const answer = await this.ask({ kind: 'search', text });
        const sections = answer.sections.map((section) => ({
          ...section,
          rows: section.rows.filter(({ place }) => place),
        }));
        return { ...answer, sections };
      },
      choose: ({ place }) => this.go({ kind: 'why', id, from: place?.id }),
    });
  }

  /** Shows the sidebar's question in the editor tab, where there is room. */
  openInTab(): void {
    const { root, scene } = this.session.visit ?? {};
    const node = root !== undefined && scene?.id !== undefined ? { root, id: scene.id } : undefined;
    let command: ViewCommand | undefined;
    if (scene?.kind === 'cycles' || scene?.kind === 'problems') command = { name: scene.kind };
    else if (scene?.kind === 'why' || scene?.kind === 'affected') {
      command = node && { name: scene.kind, node };
    } else command = node && { name: scene?.kind === 'map' ? 'reveal' : 'focus', node };
    this.host.post({ type: 'openMap', command });
  }

  private mustWait({ name }: ViewCommand): boolean {
    if (name === 'export') return !this.stage.drawing && this.session.visit !== undefined;
    return ['search', 'cycles', 'problems'].includes(name) && this.root === undefined;
  }

  private async save(format: ExportFormat): Promise<void> {
    const { drawing, layout } = this.stage;
    if (!drawing || !layout) return;
    try {
      this.host.post({
        type: 'save',
        format,
        content: await exportView(format, drawing.slice, layout),
      });
    } catch (error) {
      this.host.post({ type: 'error', message: `The export failed: ${messageOf(error)}` });
    }
  }
}
