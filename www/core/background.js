import workerSource from "../../pkg/worker-source.js";
import { runJob } from "./jobs.js";
import { loadedModule } from "./load.js";

/** @import { Job, JobName, JobResult } from "./jobs.js" */

/** Up to about here, ranking and unranking take a few milliseconds. */
const QUICK_SUM = 10n ** 12n;
const QUICK_RANK = 10n ** 200n;

/** @param {bigint | import("./types.js").Partition} place A rank or a partition. */
export function isQuick(place) {
  return typeof place === "bigint" ? place <= QUICK_RANK : place.sum <= QUICK_SUM;
}

/** @type {string | undefined} */
let workerUrl;
let workersAreRefused = false;

/** Runs one job at a time in a worker. A new job cancels the one before. */
export class Background {
  /** Stops the current job, whose promise then gives `undefined`. */
  cancel = () => {};

  /**
   * @template {JobName} Name
   * @param {Job<Name>} job
   * @param {import("./types.js").Progress} [progress]
   * @returns {Promise<JobResult<Name> | undefined>}
   */
  run(job, progress) {
    this.cancel();
    return new Promise((resolve, reject) => {
      const worker = startWorker();
      /** @type {ReturnType<typeof setTimeout> | undefined} */
      let timer;
      /** @param {JobResult<Name>} [result] */
      const finish = (result) => {
        if (worker) worker.onmessage = worker.onerror = null;
        worker?.terminate();
        clearTimeout(timer);
        resolve(result);
      };
      // The delay lets the page show that it is busy before the job blocks the main thread.
      const runOnMainThread = () => {
        timer = setTimeout(() => {
          try {
            finish(runJob(job));
          } catch (error) {
            reject(error);
          }
        }, 30);
      };
      this.cancel = () => finish();
      if (!worker) return runOnMainThread();

      worker.onmessage = ({ data }) => ("share" in data ? progress?.(data.share) : finish(data.result));
      worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
        event.preventDefault();
        workersAreRefused = true;
        runOnMainThread();
      };
      worker.postMessage({ module: loadedModule(), job });
    });
  }
}

function startWorker() {
  if (workersAreRefused) return null;
  try {
    // A worker must have the page's origin. A blob URL does, even if this script came from a CDN.
    workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
    return new Worker(workerUrl);
  } catch {
    return null;
  }
}
