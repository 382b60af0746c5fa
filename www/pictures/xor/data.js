import { tr } from "../../language/messages.js";
import { bitsOf, brief, withFlipped } from "../../text/bits.js";
import { BOLD } from "../../text/markup.js";
import { numeral } from "../../text/notation.js";
import { withChoices } from "../picture.js";
import { drawXor } from "./draw.js";

/** @typedef {{ convert?: "to-gray" | "to-binary" }} Memory */

/** @type {import("../picture.js").Picture<import("../../paths/bits.js").WordScene, Memory>} */
export const xor = {
  title: () => tr`XOR`,
  hasNoTips: true,
  row: "bits",
  fitsAboveControls: true,
  open:
    (_, memory = {}) =>
    ({ sequence, rank, word }) => {
      const data = { binary: bitsOf(rank, sequence), gray: word, toGray: memory.convert !== "to-binary" };
      /**
       * Flipping a bit makes its word the conversion's input.
       * @type {(bit: { isGray: boolean, index: number }) => import("../picture.js").Choice}
       */
      const flipping = ({ isGray, index }) => ({
        place: isGray ? withFlipped(word, index) : rank ^ (1n << BigInt(sequence - 1 - index)),
        run: () => {
          memory.convert = isGray ? "to-binary" : "to-gray";
        },
      });
      const label = tr`Convert the other way`;
      return {
        draw: (frame) => withChoices(drawXor(data, frame), flipping),
        actions: [
          {
            label,
            run: () => {
              memory.convert = data.toGray ? "to-binary" : "to-gray";
            },
          },
        ],
      };
    },
  describe({ sequence, rank, word, isConcealed, isFast }, { convert }) {
    if (isConcealed || isFast) return undefined;
    const [position, binary, gray] = [numeral(rank, 20), brief(bitsOf(rank, sequence)), brief(word)];
    return {
      words:
        convert === "to-binary"
          ? tr`XOR each Gray bit with the binary bit just found: ${gray} gives ${binary}, ${BOLD}which is position ${position}.`
          : tr`Position ${position} is ${binary} in binary. XOR each bit with the one on its left: ${BOLD}the Gray word is ${gray}.`,
    };
  },
};
