import { build } from "./build/index.js";
import { main } from "./shell.js";

const isWhole = !process.argv.includes("--site");
await main(() => build({ site: true, library: isWhole, types: isWhole }));
