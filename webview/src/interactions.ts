// What a click on a node or an edge means, which depends on where the view is shown.
import type { Slice, SliceEdge, SliceNode } from '../../server/src/protocol/views';
import { folderOf, isFileId, shortNameOf } from '../../server/src/views/ids';
import type { App } from './context';
import { isContainer, type Point } from './layout/layout';
import type { CardActions } from './stage/card-input';
import { edgeSection, type Details, type Topic } from './ui/details';
import type { PaneAction } from './ui/pane';
import { showMenu, type MenuItem } from './ui/popover';

const OVERVIEW: Topic = { title: 'Overview', listing: { kind: 'details', id: '' } };

export class Interactions implements CardActions {
  /** Set while an edge is selected. */
  private edgeTopic: Topic | undefined;

  constructor(
    private readonly app: App,
    private readonly details: Details,
  ) {}

  select(node: SliceNode | undefined): void {
    const { session, stage } = this.app;
    if (session.visit) session.visit.selection = node?.key;
    session.saveSoon();
    this.edgeTopic = undefined;
    stage.selectEdge(undefined);
    this.showDetails(stage.drawing?.slice);
  }

  /** In the sidebar a file opens beside the drawing. In a tab it would cover it, so that takes two. */
  click(node: SliceNode): void {
    if (isContainer(node)) return this.toggle(node);
    if (this.isSidebar || node.id === undefined) this.enter(node);
    else this.select(node);
  }

  enter(node: SliceNode): void {
    if (isContainer(node)) return this.toggle(node);
    const { commands } = this.app;
    // Where the sidebar is about to follow the editor, the old drawing needs no selection.
    if (!this.isFollowing || !node.place || node.isSubject || node.kind === 'asset') {
      this.select(node);
    }
    if (node.place) commands.open(node.place);
    else if (node.kind === 'unresolved' || node.kind === 'worker' || node.id === undefined) {
      this.goToImport(node);
    } else if (!node.isSubject) commands.go({ kind: 'focus', id: node.id });
  }

  toggle(node: SliceNode): void {
    const { session, stage } = this.app;
    // An open folder is selected for its details. One that is closed again would light up its edges.
    if (stage.drawing?.slice.shape === 'map') {
      this.select(node.fold === 'closed' ? node : undefined);
    }
    stage.anchor = node.key;
    session.setFold(node.key, node.fold === 'closed');
  }

  goToImport(node: SliceNode): void {
    const place = this.edgeOf(node)?.place;
    if (place) this.app.commands.open(place);
  }

  clickEdge(edge: SliceEdge): void {
    const { stage, session, commands } = this.app;
    const [from, to] = [stage.nodeWithKey(edge.from), stage.nodeWithKey(edge.to)];
    if (!from || !to) return;
    const folded = [from, to].find(isContainer);
    const kind = session.visit?.scene.kind;
    const isListable = stage.drawing?.slice.shape === 'map' && kind !== 'affected';
    const wantsList = folded !== undefined || this.app.host.surface === 'page';
    if (wantsList && (isListable || !folded) && from.id !== undefined && to.id !== undefined) {
      if (session.visit) session.visit.selection = undefined;
      const listing = {
        kind: 'imports',
        from: from.id,
        to: to.id,
        onlyCyclic: kind === 'cycles' && isListable,
      } as const;
      this.edgeTopic = { title: `${from.label} → ${to.label}`, listing };
      stage.selectEdge(edge);
      this.details.pane.setOpen(true);
      this.showDetails(stage.drawing?.slice);
    } else if (folded?.fold === 'closed' && edge.count > 1) this.toggle(folded);
    else if (edge.place) commands.open(edge.place);
  }

