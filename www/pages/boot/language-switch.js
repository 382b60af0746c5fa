// The links to other languages keep the reader's place, which is in the address.

const findMenu = () => document.querySelector("details.languages");
const closeMenu = () => findMenu()?.removeAttribute("open");

addEventListener("click", ({ target }) => {
  const menu = findMenu();
  if (!menu?.contains(/** @type {Node} */ (target))) return closeMenu();
  for (const link of menu.querySelectorAll("a[hreflang]"))
    Object.assign(link, { search: location.search, hash: location.hash });
});
addEventListener("keydown", ({ key }) => key === "Escape" && closeMenu());
