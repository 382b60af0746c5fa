// Ways to pick a choice with no mathematics. Each scores the choices, and picks among the best.

const numbersIn = (text) => (text.match(/\d+/g) ?? []).map(Number);
const tokensOf = (text) => text.toLowerCase().match(/\w+/g) ?? [];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function editDistance(one, other) {
  let row = [...Array(other.length + 1).keys()];
  for (let down = 0; down < one.length; down++) {
    const next = [down + 1];
    for (let across = 0; across < other.length; across++)
      next.push(
        Math.min(next[across] + 1, row[across + 1] + 1, row[across] + Number(one[down] !== other[across])),
      );
    row = next;
  }
  return row[other.length];
}

const sharedStart = (one, other) =>
  [...one, null].findIndex((character, index) => character !== other[index]);
const shared = (some, others) => new Set(some.filter((item) => others.includes(item))).size;
const placeInOrder = (choices, choice) =>
  choices.filter((other) => other.localeCompare(choice, "en", { numeric: true }) < 0).length;
const middling = (values) =>
  values.map(
    (value) =>
      -Math.abs(
        values.filter((other) => other < value).length - values.filter((other) => other > value).length,
      ),
  );

const FEATURES = {
  place: (_, choices, __, index) => index,
  length: (choice) => choice.length,
  "count of numbers": (choice) => numbersIn(choice).length,
  "sum of numbers": (choice) => sum(numbersIn(choice)),
  "last number": (choice) => numbersIn(choice).at(-1) ?? 0,
  "place in order": (choice, choices) => placeInOrder(choices, choice),
  "length, if another extends it": (choice, choices) =>
    choices.some((other) => other !== choice && other.startsWith(choice)) ? choice.length : 0,
  "start shared with the others": (choice, choices) =>
    sum(choices.filter((other) => other !== choice).map((other) => sharedStart(choice, other))),
  "words shared with the others": (choice, choices) =>
    sum(
      choices.filter((other) => other !== choice).map((other) => shared(tokensOf(choice), tokensOf(other))),
    ),
  "distance from the others": (choice, choices) => sum(choices.map((other) => editDistance(choice, other))),
  "distance from the nearest": (choice, choices) =>
    Math.min(...choices.filter((other) => other !== choice).map((other) => editDistance(choice, other))),
  "distance from the prompt": (choice, _, prompt) => editDistance(choice, prompt),
  "words shared with the prompt": (choice, _, prompt) => shared(tokensOf(choice), tokensOf(prompt)),
  "numbers shared with the prompt": (choice, _, prompt) => shared(numbersIn(choice), numbersIn(prompt)),
};

export const GUESSERS = Object.fromEntries([
  ...Object.entries(FEATURES).flatMap(([name, feature]) => {
    // Three guessers share each feature, and some features are slow.
    const known = new WeakMap();
    function valuesOf(choices, prompt) {
      if (!known.has(choices))
        known.set(
          choices,
          choices.map((choice, index) => feature(choice, choices, prompt, index)),
        );
      return known.get(choices);
    }
    return [
      [`greatest ${name}`, valuesOf],
      [`least ${name}`, (choices, prompt) => valuesOf(choices, prompt).map((value) => -value)],
      [`middle ${name}`, (choices, prompt) => middling(valuesOf(choices, prompt))],
    ];
  }),
  ...[1, 2, 3, 4].map((place) => [
    `place ${place + 1}`,
    (choices) => choices.map((_, index) => Number(index === place)),
  ]),
]);
