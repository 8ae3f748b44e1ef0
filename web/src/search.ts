// Searches in a worker, which runs the page's own script.
import { Engine } from "./engine";
import type { Model } from "./model";

export const SEARCH_SECONDS = 60;
/** So that a drag does not start a worker for every frame. */
const SETTLE_MILLISECONDS = 120;

export type Report = { snapshot: Uint8Array; done: boolean } | { error: string };

/** The worker's side. */
export function serveSearch(): void {
  const send = (report: Report): void => self.postMessage(report);
  self.onmessage = (event: MessageEvent<Model>) => {
    Engine.load()
      .then((engine) =>
        engine.search(event.data, SEARCH_SECONDS, (snapshot) => send({ snapshot, done: false })),
      )
      .then((snapshot) => send({ snapshot, done: true }))
      .catch((error: unknown) => send({ error: String(error) }));
  };
}

/** The page's side: at most one search at a time. */
export class Search {
  private readonly scriptUrl: string;
  private timer?: number;
  private worker?: Worker;

  constructor(script: string) {
    this.scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  }

  get running(): boolean {
    return this.timer !== undefined;
  }

  start(model: Model, onReport: (report: Report) => void): void {
    this.stop();
    this.timer = setTimeout(() => {
      const worker = new Worker(this.scriptUrl);
      const receive = (report: Report): void => {
        if (worker !== this.worker) return; // sent just before it was stopped
        if ("error" in report || report.done) this.stop();
        onReport(report);
      };
      worker.onmessage = (event: MessageEvent<Report>) => receive(event.data);
      worker.onerror = () => receive({ error: "This browser could not start the search." });
      worker.postMessage(model);
      this.worker = worker;
    }, SETTLE_MILLISECONDS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.timer = this.worker = undefined;
  }
}
