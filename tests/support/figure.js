// A figure without a page: a session on a clock that the test moves.
import { load } from "../../www/core/load.js";
import { pathNamedIn } from "../../www/paths/index.js";
import { withoutRetired } from "../../www/paths/retired.js";
import { displayOf } from "../../www/pictures/display.js";
import { memoriesFor } from "../../www/pictures/settings.js";
import { readLink } from "../../www/player/link.js";
import { readFlag, readRoute, readStart } from "../../www/player/settings.js";
import { readViews } from "../../www/session/look.js";
import { startSession } from "../../www/session/session.js";
import { choicesOf } from "../../www/share/choices.js";
import { currentSettings } from "../../www/share/links.js";

await load();

export const FRAME_MS = 20;

/** Timers whose time passes only in `run`. Frames come every 20 ms, unless the tab is hidden. */
export function fakeTimers() {
  const pending = new Set();
  function add(task) {
    pending.add(task);
    return () => pending.delete(task);
  }
  const timers = {
    time: 0,
    isHidden: false,
    pending,
    onNextFrame: (run) =>
      add({ run, isFrame: true, due: (Math.floor(timers.time / FRAME_MS) + 1) * FRAME_MS }),
    after: (milliseconds, run) => add({ run, due: timers.time + milliseconds }),
    run(milliseconds) {
      const end = timers.time + milliseconds;
      for (let turns = 0; ; turns++) {
        if (turns > 1000 + milliseconds) throw new Error("The timers never come to rest.");
        const [next] = [...pending]
          .filter(({ due, isFrame }) => due <= end && !(isFrame && timers.isHidden))
          .sort((a, b) => a.due - b.due);
        if (!next) break;
        pending.delete(next);
        timers.time = Math.max(timers.time, next.due);
        next.run(timers.time);
      }
      timers.time = Math.max(timers.time, end);
    },
  };
  return timers;
}

/** The session of a figure with the settings of this link. `errors` collects what it would report. */
export function figureAt(link = "", { isOnScreen = () => true } = {}) {
  const settings = withoutRetired(readLink({ search: "", hash: `#${link}` }));
  const path = pathNamedIn(settings);
  const [timers, errors] = [fakeTimers(), []];
  const session = startSession(path, timers, async (action) => {
    try {
      await action();
    } catch (error) {
      errors.push(error.message);
    }
  });
  const { player, clock } = session;
  clock.runWhile(isOnScreen);
  const route = readRoute(path, path.readSequence(settings), settings);
  player.goTo(readStart(path, settings, route.sequence) ?? route.first, route);
  const { views, plain, explain, controls, predict } = settings;
  Object.assign(session.memories, memoriesFor(settings));
  session.display = displayOf(
    path,
    { views: readViews(path, views), isPlain: readFlag(plain), explain, controls },
    session.memories,
  );
  player.conceal(readFlag(predict) || session.display.game !== undefined);
  player.skipReplay();
  return Object.assign(session, { timers, errors, getAttribute: (name) => settings[name] ?? null });
}

/** What Share would make of a figure, with these fields changed from how its form starts. */
export function shared(figure, output, fields) {
  const { members, isPlain, explain } = figure.display;
  return choicesOf(figure, currentSettings(figure, figure), output, {
    ...{ views: members.map(({ name }) => name), words: isPlain ? "plain" : explain, controls: true },
    ...{ theme: "", steps: "", id: "walk", folder: "", paper: "article" },
    ...fields,
  });
}
