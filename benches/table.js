/** @param {number} value */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** @type {(title: string, rows: string[][]) => void} */
export function print(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("   ")}`.trimEnd(),
  );
  console.log(["", title, ...lines].join("\n"));
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
