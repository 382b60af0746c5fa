// The columns: the map, told in eight stages as the proof that there is a path, of its two moves, and of its ranks.
import { Background, isQuick } from "../../core/background.js";
import * as core from "../../core/core.js";
import { lastResult } from "../../draw/last-result.js";
import { phase } from "../../draw/timing.js";
import { tr } from "../../language/messages.js";
import { nOf } from "../../paths/partition-scene.js";
import { amount } from "../../text/notation.js";
import { withChoices } from "../picture.js";
import { joinsOf } from "./board.js";
import { animationOf, drawView, keyframesBetween, descriptionOf, underHeading } from "./draw.js";
import { afterPress, PROOF_SLIDES, rankSlides, STAGE, toggled } from "./stages.js";
import { proofView, STORY_SIZES, storyN, storyView, workingView } from "./stage-data.js";

/** @import { RankSum } from "../../core/types.js" */
/** @import { Scene } from "../../paths/partition-scene.js" */
/** @import { Choice, Picture } from "../picture.js" */
/** @import { Selection, View } from "./draw.js" */
/** @import { State } from "./stages.js" */

/** @typedef {Partial<State> & { before?: State, example?: unknown }} Memory `example` is the n of stages 1 to 7. */

/**
 * `followsFigure` keeps the figure's own n in stages 1 to 6, and rings its position.
 * @typedef {{ firstStage: number, followsFigure: boolean }} Variant
 */

const KEYFRAME_MS = 800;
const USUAL_HEIGHT = 420;
/** Ranks that have a column to open in stage 8. The second is for a small n. */
const EXAMPLE_RANKS = [11n, 5n];

/** @type {(scene: Scene, stage: number, variant: Variant, memory: Memory) => string} */
function subjectOf(scene, stage, { followsFigure }, { example }) {
  if (stage === STAGE.rank) return `${scene.sequence} ${scene.rank}`;
  return String(followsFigure ? nOf(scene) : storyN(scene, example));
}

/** @type {(scene: Scene, memory: Memory, variant: Variant) => State & Memory} */
function stateOf(scene, memory, variant) {
  const { stage = variant.firstStage, subject, chosen, columns, slide, example } = memory;
  return subject === subjectOf(scene, stage, variant, memory)
    ? { stage, subject, chosen, columns, slide, example }
    : { stage, example };
}

/** @type {(scene: Scene, state: State, variant: Variant, sums?: RankSum[]) => View} */
function viewOf(scene, state, { followsFigure }, sums) {
  if (state.stage === STAGE.rank) return workingView(scene, state, sums);
  return state.stage === STAGE.proof ? proofView(scene, state) : storyView(scene, state, followsFigure);
}

/** @type {(scene: Scene, stage: number) => number} */
function slideCount({ sequence, partition }, stage) {
  if (stage === STAGE.rank) return rankSlides(core.openings(sequence, partition).paths).length;
  return stage === STAGE.proof ? PROOF_SLIDES.length : 1;
}

/**
 * The choice that takes the picture to another state.
 * @type {(scene: Scene, memory: Memory, variant: Variant, next: State) => { run: () => number }}
 */
const changeTo = (scene, memory, variant, next) => ({
  run() {
    const before = stateOf(scene, memory, variant);
    const subject = subjectOf(scene, next.stage, variant, memory);
    Object.assign(memory, { chosen: undefined, columns: undefined, slide: undefined }, next, {
      subject,
      before,
    });
    const [from, to] = [before, { ...next, example: memory.example }].map((state) =>
      viewOf(scene, state, variant),
    );
    return KEYFRAME_MS * (keyframesBetween(from, to).length - 1);
  },
});

/**
 * What choosing a column leads to. Once the reader has completed a stage's task, the next stage begins.
 * @type {(view: import("./story.js").StoryView, state: State, column: string) => State}
 */
function afterColumn({ stage, board, outer }, { columns: named = [] }, column) {
  if (stage >= STAGE.snake)
    return { stage: STAGE.open, columns: [...outer.map((path) => String(path.column)), column] };
  const columns = toggled(named, column);
  const isDone =
    stage === STAGE.twins
      ? columns.length === board.columns.length
      : joinsOf(board, ({ number }) => columns.includes(String(number))).every(({ holds }) => holds);
  return isDone ? { stage: stage + 1 } : { stage, columns };
}

