/** Makes the links to other languages keep the reader's place, which is in the address. */
export function setUpLanguageSwitch() {
  const menu = document.querySelector("details.languages");
  if (!menu) return;
  menu.classList.add("live");
  addEventListener("click", ({ target }) => {
    if (!menu.contains(/** @type {Node} */ (target))) return menu.removeAttribute("open");
    for (const link of menu.querySelectorAll("a[hreflang]"))
      Object.assign(link, { search: location.search, hash: location.hash });
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && menu.removeAttribute("open"));
}
