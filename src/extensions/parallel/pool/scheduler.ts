import { type Launcher, loadLauncher, type WorkerSource } from "./launcher.js";
import { type Client, Thread, workerFailure } from "./thread.js";

const closedError = (): Error => new Error("parallel: the pool is closed");

/** Shares a pool's threads among its runs, which take turns a chunk at a time. */
export class Scheduler {
  /** The most threads that it may have. The default is known once `prepare` has settled. */
  threadLimit = 1;
  private readonly workerSource: WorkerSource;
  private readonly chosenLimit: number | undefined;
  private preparing: Promise<void> | undefined;
  private launcher: Launcher | undefined;
  private threads: Thread[] = [];
  private readonly clients = new Set<Client>();
  /**
   * The clients that may have a chunk ready, from the one that has waited longest for its turn. One
   * that has none drops out until it offers again, so idle runs cost the others nothing.
   */
  private readonly line = new Set<Client>();
  private readonly endings = new Set<Promise<unknown>>();
  private isClosed = false;

  constructor(workerSource: WorkerSource, threadLimit: number | undefined) {
    this.workerSource = workerSource;
    this.chosenLimit = threadLimit;
  }

  /** Takes on a run, which may hand out chunks once this has settled. */
  async admit(client: Client): Promise<void> {
    if (this.isClosed) throw closedError();
    this.clients.add(client);
    await (this.preparing ??= this.prepare());
  }

  /** To be called whenever a run may have more chunks ready than before, or fewer. */
  offer(client: Client): void {
    if (this.clients.has(client)) this.line.add(client);
    this.dispatch();
  }

  release(client: Client, isAborted: boolean): void {
    this.remove(client);
    for (const thread of this.threads) thread.release(client, isAborted);
    this.dispatch();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const thread of this.threads) thread.end();
    for (const client of this.clients) client.fail(closedError());
    this.dropEndedThreads();
    await Promise.all(this.endings);
  }

  private async prepare(): Promise<void> {
    this.launcher = await loadLauncher(this.workerSource);
    this.threadLimit = this.chosenLimit ?? this.launcher.cores;
  }

  private remove(client: Client): void {
    this.clients.delete(client);
    this.line.delete(client);
  }

  /** Gives the chunks that are ready to the threads that are free, and starts more if it may. */
  private dispatch(): void {
    this.dropEndedThreads();
    for (const thread of this.threads) {
      while (thread.state === "free") {
        const client = this.takeTurn();
        if (client === undefined) break;
        thread.workFor(client);
      }
    }
    this.startThreads();
    const isWorkWaiting = this.countReady() > 0;
    for (const thread of this.threads) thread.setNeeded(thread.state === "busy" || isWorkWaiting);
  }

  private takeTurn(): Client | undefined {
    for (const client of this.line) {
      this.line.delete(client);
      if (client.countReady() === 0) continue;
      this.line.add(client);
      return client;
    }
    return undefined;
  }

  /** Counts no further than there could be threads for. */
  private countReady(): number {
    let total = 0;
    for (const client of this.line) {
      const count = client.countReady();
      if (count === 0) this.line.delete(client);
      total += count;
      if (total >= this.threadLimit) break;
    }
    return total;
  }

  private startThreads(): void {
    while (!this.isClosed && this.threads.length < this.threadLimit) {
      const starting = this.threads.filter(({ state }) => state === "starting");
      if (starting.length >= this.countReady()) return;
      const client = this.takeTurn()!;
      const launcher = this.launcher!;
      try {
        this.threads.push(new Thread(launcher, client, () => this.dispatch()));
      } catch (error) {
        // Failing a run dispatches, which must not start a thread for each run on this stack.
        this.remove(client);
        const failure = workerFailure("could not start", error, launcher.adviseOn(error));
        void Promise.resolve().then(() => client.fail(failure));
      }
    }
  }

  private dropEndedThreads(): void {
    for (const { ending } of this.threads) {
      if (ending === undefined) continue;
      this.endings.add(ending);
      void ending.then(() => this.endings.delete(ending));
    }
    this.threads = this.threads.filter(({ state }) => state !== "ended");
  }
}
