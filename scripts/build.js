import { build } from "./build/index.js";
import { main } from "./shell.js";

await main(() => build({ site: true, library: !process.argv.includes("--site") }));
