import instantiate from "../../pkg/bindings.js";
import wasmGzip from "../../pkg/wasm-gzip.js";

/** @type {Promise<void> | undefined} */
let loading;
/** @type {WebAssembly.Module | undefined} */
let compiled;

/** Starts the wasm. Every call shares one promise, and so one instance. */
export function load() {
  return (loading ??= start());
}

/** The compiled wasm. Throws if `load` has not finished. */
export function loadedModule() {
  if (!compiled) throw new Error("gray-partitions is not ready: await init() first.");
  return compiled;
}

async function start() {
  const bytes = atob(wasmGzip);
  const packed = new Uint8Array(bytes.length);
  // Several times faster than Uint8Array.from.
  for (let index = 0; index < bytes.length; index++) packed[index] = bytes.charCodeAt(index);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await instantiate({ module_or_path: module });
  compiled = module;
}
