import { Pacer } from './pacer';

export const DEFAULT_CONCURRENCY = 16;
const MAX_BYTES_IN_FLIGHT = 50 * 1024 * 1024;

/** `now`: a request waits for it. `soon`: open files and declarations. `later`: the rest. */
const PRIORITIES = ['now', 'soon', 'later'] as const;
export type Priority = (typeof PRIORITIES)[number];

interface Read {
  /** Reads with the same key are one piece of work, done once however often it is asked for. */
  readonly key: string;
  readonly bytes: number;
  run(): Promise<void>;
}

interface Job {
  read: Read;
  priority: Priority;
  isActive: boolean;
  /** The file changed while it was being read. */
  mustRepeat: boolean;
  onDone?: (() => void)[];
}

/**
 * Runs reads by priority, under a cap on their number and on their bytes. It is not p-queue, which
 * has no cap by weight, and sorts its whole list to move one read forward.
 */
export class ReadQueue {
  private readonly jobs = new Map<string, Job>();
  private readonly lanes = { now: new Lane(), soon: new Lane(), later: new Lane() };
  private readonly pacer = new Pacer();
  private idleWaiters: (() => void)[] = [];
  private bytesInFlight = 0;
  private isScheduled = false;
  private isPaused = false;
  active = 0;

  constructor(
    private concurrency: number,
    private readonly events: { onProgress(): void; onError(error: unknown): void },
  ) {}

  get waiting(): number {
    return this.jobs.size - this.active;
  }

  setConcurrency(concurrency: number): void {
    this.concurrency = concurrency;
    this.schedule();
  }

  has(key: string): boolean {
    return this.jobs.has(key);
  }

  /** Queues a read. If the same one is under way, it is done again, as its file may have changed. */
  add(read: Read, priority: Priority): void {
    const job = this.jobs.get(read.key);
    if (job) {
      job.read = read;
      job.mustRepeat = job.isActive;
      this.hurry(job, priority);
      return;
    }
    const added = { read, priority, isActive: false, mustRepeat: false };
    this.jobs.set(read.key, added);
    this.lanes[priority].push(added);
    this.schedule();
  }

  /** Moves a read forward, and resolves when it is done or dropped. */
  waitFor(key: string, priority: Priority): Promise<void> {
    const job = this.jobs.get(key);
    if (!job) return Promise.resolve();
    this.hurry(job, priority);
    return new Promise((resolve) => (job.onDone ??= []).push(resolve));
  }

  idle(): Promise<void> {
    if (this.jobs.size === 0) return Promise.resolve();
    return new Promise((resolve) => this.idleWaiters.push(resolve));
  }

  /** Drops the reads that have not started, but for those that a request waits for. */
  cancel(): void {
    for (const job of this.jobs.values()) {
      if (!job.isActive && job.priority !== 'now') this.finish(job);
    }
    this.lanes.soon = new Lane();
    this.lanes.later = new Lane();
  }

  private hurry(job: Job, priority: Priority): void {
    if (PRIORITIES.indexOf(priority) >= PRIORITIES.indexOf(job.priority)) return;
    job.priority = priority;
    if (!job.isActive) this.lanes[priority].push(job);
    this.schedule();
  }

  /** Starts reads after the caller has queued all of its own, so that priority decides. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      this.startReads();
    });
  }

  private startReads(): void {
    while (this.active < this.concurrency) {
      const job = this.next();
      if (!job) return;
      // A file larger than the cap goes alone.
      if (this.active > 0 && this.bytesInFlight + job.read.bytes > MAX_BYTES_IN_FLIGHT) return;
      if (job.priority !== 'now' && this.pacer.isDue) return this.pause();
      this.lanes[job.priority].shift();
      void this.run(job);
    }
  }

  private pause(): void {
    if (this.isPaused) return;
    this.isPaused = true;
    void this.pacer.giveWay().then(() => {
      this.isPaused = false;
      this.startReads();
    });
  }

  private next(): Job | undefined {
    for (const priority of PRIORITIES) {
      const lane = this.lanes[priority];
      // A hurried job leaves its old place behind.
      while (lane.first && lane.first.priority !== priority) lane.shift();
      if (lane.first) return lane.first;
    }
    return undefined;
  }

  private async run(job: Job): Promise<void> {
    const { read } = job;
    job.isActive = true;
    this.active++;
    this.bytesInFlight += read.bytes;
    try {
      await read.run();
    } catch (error) {
      this.events.onError(error);
    }
    this.bytesInFlight -= read.bytes;
    this.active--;
    job.isActive = false;

    if (job.mustRepeat) this.lanes[job.priority].push(job);
    else this.finish(job);
    job.mustRepeat = false;
    this.events.onProgress();
    this.startReads();
  }

  private finish(job: Job): void {
    this.jobs.delete(job.read.key);
    for (const resolve of job.onDone ?? []) resolve();
    if (this.jobs.size > 0) return;
    for (const resolve of this.idleWaiters) resolve();
    this.idleWaiters = [];
  }
}

/** First in, first out. `Array.shift` would copy the rest of a long list each time. */
class Lane {
  private jobs: (Job | undefined)[] = [];
  private head = 0;

  get first(): Job | undefined {
    return this.jobs[this.head];
  }

  push(job: Job): void {
    this.jobs.push(job);
  }

  shift(): void {
    this.jobs[this.head++] = undefined;
    if (this.head < this.jobs.length) return;
    this.jobs = [];
    this.head = 0;
  }
}
