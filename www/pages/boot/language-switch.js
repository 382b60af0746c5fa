// The links to other languages keep the reader's place, which is in the address.

/** @param {Event} event */
function followAddress({ target }) {
  const menu = document.querySelector("details.languages");
  if (!menu?.contains(/** @type {Node} */ (target))) return menu?.removeAttribute("open");
  for (const link of menu.querySelectorAll("a[hreflang]"))
    Object.assign(link, { search: location.search, hash: location.hash });
}
addEventListener("click", followAddress);
addEventListener(
  "keydown",
  ({ key }) => key === "Escape" && document.querySelector(".languages")?.removeAttribute("open"),
);
