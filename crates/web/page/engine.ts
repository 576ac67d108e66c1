// One job at a time in a worker. A new job ends the old one, so a stale reply can never arrive.
import type { Fields, Job, Listeners, Replies } from "./protocol";

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

export class Engine {
  private worker: Worker | undefined;
  private isBusy = false;

  /** Starts a job. Each reply goes to the listener of its kind. */
  ask(job: Job, fields: Fields, listeners: Listeners): void {
    this.stop();
    if (!this.worker) {
      this.worker = new Worker(source);
      this.worker.postMessage(PACKED_ENGINE);
    }
    this.isBusy = true;
    this.worker.onmessage = ({ data }: MessageEvent<string>): void => {
      const reply: { kind: keyof Replies } = JSON.parse(data);
      this.isBusy = reply.kind !== "done";
      listeners[reply.kind]?.(reply as never);
    };
    this.worker.onerror = (error: ErrorEvent): void => {
      this.stop();
      listeners.fault?.({ field: "", message: `the engine stopped: ${error.message}` });
      listeners.done?.({});
    };
    this.worker.postMessage(JSON.stringify([job, fields]));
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
