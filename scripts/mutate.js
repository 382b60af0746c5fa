// npm run mutate -- [core | site] [--seed=1] [--sample=300 | all]
import { parseArgs } from "node:util";
import { build } from "./build/index.js";
import { mutateCore } from "./mutate/core.js";
import { mutateSite } from "./mutate/site.js";
import { main, say, Stop } from "./shell.js";

const USAGE = "Usage: npm run mutate -- [core | site] [--seed=TEXT] [--sample=COUNT | --sample=all]";

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { seed: { type: "string", default: "1" }, sample: { type: "string", default: "300" } },
      allowPositionals: true,
    });
    const sample = values.sample === "all" ? Infinity : Number(values.sample);
    const sides = positionals.length > 0 ? positionals : ["core", "site"];
    if (sample >= 1 && sides.every((side) => ["core", "site"].includes(side)))
      return { sides, seed: values.seed, sample };
  } catch {
    // An unknown option gets the usage too.
  }
  throw new Stop(USAGE);
}

/** @type {(title: string, scores: { caught: number, viable: number }[]) => void} */
function report(title, scores) {
  const caught = scores.reduce((sum, score) => sum + score.caught, 0);
  const viable = scores.reduce((sum, score) => sum + score.viable, 0);
  if (viable > 0) say(`${title}: ${caught} of ${viable} caught, ${((100 * caught) / viable).toFixed(1)}%`);
}

await main(async () => {
  const { sides, ...options } = readArguments();
  if (sides.includes("core")) report("Rust core", [mutateCore(options)]);
  if (!sides.includes("site")) return;
  await build({});
  const scores = await mutateSite(options);
  for (const [area, score] of Object.entries(scores)) report(`JavaScript, ${area}`, [score]);
  report("JavaScript", Object.values(scores));
});