/** @type {(scene: Scene, memory: Memory, variant: Variant, view: View, pick: Selection) => Choice} */
function choiceOf(scene, memory, variant, view, pick) {
  const { stage } = view;
  /** @param {State} next */
  const change = (next) => changeTo(scene, memory, variant, next);
  if ("slide" in pick) return change({ stage, ...pick });
  if ("column" in pick)
    return "paths" in view
      ? {}
      : change(afterColumn(view, stateOf(scene, memory, variant), String(pick.column.number)));
  const { cell } = pick;
  if ("paths" in view || variant.followsFigure)
    return { place: core.carry(cell.partition, "even", scene.sequence) };
  // The top of a column has no move above it, so choosing it chooses the cell below.
  const { cells } = view.board.columns[Number(cell.half.sum)];
  const isTop = stage === STAGE.double && cell === cells[cells.length - 1];
  return change({ stage, chosen: (isTop ? (cells.at(-2) ?? cell) : cell).key });
}

/**
 * Gives the sums of stage 8 for each position. For a large rank they are worked out in the background.
 * @param {(() => void) | undefined} onReady
 * @returns {(scene: Scene) => RankSum[] | undefined}
 */
function rankSums(onReady) {
  const background = new Background();
  /** @type {import("../../draw/last-result.js").Remember<{ sums?: RankSum[] }>} */
  const remember = lastResult();
  return ({ sequence, partition, rank }) =>
    remember([sequence, rank], () => {
      background.cancel();
      if (!onReady || isQuick(rank)) return { sums: core.working(sequence, partition) };
      /** @type {{ sums?: RankSum[] }} */
      const result = {};
      background.run({ name: "working", args: [sequence, partition] }).then((sums) => {
        result.sums = sums;
        if (sums) onReady();
      });
      return result;
    }).sums;
}

/**
 * @param {Variant} variant
 * @param {(view: View, scene: Scene) => View} [annotate] Adds what only a reader of the paper needs.
 * @returns {Picture<Scene, Memory>["open"]}
 */
const opener =
  (variant, annotate = (view) => view) =>
  (onReady, memory = {}) => {
    const sumsAt = rankSums(onReady);
    return (scene) => {
      /** @param {State} state */
      const viewAt = (state) =>
        annotate(
          viewOf(scene, state, variant, state.stage === STAGE.rank ? sumsAt(scene) : undefined),
          scene,
        );
      const state = stateOf(scene, memory, variant);
      const view = viewAt(state);
      const keyframes =
        scene.changeMilliseconds && memory.before ? keyframesBetween(viewAt(memory.before), view) : [];
      /** @type {import("../../draw/last-result.js").Remember<{ still: ReturnType<typeof drawView>, changeAt: ReturnType<typeof animationOf> }>} */
      const remember = lastResult();

      /** @type {import("../picture.js").Draw} */
      function draw({ width, height = USUAL_HEIGHT, t, isLive }) {
        const room = { width, height, isLive: isLive && !scene.plain };
        const isChanging = keyframes.length > 0 && t < 1;
        const isStepping = "paths" in view && scene.move && scene.step && scene.direction > 0 && t > 0;
        const { still, changeAt } = remember([width, height], () => {
          const still = drawView(view, room);
          return { still, changeAt: animationOf(keyframes, room, still) };
        });
        const drawing = isChanging
          ? changeAt(t)
          : isStepping
            ? drawView(view, room, { stepShare: phase(t, 0.1, 0.9) })
            : still;
        const headed =
          variant.followsFigure && !scene.plain ? underHeading(drawing, descriptionOf(view)) : drawing;
        return withChoices(headed, (pick) => choiceOf(scene, memory, variant, view, pick));
      }
      return {
        draw,
        actions: variant.followsFigure ? stageButtons(scene, memory, variant, state) : undefined,
      };
    };
  };

/**
 * When a picture follows its figure, Back and Next step along the path, so the stages need their own buttons.
 * @type {(scene: Scene, memory: Memory, variant: Variant, state: State) => import("../picture.js").Prepared["actions"]}
 */
function stageButtons(scene, memory, variant, state) {
  const labels = /** @type {const} */ ([
    [1, [tr`Join the columns`, tr`Turn the odd columns`, tr`Open a column`][state.stage - STAGE.double]],
    [-1, state.stage > variant.firstStage && tr`Undo`],
  ]);
  return labels.flatMap(([direction, label]) => {
    const next = afterPress(state, direction, 1);
    return label && next ? { label, run: changeTo(scene, memory, variant, next).run } : [];
  });
}

