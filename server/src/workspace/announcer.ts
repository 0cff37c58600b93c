export interface Progress {
  readonly state: 'scanning' | 'ready' | 'cancelled';
  readonly done: number;
  readonly active: number;
  readonly waiting: number;
}

export type Listener<T> = (event: T) => void;

/** Tells a workspace's listeners what happens in it. */
export class Announcer {
  readonly changeListeners = new Set<Listener<ReadonlySet<string>>>();
  readonly progressListeners = new Set<Listener<Progress>>();
  readonly errorListeners = new Set<Listener<unknown>>();
  private unannounced: Set<string> | undefined;
  private readonly unheardErrors: unknown[] = [];

  /** The changes of one turn of the event loop are told as one. */
  change(path: string | undefined): void {
    if (this.changeListeners.size === 0) return;
    if (!this.unannounced) {
      const paths = new Set<string>();
      this.unannounced = paths;
      setImmediate(() => {
        this.unannounced = undefined;
        for (const listener of this.changeListeners) listener(paths);
      });
    }
    if (path !== undefined) this.unannounced.add(path);
  }

  progress(progress: Progress): void {
    for (const listener of this.progressListeners) listener(progress);
  }

  error(error: unknown): void {
    if (this.errorListeners.size === 0) this.unheardErrors.push(error);
    for (const listener of this.errorListeners) listener(error);
  }

  throwIfUnheard(): void {
    const errors = this.unheardErrors.splice(0);
    if (errors.length > 0) throw errors[0];
  }
}

/** Returns the function that stops listening. */
export function listen<T>(listeners: Set<Listener<T>>, listener: Listener<T>): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
