import { build } from "./build/index.js";
import { main } from "./shell.js";

const isDraft = process.argv.includes("--draft");
const isWhole = !isDraft && !process.argv.includes("--site");
await main(() => build({ site: true, library: isWhole, types: isWhole, isDraft }));
