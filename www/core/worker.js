// Runs one job. The build turns this file into a string, so that it needs no URL of its own.
import { initSync } from "../../pkg/bindings.js";
import { runJob } from "./jobs.js";

self.onmessage = ({ data: { module, job } }) => {
  initSync({ module });
  self.postMessage({ result: runJob(job, (share) => self.postMessage({ share })) });
};
