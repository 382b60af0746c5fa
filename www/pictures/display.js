// The pictures that one figure or sheet shows, and the sentence that describes them.
import { styled } from "../paths/path.js";
import { picturesOf, usualPictures } from "./catalog.js";

/** @import { AnyScene, Explain, Path } from "../paths/path.js" */
/** @import { Description } from "./picture.js" */

/**
 * What the attributes ask for. If `views` is empty, the default pictures are shown.
 * @typedef {{ views: string[], isPlain?: boolean, controls?: "none" | "steps", explain?: Explain }} Look
 */

/** @typedef {Record<string, Record<string, any>>} Memories Each picture's memory, by picture name. */

/** @typedef {ReturnType<typeof displayOf>} Display */

/**
 * @param {Path} path
 * @param {Look} look
 * @param {Memories} [memories]
 */
export function displayOf(path, { views, isPlain = false, controls, explain: asked }, memories = {}) {
  const known = picturesOf(path);
  const named = views.length > 0 ? views : usualPictures(path, isPlain);
  const explain = named.some((name) => known[name].hidesRule) ? "none" : (asked ?? "rule");
  // With less to explain, the two moves are left out of the usual pictures. With nothing, they go even if named.
  const hidesRules = asked === "none" || (asked === "move" && views.length === 0);
  const kept = named.filter((name) => !hidesRules || name !== "rules");
  const members = (kept.length > 0 ? kept : usualPictures(path, true)).map((name) => {
    memories[name] ??= {};
    return { name, picture: known[name], memory: memories[name] };
  });
  const isAlone = members.length === 1;
  const gameMember = members.find(({ picture }) => picture.game);
  const game = gameMember?.picture.game && { ...gameMember.picture.game, memory: gameMember.memory };
  const stagedMember = game ? undefined : members.find(({ picture }) => picture.stages);
  const stages = stagedMember?.picture.stages && {
    ...stagedMember.picture.stages,
    memory: stagedMember.memory,
  };

  return {
    members,
    game,
    stages,
    explain,
    isPlain,
    isAlone,
    hasTable: kept.includes("table"),
    /** A figure with its usual pictures and controls may stand with no text around it, so it says what it lists. */
    hasLead: !isPlain && !controls && explain === "rule" && String(kept) === String(usualPictures(path)),
    controls,
    isQuiet: controls === "none" || isPlain,
    sizes: members.find(({ picture }) => picture.sizes)?.picture.sizes ?? path.sizes,
    showsSentence: !isPlain && (asked !== "none" || game !== undefined || stages !== undefined),

    /** @type {(scene: AnyScene) => Description} */
    describe(scene) {
      const shown = styled(scene, { explain, isAlone }, "moving");
      const narrator = gameMember ?? stagedMember;
      for (const { picture, memory } of narrator ? [narrator] : members) {
        const description = picture.describe?.(shown, memory);
        if (description) return description;
      }
      return { words: path.words.reason(shown) };
    },

    /**
     * Why a reader who is predicting, or playing a game, may not go to a term.
     * @type {(scene: AnyScene, term: unknown) => string | undefined}
     */
    whyNot(scene, term) {
      if (gameMember) return gameMember.picture.whyNot?.(scene, term, gameMember.memory);
      if (!scene.hidesAhead || !scene.step || path.isSame(scene.step.to, term)) return undefined;
      return path.words.whyNot(scene, term);
    },
  };
}
