// Any question in words. Text may hold ^{raised} runs.
import { bitAnswer, bitPrompt, bitSolution } from "./bit-wording.js";
import { partitionSolution } from "./partition-solutions.js";
import { partitionAnswer, partitionPrompt } from "./partition-wording.js";

/** @import { Question } from "./generate.js" */

/** @param {Question} question */
export const promptOf = (question) => ("scene" in question ? partitionPrompt(question) : bitPrompt(question));

/** @param {Question} question */
export const answerOf = (question) => ("scene" in question ? partitionAnswer(question) : bitAnswer(question));

/**
 * @param {Question} question
 * @returns {string[]} One line for each step of the working.
 */
export const solutionOf = (question) =>
  "scene" in question ? partitionSolution(question) : bitSolution(question);
