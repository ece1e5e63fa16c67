"use strict";
const MAX_FOUND = 60;
const search = document.querySelector("nav input");
const found = document.querySelector("nav .found");
const contents = document.querySelector("nav .contents");
let index;

function words(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const parts = [];
  while (walker.nextNode()) parts.push(walker.currentNode.data);
  return parts.join(" ").toLowerCase();
}

function titleOf(element) {
  return (element.querySelector("h5") || element.cells[1]).textContent;
}

function rank(item, phrase, terms) {
  if (item.name === phrase || item.title.toLowerCase() === phrase) return 0;
  if (terms.every((term) => item.head.includes(term))) return 1;
  if (item.text.includes(phrase)) return 2;
  return terms.every((term) => item.text.includes(term)) ? 3 : -1;
}

function show() {
  const phrase = search.value.trim().toLowerCase();
  found.hidden = !phrase;
  contents.hidden = Boolean(phrase);
  index ??= [...document.querySelectorAll("article, tr[id]")].map((element) => ({
    name: element.id,
    title: titleOf(element),
    head: `${element.id} ${titleOf(element)}`.toLowerCase(),
    text: words(element),
  }));
  const terms = phrase.split(/\s+/);
  const hits = index
    .map((item) => [rank(item, phrase, terms), item])
    .filter(([order]) => order >= 0)
    .sort(([first], [second]) => first - second);
  const count = document.createElement("p");
  count.className = "small";
  count.textContent = search.dataset[hits.length > MAX_FOUND ? "first" : "found"]
    .replace("{count}", hits.length)
    .replace("{shown}", MAX_FOUND);
  found.replaceChildren(count);
  for (const [, item] of hits.slice(0, MAX_FOUND)) {
    const link = document.createElement("a");
    const name = document.createElement("code");
    link.href = `#${item.name}`;
    name.textContent = item.name.startsWith("-") ? "" : item.name;
    link.append(item.title, name);
    found.append(link);
  }
}

search.hidden = !document.querySelector("article");
search.addEventListener("input", show);
search.addEventListener("keydown", (event) => event.key === "Enter" && found.querySelector("a")?.click());

// MathML has no links of its own.
document.addEventListener("click", (event) => {
  const name = event.target.closest(".formula [data-entry]")?.dataset.entry;
  if (name && document.getElementById(name)) location.hash = name;
});
