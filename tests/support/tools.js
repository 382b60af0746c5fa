import { TEST_TOOLS } from "../../scripts/setup/test-tools.js";

/** Test options that skip a test for want of a tool. `npm run test:slow` lists what is missing, and CI skips nothing. */
export function needs(...names) {
  const missing = names.filter((name) => !TEST_TOOLS[name].isPresent());
  return { skip: missing.length > 0 && !process.env.CI && `needs ${missing.join(" and ")}` };
}
