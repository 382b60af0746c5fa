// npm runs this before it packs the package, and when it installs it from a git URL.
import { build } from "./build/index.js";
import { main } from "./shell.js";

await main(() => build({ library: true, types: true }));
