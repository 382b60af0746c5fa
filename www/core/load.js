import instantiate from "../../pkg/bindings.js";
import wasmGzip from "../../pkg/wasm-gzip.js";

/** @type {Promise<void> | undefined} */
let loading;
/** @type {WebAssembly.Module | undefined} */
let compiled;

/** Starts the wasm. Every call shares one promise, and so one instance. */
export function load() {
  loading ??= start();
  return loading;
}

/** The compiled wasm. Throws if `load` has not finished. */
export function loadedModule() {
  if (!compiled) throw new Error("gray-partitions is not ready: await init() first.");
  return compiled;
}

async function start() {
  const characters = atob(wasmGzip);
  // Uint8Array.from would iterate, which is several times slower.
  const packed = new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
  const unpacked = new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await instantiate({ module_or_path: module });
  compiled = module;
}
