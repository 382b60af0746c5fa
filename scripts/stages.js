// Runs the stages of `npm test` side by side, so that no core waits for the slowest command of a stage.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { ROOT, say } from "./shell.js";

/** @typedef {{ title: string, commands: string[][] }} Stage */

/** Browser tests spend some of their time waiting, so one more command runs than there are cores. */
export const AT_ONCE = Math.min(8, availableParallelism() + 1);

/** @param {number} seconds */
export const inMinutes = (seconds) => `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;

/**
 * A command's output is printed when it ends, so that the lines of two never mix.
 * @param {string[]} command
 */
async function passes([program, ...args]) {
  const child = spawn(program, args, { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"] });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const [status] = await once(child, "close");
  process.stdout.write(Buffer.concat(output));
  return status === 0;
}

/**
 * Starts the commands in order, and gives the titles of the stages that failed.
 * @param {Stage[]} stages
 */
export async function runStages(stages) {
  /** @type {Set<string>} */
  const failed = new Set();
  const jobs = stages.flatMap(({ title, commands }) => {
    let [start, left] = [0, commands.length];
    return commands.map((command, index) => async () => {
      if (index === 0) {
        start = process.uptime();
        say(`${title}: started at ${inMinutes(start)}`);
      }
      if (!(await passes(command))) failed.add(title);
      if (--left === 0)
        say(`${title}: ${failed.has(title) ? "FAILED" : "passed"} in ${inMinutes(process.uptime() - start)}`);
    });
  });
  async function work() {
    for (let job = jobs.shift(); job; job = jobs.shift()) await job();
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return [...failed];
}
