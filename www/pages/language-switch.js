import { packCarried, unpackCarried } from "../dom/navigation.js";

/** Makes the links to other languages keep the reader's place: the address, and what the page asks to carry. */
export function setUpLanguageSwitch() {
  const menu = document.querySelector("details.languages");
  if (!menu) return;
  menu.classList.add("live");
  const { page } = document.body.dataset;
  unpackCarried(`${page} ${document.documentElement.lang}`);
  addEventListener("click", ({ target }) => {
    if (!menu.contains(/** @type {Node} */ (target))) return menu.removeAttribute("open");
    for (const link of menu.querySelectorAll("a[hreflang]"))
      Object.assign(link, { search: location.search, hash: location.hash });
    const chosen = /** @type {Element} */ (target).closest("a[hreflang]");
    if (chosen) packCarried(`${page} ${chosen.getAttribute("hreflang")}`);
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && menu.removeAttribute("open"));
}
