// One job at a time in a worker. A new job ends the old one, so a stale reply can never arrive.
import type { Fault, Fields, Job, Listeners, Replies, Tap } from "./protocol";

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

export class Engine {
  private worker: Worker | undefined;
  private isBusy = false;

  /** Starts a job. Each reply goes to the listener of its kind. */
  ask(job: Job, fields: Fields, listeners: Listeners, moves: Tap[] = []): void {
    this.stop();
    const worker = this.warm();
    this.isBusy = true;
    worker.onmessage = ({ data }: MessageEvent<string>): void => {
      const reply: { kind: keyof Replies } = JSON.parse(data);
      this.isBusy = reply.kind !== "done";
      listeners[reply.kind]?.(reply as never);
    };
    worker.onerror = (): void => {
      this.stop();
      listeners.fault?.({ field: "", problem: { kind: "engineStopped" } });
      listeners.done?.({});
    };
    worker.postMessage(JSON.stringify([job, fields, moves]));
  }

  /** The one reply of a job, or its fault. A job that is ended gives neither. */
  call<Kind extends keyof Replies>(
    job: Job,
    fields: Fields,
    kind: Kind,
    moves: Tap[] = [],
  ): Promise<Replies[Kind] | Fault> {
    return new Promise((resolve) => {
      let outcome: Replies[Kind] | Fault;
      const keep = (reply: Replies[Kind] | Fault): void => {
        outcome = reply;
      };
      this.ask(job, fields, { [kind]: keep, fault: keep, done: () => resolve(outcome) }, moves);
    });
  }

  /** Starts the worker, so that the first job need not wait for it. */
  warm(): Worker {
    if (!this.worker) {
      this.worker = new Worker(source);
      this.worker.postMessage(PACKED_ENGINE);
    }
    return this.worker;
  }

  /** Ends the job, if there is one, and frees its memory. */
  stop(): void {
    if (this.isBusy && this.worker) {
      this.worker.onmessage = null;
      this.worker.terminate();
      this.worker = undefined;
    }
    this.isBusy = false;
  }
}
