// Puts the view together, and keeps it in step with its host.
import { messageOf } from '../../server/src/base/wording';
import type { SliceEdge } from '../../server/src/protocol/views';
import type { HostMessage } from '../../server/src/protocol/webview';
import { Commands } from './commands';
import { Connection } from './connection';
import type { App } from './context';
import { element } from './dom';
import type { Host } from './host';
import { Interactions } from './interactions';
import { SceneLoader } from './scene-loader';
import { listenToCards } from './stage/card-input';
import { describeEdge } from './stage/edge-look';
import { Stage } from './stage/stage';
import { Session } from './state/session';
import { renderBanner } from './ui/banner';
import { Details } from './ui/details';
import { noticeOf, renderNotice, renderStatus } from './ui/notices';
import { Pane } from './ui/pane';
import type { TreeServices } from './ui/row-tree';
import { fillToolbar } from './ui/toolbar';

export function mount(host: Host): void {
  const report = (error: unknown): void => host.post({ type: 'error', message: messageOf(error) });
  window.addEventListener('error', (event) => report(event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => report(event.reason));
  const view = new View(host);
  host.listen((message) => view.receive(message));
  host.post({ type: 'ready' });
}

class View implements App {
  readonly connection: Connection;
  readonly session: Session;
  readonly stage: Stage;
  readonly commands: Commands;
  private readonly loader: SceneLoader;
  private readonly interactions: Interactions;
  private readonly results: Pane;
  private readonly updateToolbar: () => void;
  private readonly banner = element('header', { class: 'banner', hidden: '' });
  private readonly notice = element('div', { class: 'message', role: 'status' });
  private readonly status = element('footer', { class: 'status' });
  private readonly announcer = element('div', { class: 'unseen', role: 'status' });
  private readonly frame = element('div', {
    class: 'stage',
    role: 'application',
    'aria-label': 'Graph',
  });

  constructor(readonly host: Host) {
    const toolbar = element('nav', { class: 'toolbar', 'aria-label': 'Views and options' });
    const panel = element('aside', { class: 'panel' });
    const drawing = element('div', { class: 'drawing' }, this.banner, this.frame, this.status);
    document.body.append(toolbar, element('main', {}, drawing, panel), this.announcer);

    this.connection = new Connection(host);
    this.session = new Session(host, () => this.navigated());
    this.loader = new SceneLoader(this.connection, this.session, () => this.render());
    this.stage = new Stage(this.frame, this.session, {
      clickNode: (node) => this.interactions.click(node),
      clickEdge: (edge) => this.interactions.clickEdge(edge),
      clickBackground: () => this.interactions.select(undefined),
      pointAtEdge: (edge) => this.describe(edge),
      drawn: () => renderStatus(this.status, this, this.loader.outcome),
    });
    this.commands = new Commands(host, this.connection, this.session, this.stage);

    const services: TreeServices = {
      ask: (listing, limit) => this.commands.ask(listing, limit),
      choose: (row) => this.commands.choose(row),
      folds: this.session.state.panes,
      save: () => this.session.save(),
    };
    const details = new Details(services);
    this.results = new Pane('Results', services);
    this.interactions = new Interactions(this, details);
    panel.append(this.results.element, details.pane.element);
    this.frame.append(this.notice);
    this.updateToolbar = fillToolbar(toolbar, this);
    listenToCards(this.stage, this.interactions);
    document.addEventListener('keydown', (event) => this.onKey(event));
    this.navigated();
  }

  receive(message: HostMessage): void {
    const { connection, session } = this;
    const scanBefore = connection.statusOf(session.visit?.root)?.state;
    connection.receive(message);
    switch (message.type) {
      case 'server':
        return this.loader.refresh();
      case 'activeFile':
        return session.follow(message.node);
      case 'command':
        return this.commands.run(message.command);
      case 'graphChanged':
        if (message.root === session.visit?.root) this.loader.refresh();
        return;
      case 'status':
        if (connection.statusOf(session.visit?.root)?.state !== scanBefore) this.loader.refresh();
        if (this.host.surface !== 'sidebar') this.startOnMap();
        this.renderNotices();
        return this.commands.runWaiting();
    }
  }

  /** Also where the folder that was on show has left the workspace. */
  private startOnMap(): void {
    const { connection, session } = this;
    const status = connection.statusOf(session.state.activeFile?.root) ?? connection.roots[0];
    if (status && !connection.statusOf(session.visit?.root)) {
      session.go(status.root, { kind: 'map' });
    }
  }

  private navigated(): void {
    const { state, canGoBack, canGoForward } = this.session;
    this.host.post({ type: 'navigation', isPinned: state.isPinned, canGoBack, canGoForward });
    this.updateToolbar();
    this.renderNotices();
    this.loader.refresh();
  }

  private render(): void {
    const { outcome } = this.loader;
    const { slice, sections = [], summary = '', isPartial } = outcome?.answer ?? {};
    const showMore = (limit: number): void => this.loader.showMore(limit);
    // All that takes room comes first, so that the drawing is laid out for the room that is left.
    renderBanner(this.banner, this, outcome);
    this.results.show(sections.length > 0 ? { title: 'Results', sections, showMore } : undefined);
    this.interactions.showDetails(slice);
    this.renderNotices();
    // Places that were given out during a scan are not worth keeping after it.
    const question = `${outcome?.question}${isPartial}`;
    this.stage.show(outcome && slice && { visit: outcome.visit, slice, question });
    if (this.announcer.textContent !== summary) this.announcer.textContent = summary;
    document.body.dataset.scene = outcome?.visit.scene.kind ?? '';
    this.commands.runWaiting();
  }

  private renderNotices(): void {
    const { outcome } = this.loader;
    const notice = noticeOf(this, outcome, () => this.loader.refresh());
    renderNotice(this.notice, notice);
    renderStatus(this.status, this, outcome);
    document.body.dataset.state = notice?.state ?? 'drawn';
  }

  private describe(edge: SliceEdge | undefined): void {
    const labelOf = (key: string): string | undefined => this.stage.nodeWithKey(key)?.label;
    this.frame.title = edge
      ? `${labelOf(edge.from)} → ${labelOf(edge.to)}\n${describeEdge(edge)}`
      : '';
  }

  private onKey(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement) return;
    const isFind = event.key === 'f' && (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (event.key !== '/' && !isFind) return;
    event.preventDefault();
    this.commands.run({ name: 'search' });
  }
}
