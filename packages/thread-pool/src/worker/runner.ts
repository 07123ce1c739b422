/*
 * A worker's side of the protocol in shared/protocol.ts.
 *
 * While requests keep coming, it waits for the next by blocking, which is fastest, and gives its event loop a turn after
 * each time slice. Once none has come for a moment it waits asynchronously, so timers and I/O go on in an idle worker.
 */
import { builtIn, clock, TIME_SLICE_MS } from "@threadq/blocking-api";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { ReliableQueue, type Lease } from "@threadq/reliable-queue";
import { Status, type Reply, type Request, type Setup } from "../shared/protocol.js";
import { explainRefusal } from "../shared/refusal.js";
import { TaskTable } from "../shared/task-table.js";
import { ConsoleOutput } from "./console-output.js";
import { Context, type Surroundings } from "./context.js";
import { missingHandler, type Handler } from "./handlers.js";
import { Pacer } from "./pacer.js";
import { salvage } from "./salvage.js";

const BLOCK_MS = 1;
/** How long a busy worker leaves requests to one that is idle, but may be held up by a timer of its own. */
const COURTESY_MS = 20;

export class Runner implements Surroundings {
  readonly table: TaskTable;
  readonly id: number;
  readonly workerData: unknown;
  readonly listening: Set<Context> = new Set();
  private readonly output: ConsoleOutput;
  private readonly pacer: Pacer;
  private readonly stopping = new AbortController();
  /** The tasks that have begun and not answered. */
  private running = 0;
  /** When the latest of them began. */
  private beganAt = 0;
  private resume: (() => void) | undefined = undefined;

  private constructor(
    private readonly setup: Setup,
    private readonly handlers: Map<string, Handler>,
    private readonly crash: (error: unknown) => void,
    private readonly requests: ReliableQueue<Request>,
    private readonly replies: LinkedBlockingQueue<Reply>,
  ) {
    this.table = new TaskTable(setup.table);
    this.id = setup.id;
    this.workerData = setup.workerData === undefined ? builtIn("node:worker_threads")?.workerData : setup.workerData;
    this.output = new ConsoleOutput(setup.isRead);
    this.pacer = new Pacer(setup.streaks);
    this.loop().catch(this.fail);
  }

  /** Opens the pool's queues so that they outlive this worker in a browser too, and begins to take requests. */
  static async start(setup: Setup, handlers: Map<string, Handler>, crash: (error: unknown) => void): Promise<Runner> {
    const requests = await ReliableQueue.attachAsync(setup.requests);
    return new Runner(setup, handlers, crash, requests, await LinkedBlockingQueue.attachAsync(setup.replies));
  }

  /** Looks for aborted tasks and for requests. */
  wake(): void {
    for (const context of this.listening) Context.update(context);
    this.resume?.();
  }

  stop(): void {
    Atomics.store(this.setup.status, Status.IsDismissed, 1);
    this.stopping.abort();
  }

  private isDismissed(): boolean {
    return Atomics.load(this.setup.status, Status.IsDismissed) === 1;
  }

  /** The pool dismisses its workers before it closes the queues. */
  private readonly fail = (error: unknown): void => {
    if (!this.isDismissed()) this.crash(error);
  };

  private async loop(): Promise<void> {
    const { requests } = this;
    let turnAt = 0;
    while (!this.isDismissed()) {
      if (clock.now() >= turnAt) {
        await new Promise<void>((resolve) => clock.nextTurn(resolve));
        turnAt = clock.now() + TIME_SLICE_MS;
      } else if (this.running === 0 && this.pacer.isResting) {
        this.pacer.rest();
      } else if (this.running === 0) {
        this.markIdle(1);
        const lease = requests.pollLease(BLOCK_MS) ?? (await requests.takeLeaseAsync({ signal: this.stopping.signal }));
        this.markIdle(0);
        this.begin(lease);
        // What the task left to microtasks comes before the next task.
        await undefined;
      } else if (this.running < this.setup.concurrency) await this.overlap();
      else await this.change();
    }
  }

  /**
   * Begins one more task, or waits for a change. It does not wait on the queue, since a lease that came while another
   * task held the thread could go to no other worker.
   */
  private async overlap(): Promise<void> {
    const { requests, setup } = this;
    for (let waited = 0; waited < COURTESY_MS && setup.idle.includes(1) && !requests.isEmpty(); waited++) {
      await new Promise<void>((resolve) => clock.after(1, resolve));
      if (this.running === 0 || this.isDismissed()) return;
    }
    // Set before looking, so that the pool sees it after any later insertion.
    Atomics.store(setup.status, Status.WantsWaking, 1);
    const lease = requests.pollLease();
    if (!lease) await this.change();
    Atomics.store(setup.status, Status.WantsWaking, 0);
    if (lease) this.begin(lease);
  }

  private markIdle(value: 0 | 1): void {
    const { concurrency, idle, index } = this.setup;
    if (concurrency > 1) Atomics.store(idle, index, value);
  }

  /** Resolves when a task ends or the pool calls. */
  private change(): Promise<void> {
    return new Promise((resolve) => (this.resume = resolve));
  }

  private begin(lease: Lease<Request>): void {
    const request = lease.value;
    const isClaimed = this.table.claim(request, this.id);
    // Read after the claim: either this sees the dismissal, or the pool's search for lost tasks sees the claim.
    const isDismissed = this.isDismissed();
    if (isClaimed && isDismissed && this.table.unclaim(request, this.id)) lease.nack();
    else lease.ack();
    if (isClaimed && !isDismissed) this.run(request);
  }

  private run(request: Request): void {
    const { slot, ticket, input, name = "default" } = request;
    this.setup.status[Status.HasBegunTask] = 1;
    if (request.isTimed) this.replies.put({ slot, ticket });
    const context = new Context(this, slot);
    this.running++;
    this.beganAt = clock.now();
    let output;
    try {
      const handler = this.handlers.get(name);
      if (!handler) throw missingHandler(this.handlers, name);
      output = handler(input, context);
      if (typeof (output as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function") {
        return this.endLater(request, context, output);
      }
    } catch (error) {
      return this.end(request, context, { slot, ticket, error });
    }
    this.end(request, context, { slot, ticket, output });
  }

  private endLater(request: Request, context: Context, promise: unknown): void {
    const { slot, ticket } = request;
    Promise.resolve(promise).then(
      (output) => this.end(request, context, { slot, ticket, output }),
      (error) => this.end(request, context, { slot, ticket, error }),
    );
  }

  private end(request: Request, context: Context, reply: Reply): void {
    this.pacer.record(clock.now() - this.beganAt);
    Context.end(context);
    // The pool is about to end a worker whose task has expired, and must not catch it with another.
    if (request.isTimed && !this.table.markReturned(request.slot, this.id)) this.stop();
    if (this.output.isPending()) void this.output.flush().then(() => this.answer(reply));
    else this.answer(reply);
  }

  private answer(reply: Reply): void {
    try {
      if (!this.isDismissed()) this.send(reply);
    } catch (error) {
      this.fail(error);
    }
    this.running--;
    this.resume?.();
    this.resume = undefined;
  }

  private send(reply: Reply): void {
    const { slot, ticket } = reply;
    try {
      this.replies.put(reply);
    } catch (refusal) {
      if ("output" in reply) this.send({ slot, ticket, error: explainRefusal(refusal, "output") });
      else this.replies.put({ slot, ticket, error: salvage(reply.error) });
    }
  }
}
