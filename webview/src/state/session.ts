import type { NodeRef } from '../../../server/src/protocol/server';
import type { Scene } from '../../../server/src/protocol/views';
import type { Host } from '../host';
import { restoreState, type ViewState, type Visit } from './view-state';

const HISTORY_LENGTH = 50;
/** Browsers limit how often a page may save its state, and a drag changes it at every frame. */
const SAVE_INTERVAL_MS = 400;

/** Where the user is and has been. `onChange` is called when the question to ask changes. */
export class Session {
  readonly state: ViewState;
  private isSaveDue = false;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {
    this.state = restoreState(host.loadState());
  }

  get visit(): Visit | undefined {
    return this.state.history[this.state.index];
  }

  get canGoBack(): boolean {
    return this.state.index > 0;
  }

  get canGoForward(): boolean {
    return this.state.index < this.state.history.length - 1;
  }

  go(root: string, scene: Scene): void {
    const { state } = this;
    const current = this.visit;
    const isHere =
      current?.root === root && JSON.stringify(current.scene) === JSON.stringify(scene);
    if (!isHere) {
      const past = state.history.slice(0, state.index + 1);
      // The map comes back with the folders open that were open on it.
      const lastMap = past.findLast((visit) => visit.root === root && visit.scene.kind === 'map');
      const folds = scene.kind === 'map' ? lastMap : undefined;
      const isInTheWay = (key: string): boolean =>
        scene.id?.startsWith(key.replace(/\*$/, '')) === true;
      const closed = folds?.closed.filter((key) => !isInTheWay(key)) ?? [];
      const visit = { root, scene, opened: folds?.opened ?? [], closed };
      state.history = [...past, visit].slice(-HISTORY_LENGTH);
      state.index = state.history.length - 1;
    }
    this.changed();
  }

  step(by: -1 | 1): void {
    if (by < 0 ? !this.canGoBack : !this.canGoForward) return;
    this.state.index += by;
    this.changed();
  }

  /** The sidebar follows the editor, unless it is pinned or shows the answer to a question. */
  follow(file: NodeRef | null): void {
    const { state } = this;
    const isSame = file?.root === state.activeFile?.root && file?.id === state.activeFile?.id;
    state.activeFile = file;
    const isBusy = state.isPinned || (this.visit?.scene.kind ?? 'focus') !== 'focus';
    if (this.host.surface !== 'sidebar' || isBusy || (isSame && this.visit)) return this.save();
    const isShown = this.visit?.root === file?.root && this.visit?.scene.id === file?.id;
    if (!isShown) this.returnToEditor();
  }

  returnToEditor(): void {
    const { state } = this;
    if (state.activeFile) {
      return this.go(state.activeFile.root, { kind: 'focus', id: state.activeFile.id });
    }
    // One step past the end of the history, so that "back" leads to the last file.
    state.history = state.history.slice(0, state.index + 1);
    state.index = state.history.length;
    this.changed();
  }

  togglePin(): void {
    this.state.isPinned = !this.state.isPinned;
    if (!this.state.isPinned && this.visit?.scene.kind === 'focus') this.returnToEditor();
    else this.changed();
  }

  setFold(key: string, isOpen: boolean): void {
    const { visit } = this;
    if (!visit) return;
    visit.opened = visit.opened.filter((other) => other !== key).concat(isOpen ? key : []);
    visit.closed = visit.closed.filter((other) => other !== key).concat(isOpen ? [] : key);
    this.changed();
  }

  resetFolds(): void {
    if (this.visit) Object.assign(this.visit, { opened: [], closed: [] });
    this.changed();
  }

  setOptions(changes: Partial<ViewState['options']>): void {
    this.state.options = { ...this.state.options, ...changes };
    this.changed();
  }

  save(): void {
    this.host.saveState(this.state);
  }

  saveSoon(): void {
    if (this.isSaveDue) return;
    this.isSaveDue = true;
    setTimeout(() => {
      this.isSaveDue = false;
      this.save();
    }, SAVE_INTERVAL_MS);
  }

  private changed(): void {
    this.save();
    this.onChange();
  }
}
