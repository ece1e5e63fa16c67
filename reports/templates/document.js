"use strict";
const MAX_FOUND = 60;
const ARTICLE = /^(?:art(?:icle)?s?\.?\s*)?(\d+[a-z]?)\s*(\(\w+\))?(?:\(\w+\))*$/;
const CITATION = /\bart(?:\.|icle)s? ?(\d+[a-z]*)((?:(?:, | and | to )?\(\w+\))*)(?: to (\d+))?/g;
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
  return (element.querySelector("h5") || element.cells[1] || element).textContent;
}

// Whether the text cites that article, alone or in a range, and that paragraph if one is asked for.
function cites(text, [, article, paragraph]) {
  return [...text.matchAll(CITATION)].some(([, first, rest, last]) =>
    first === article
      ? !paragraph || rest.includes(paragraph)
      : !paragraph && Number(first) < Number(article) && Number(article) <= Number(last),
  );
}

// The row of the coverage table comes first, as it leads to all the formulas of an article.
function rankByArticle(item, asked) {
  if (item.place && cites(item.place, [, asked[1]])) return asked[2] ? 1 : 0;
  if (item.place || !cites(item.text, asked)) return -1;
  return (asked[2] ? 0 : 1) + (cites(item.sources, asked) ? 0 : 2) + (item.hasFormula ? 0 : 0.5);
}

function rank(item, phrase, terms) {
  const asked = phrase.match(ARTICLE);
  if (asked) {
    const order = rankByArticle(item, asked);
    const isBare = phrase === asked[1];
    return order < 0 && isBare && item.text.split(/[^\w.,]+/).includes(phrase) ? 5 : order;
  }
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
    place: element.id.startsWith("-coverage-") ? element.cells[0].textContent.toLowerCase() : "",
    head: `${element.id.startsWith("-") ? "" : element.id} ${titleOf(element)}`.toLowerCase(),
    sources: [...element.querySelectorAll("a[href^=http]")].map(words).join("; "),
    hasFormula: Boolean(element.querySelector(".formula")),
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
    name.textContent = item.name.startsWith("-") ? item.place.replace(/^./, (first) => first.toUpperCase()) : item.name;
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
