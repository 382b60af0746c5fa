/**
 * A name that says what the file holds, such as "gray-n16-rank21-blocks-map-7-steps-dark.svg".
 * @param {import("../paths/path.js").AnyPosition} position
 * @param {(string | false)[]} details
 * @param {string} extension
 */
export function fileName({ sequence, rank }, details, extension) {
  const place =
    typeof sequence === "number"
      ? [`code-${sequence}bits`, `position${brief(rank)}`]
      : [typeof sequence === "bigint" ? `n${brief(sequence)}` : sequence, `rank${brief(rank)}`];
  return `${["gray", ...place, ...details].filter(Boolean).join("-").replaceAll(" ", "-")}.${extension}`;
}

/**
 * A long number keeps its ends, since neighbouring ranks differ in the last digits.
 * @param {bigint} number
 */
function brief(number) {
  const digits = String(number);
  return digits.length > 15 ? `${digits.slice(0, 4)}_${digits.length}digits_${digits.slice(-6)}` : digits;
}