  showMenu(node: SliceNode, at: Point): void {
    const { commands, host } = this.app;
    const { place } = node;
    const moves: MenuItem[] = [];
    if (place && host.surface !== 'page') {
      moves.push({ label: 'Open', keys: 'Enter', run: () => commands.open(place) });
    }
    if (this.edgeOf(node)?.place && host.surface !== 'page') {
      moves.push({
        label: 'Go to the Import',
        keys: 'Shift+Enter',
        run: () => this.goToImport(node),
      });
    }
    if (node.fold) {
      const label = node.fold === 'open' ? 'Collapse' : 'Expand';
      moves.push({ label, keys: 'Space', run: () => this.toggle(node) });
    }
    if (node.id !== undefined) {
      const run = (): void => {
        this.details.pane.setOpen(true);
        this.select(node);
      };
      moves.push({ label: 'Show Details', run });
    }
    showMenu([moves, this.questionsAbout(node)], at);
  }

  /** Of the selected edge or node, or else of the file that a focus view is about. */
  showDetails(slice: Slice | undefined): void {
    const { stage, session } = this.app;
    const kind = session.visit?.scene.kind;
    const hasOwnList = kind !== 'focus' && kind !== 'inside' && kind !== 'map';
    const selected = slice?.nodes.find(({ key }) => key === session.visit?.selection);
    const subject = hasOwnList ? undefined : slice?.nodes.find(({ isSubject }) => isSubject);
    const node = selected?.id !== undefined && selected.kind !== 'unresolved' ? selected : subject;
    if (!stage.hasSelectedEdge || stage.drawing?.visit !== session.visit) {
      this.edgeTopic = undefined;
    }
    if (this.edgeTopic) return this.details.show({ ...this.edgeTopic });
    if (!slice || node?.id === undefined) {
      // Were the panel to come with the first selection, the map would move from under the pointer.
      return this.details.show(slice && kind === 'map' ? { ...OVERVIEW } : undefined);
    }
    const { id } = node;
    this.details.show({
      title: isContainer(node) ? node.label : shortNameOf(id),
      hint: isFileId(id) && !isContainer(node) ? folderOf(id).slice(0, -1) : undefined,
      listing: { kind: 'details', id },
      actions: this.questionsAbout(node),
      sections:
        isContainer(node) && slice.shape === 'map'
          ? edgeSection(slice, node, kind === 'cycles')
          : [],
    });
  }

  private get isSidebar(): boolean {
    return this.app.host.surface === 'sidebar';
  }

  private get isFollowing(): boolean {
    const { state, visit } = this.app.session;
    return this.isSidebar && !state.isPinned && visit?.scene.kind === 'focus';
  }

  /** The edge that joins a node to the subject, or else its first. */
  private edgeOf({ key, via }: SliceNode): SliceEdge | undefined {
    const edges = this.app.stage.drawing?.slice.edges ?? [];
    const joinsVia = ({ from, to }: SliceEdge): boolean =>
      (from === key && to === via) || (from === via && to === key);
    return via === undefined ? edges.find(({ from }) => from === key) : edges.find(joinsVia);
  }

  private questionsAbout({ id, kind, isSubject }: SliceNode): PaneAction[] {
    const { commands, host, session } = this.app;
    if (id === undefined || kind === 'unresolved' || kind === 'group') return [];
    const scene = session.visit?.scene.kind;
    const all = [
      { kind: 'focus', icon: 'target', label: 'Focus on It', applies: kind !== 'folder' },
      { kind: 'why', icon: 'milestone', label: 'Why Is It Included?', applies: kind !== 'folder' },
      {
        kind: 'affected',
        icon: 'radio-tower',
        label: 'What Does It Affect?',
        applies: kind !== 'folder',
      },
      {
        kind: 'inside',
        icon: 'symbol-method',
        label: 'Show Functions and Calls',
        applies: kind === 'file' && host.surface !== 'page',
      },
      { kind: 'map', icon: 'map', label: 'Reveal in the Map', applies: scene !== 'map' },
    ] as const;
    return all
      .filter((question) => question.applies && !(isSubject && question.kind === scene))
      .map(({ kind: asked, icon, label }) => ({
        icon,
        label,
        run: () => {
          const { root } = commands;
          if (asked !== 'map' || !this.isSidebar || root === undefined) {
            commands.go({ kind: asked, id });
          } else host.post({ type: 'openMap', command: { name: 'reveal', node: { root, id } } });
        },
      }));
  }
}
