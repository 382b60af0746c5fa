import { button, el, setAttribute } from "../../dom/nodes.js";
import { svg } from "../../dom/patch.js";
import { tr } from "../../language/messages.js";
import { COMMANDS } from "../../session/commands.js";

/** @import { Session } from "../../session/session.js" */

const ICONS = {
  First: "M6 5h2.5v14H6zM19 5v14l-9.5-7z",
  Back: "M15.4 4.6 17.2 6.4 11.6 12l5.6 5.6-1.8 1.8L8 12z",
  Play: "M8 4.5v15L20 12z",
  Pause: "M6.5 5h4v14h-4zM13.5 5h4v14h-4z",
  Next: "M8.6 4.6 6.8 6.4l5.6 5.6-5.6 5.6 1.8 1.8L16 12z",
  Reveal:
    "M12 5C7 5 3 8.5 1.5 12 3 15.5 7 19 12 19s9-3.5 10.5-7C21 8.5 17 5 12 5zm0 2.5a4.5 4.5 0 1 1 0 9 4.5 4.5 0 0 1 0-9zm0 2a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z",
  Last: "M15.5 5H18v14h-2.5zM5 5v14l9.5-7z",
};

/** @returns {Record<keyof typeof ICONS, string>} */
const labelsOfIcons = () => ({
  First: tr`First`,
  Back: tr`Back`,
  Play: tr`Play`,
  Pause: tr`Pause`,
  Next: tr`Next`,
  Reveal: tr`Reveal`,
  Last: tr`Last`,
});

/** @typedef {"first" | "back" | "play" | "next" | "last"} ButtonName */

/**
 * The playback buttons. They use aria-disabled, not disabled, so that a dimmed button keeps the focus.
 * @param {Session} session
 * @param {AbortSignal} [signal]
 * @param {ButtonName[]} [names]
 */
export function transport(session, signal, names = ["first", "back", "play", "next", "last"]) {
  const { player, playback } = session;
  const labels = labelsOfIcons();
  const buttons = names.map((name) => {
    const icon = svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" });
    const outline = svg("path");
    icon.append(outline);
    return { name, outline, node: button(icon, () => COMMANDS[name](session), { class: `icon ${name}` }) };
  });

  function update() {
    const { scene, route } = player;
    const atStart = scene.rank === route.first;
    const atEnd = scene.step === null;
    /** @type {Record<ButtonName, [keyof typeof ICONS, boolean]>} */
    const states = {
      first: ["First", atStart],
      back: ["Back", atStart],
      play: [playback.playing ? "Pause" : "Play", atStart && atEnd],
      next: [scene.isConcealed ? "Reveal" : "Next", atEnd],
      last: ["Last", atEnd || route.last === null],
    };
    for (const { name, outline, node } of buttons) {
      const [icon, isDisabled] = states[name];
      setAttribute(outline, "d", ICONS[icon]);
      setAttribute(node, "aria-label", labels[icon]);
      setAttribute(node, "title", labels[icon]);
      setAttribute(node, "aria-disabled", isDisabled);
    }
  }
  player.watchValues(() => [player.scene, playback.playing], update, signal);
  return el("div", { class: "transport" }, ...buttons.map(({ node }) => node));
}
