import { homedir } from "node:os";
import { join } from "node:path";

/** Built tools live outside the checkout, so that a new clone does not build them again. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "gray-partitions");