/** @type {Variant} */
const STAGED = { firstStage: STAGE.halve, followsFigure: false };

/** @type {Stages["storyN"]} */
const storyNOf = (position, { stage = STAGED.firstStage, example }) =>
  stage < STAGE.rank ? storyN(position, example) : undefined;

/**
 * Stages 1 to 7 draw the start of the path. That holds the next step only from an early rank, and gives
 * it away only if another picture shows the position.
 * @type {(scene: Scene, memory: Memory) => boolean}
 */
function storyShowsAhead(scene, memory) {
  const n = storyNOf(scene, memory);
  return n !== undefined && !scene.isAlone && scene.rank < core.count(n);
}

/** @type {Picture<Scene, Memory>} */
export const columns = {
  title: () => tr`Columns`,
  follows: "time",
  isElastic: true,
  isUneven: true,
  fitsAboveControls: true,
  hidesRule: true,
  sizes: STORY_SIZES,
  sheetWidth: 900,
  showsAhead: storyShowsAhead,
  open: opener(STAGED),
  describe(scene, memory) {
    const state = stateOf(scene, memory, STAGED);
    const sums =
      state.stage === STAGE.rank && isQuick(scene.rank)
        ? core.working(scene.sequence, scene.partition)
        : undefined;
    const { title, words } = descriptionOf(viewOf(scene, state, STAGED, sums));
    const isHidden = scene.hidesAhead && storyShowsAhead(scene, memory);
    return { title: tr`${{ number: state.stage }}. ${title}`, words: isHidden ? "" : words };
  },
};

/**
 * In a figure that shows the columns, Back and Next go through these stages, and not along the path.
 * @typedef {object} Stages
 * @property {number} count
 * @property {number} storyLength The stages after these are optional.
 * @property {(position: { sequence: any }, memory: Memory) => bigint | undefined} storyN
 *   The n that the current stage draws, unless it is about the figure's own position.
 * @property {bigint[]} examples The ranks that show such a stage well.
 * @property {(scene: Scene, memory: Memory, stage: number) => { run: () => number }} goTo
 * @property {(scene: Scene, memory: Memory, direction: 1 | -1) => { run: () => number } | undefined} press
 *   The change that Next or Back would make, if there is one.
 */

/** @type {Stages} */
export const COLUMN_STAGES = {
  count: STAGE.rank,
  storyLength: STAGE.open,
  storyN: storyNOf,
  examples: EXAMPLE_RANKS,
  goTo: (scene, memory, stage) => changeTo(scene, memory, STAGED, { stage }),
  press(scene, memory, direction) {
    const state = stateOf(scene, memory, STAGED);
    const next = afterPress(state, direction, slideCount(scene, state.stage));
    return next && changeTo(scene, memory, STAGED, next);
  },
};

/**
 * A picture that starts at one stage, and shows the figure's own n and position.
 * @type {(firstStage: number, annotate?: Parameters<typeof opener>[1]) => Omit<Picture<Scene, Memory>, "title">}
 */
function oneStage(firstStage, annotate) {
  const variant = { firstStage, followsFigure: true };
  return {
    follows: "time",
    sheetWidth: 760,
    open: opener(variant, annotate),
    ownStages: {
      firstStage,
      storyN: (scene) => nOf(/** @type {Scene} */ (scene)),
      goTo: (scene, memory, stage) => changeTo(scene, memory, variant, { stage }),
    },
  };
}

/** @type {NonNullable<Parameters<typeof opener>[1]>} */
const withEnds = (view) => ("paths" in view ? view : { ...view, ends: core.lastColumnEnds(view.n) });

/** @type {NonNullable<Parameters<typeof opener>[1]>} */
function withTrail(view) {
  if (!("paths" in view)) return view;
  const trail = core.trail(view.paths[0].partition).map((sum) => amount(sum, 6));
  return {
    ...view,
    footnote: trail.length > 0 ? tr`Trail: ${{ sums: trail.join(", ") }}` : tr`Trail: empty`,
  };
}

export const doubledColumns = { ...oneStage(STAGE.double, withEnds), showsAhead: true };
export const rankByColumns = { ...oneStage(STAGE.rank, withTrail), isUneven: true };
