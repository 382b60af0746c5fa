// A poster shows where a figure opens. If the address asks for something else, posters are hidden before
// the first paint. A plain anchor, such as #mirror, asks for nothing.

function markLinked() {
  const isAnchor = document.documentElement.hasAttribute("data-anchors") && !/:|%3A/i.test(location.hash);
  document.documentElement.classList.toggle("linked", !isAnchor && location.search + location.hash !== "");
}
markLinked();
addEventListener("hashchange", markLinked);
