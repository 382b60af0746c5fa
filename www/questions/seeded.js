/**
 * Repeatable random integers below a bound: the key's FNV-1a hash seeds a linear congruential generator.
 * @param {string} key
 * @returns {(bound: number) => number}
 */
export function seeded(key) {
  let state = new TextEncoder()
    .encode(key)
    .reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n);
  return (bound) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(((state >> 32n) * BigInt(bound)) >> 32n);
  };
}

/**
 * @template Item
 * @param {readonly Item[]} items
 * @param {string} key
 */
export function shuffled(items, key) {
  const random = seeded(key);
  const left = [...items];
  return items.map(() => left.splice(random(left.length), 1)[0]);
}
