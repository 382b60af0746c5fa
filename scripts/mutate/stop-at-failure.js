// Loaded before a test file: one failure is enough to catch a mutant.
import { afterEach } from "node:test";

afterEach((context) => "passed" in context && context.passed === false && process.exit(1));
