export class Emitter<T> {
  private readonly listeners = new Set<(event: T) => void>();

  get isHeard(): boolean {
    return this.listeners.size > 0;
  }

  /** Returns the function that stops listening. */
  on(listener: (event: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(event: T): void {
    for (const listener of this.listeners) listener(event);
  }

  clear(): void {
    this.listeners.clear();
  }
}
