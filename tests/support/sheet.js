/** A sheet for the writers, with these shapes in one layer. */
export const sheetOf = (shapes, details) => ({
  width: 200,
  height: 100,
  label: "A sheet",
  layers: [{ x: 10, y: 20, shapes }],
  ...details,
});

export const PALETTE = { paper: "#fffefd", ink: "#010203", accent: "#a0b0c0", alert: "#ff0000" };
