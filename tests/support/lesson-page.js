// Opens a figure of the lesson.
import { open, ready } from "./site.js";

export async function openFigure(id, options) {
  const page = await open("lesson.html", { reducedMotion: "reduce", ...options });
  await ready(page);
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  return { page, figure };
}
export const option = (figure, name) => figure.getByRole("option", { name });
