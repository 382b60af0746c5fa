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

/** @type {(base64: string) => Uint8Array<ArrayBuffer>} */
function decode(base64) {
  if ("fromBase64" in Uint8Array) return /** @type {typeof decode} */ (Uint8Array.fromBase64)(base64);
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  // Several times faster than Uint8Array.from.
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

async function start() {
  const unpacked = new Response(decode(wasmGzip)).body?.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await instantiate({ module_or_path: module });
  compiled = module;
}
