
// A table of any length, from the data of report/listing.py. Only the rows in view become elements.
const PAGE = 25;

function made(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function listing(holder) {
  const [data, said, thousands, decimal, marks] = JSON.parse(holder.querySelector("script").textContent);
  const { columns, sources } = data;
  const say = (name, values = {}) => (said[name] ?? "").replace(/\{(\w+)\}/g, (all, key) => values[key] ?? all);
  const local = (text) => text.replace(/[,.]/g, (sign) => (sign === "," ? thousands : decimal));
  const named = (name) => columns.find((column) => column.name === name);
  const heading = (column) => column.title || say(column.name);
  const all = columns[0].values.map((_, row) => row);
  const isLarge = columns.some(({ unit, values }) => unit === "money" && values.some((each) => Math.abs(each) >= 1e5));
  const cents = isLarge ? 0 : 2;
  const formats = {
    money: new Intl.NumberFormat("en", { minimumFractionDigits: cents, maximumFractionDigits: cents }),
    rate: new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 4 }),
    "": new Intl.NumberFormat("en", { maximumFractionDigits: 2 }),
  };
  const number = (value, unit = "") => local((formats[unit] ?? formats[""]).format(value));
  const cite = ({ act, at }) => [act, at].filter(Boolean).join(", ");
  for (const column of columns) {
    column.texts ??= column.cited?.map((each) => each.map((index) => cite(sources[index])).join("; "));
    column.texts &&= column.texts.map((text) => (typeof text === "boolean" ? say(String(text)) : text));
  }
  const value = (column, row) => (column.texts ? column.texts[column.values[row]] : column.values[row]) ?? null;

  function citations(indices) {
    return indices.flatMap((index, place) => {
      const { act, at, address, mark } = sources[index];
      const isRepeated = place > 0 && sources[indices[place - 1]].act === act;
      const isWeak = mark === "secondary" || mark === "recalled";
      return [
        place ? "; " : "",
        act && !isRepeated ? `${act}, ` : "",
        address ? made("a", { href: address }, at) : at,
        ...(isWeak ? [" ", made("span", { className: marks[mark][0] }, marks[mark][1])] : []),
      ];
    });
  }

  function line([kind, numbers, result]) {
    const [status, title, applies, cited, isNumber] = data.kinds[kind];
    const shown = isNumber ? local(result.replace("-", "−")) : typeof result === "boolean" ? say(String(result)) : result;
    const origin = cited.length ? citations(cited) : [];
    return made(
      "li",
      { className: status },
      made("span", {}, status === "charge" ? say("charge_line", { title }) : title, applies.length ? made("small", {}, ` (${applies.join("; ")})`) : ""),
      made("span", { className: "sum" }, numbers ? `${local(numbers)} = ` : "", made("b", {}, shown)),
      made("small", {}, ...(status === "given" || status === "default" ? [say(status)] : origin)),
    );
  }

  function working(row) {
    const lines = data.workings[row];
    const name = data.explains[named("risk") ? data.titles.indexOf(value(named("risk"), row)) : 0];
    const place = lines ? made("p", { className: "small" }, say("place", { place: data.places[row] })) : "";
    if (lines?.length) return [made("ol", {}, ...lines.map(line)), place];
    if (lines || !name) return [made("p", {}, say("uncharged")), place];
    const element = data.is_by_row[name] ? `${name}[${data.keys?.[row] ?? columns[0].values[row]}]` : name;
    return [made("p", {}, say("elsewhere"), " ", made("code", {}, `solvspec explain CASE "${element}"`))];
  }

  function toggle(element, row) {
    const isOpen = element.classList.toggle("opened");
    element.querySelector("button").ariaExpanded = isOpen;
    if (!isOpen) return element.nextSibling.remove();
    element.after(made("tr", { className: "working" }, made("td", { colSpan: columns.length }, ...working(row))));
  }

  function rowOf(row) {
    const opens = data.explains.length > 0;
    const cells = columns.map((column, index) => {
      const own = value(column, row);
      let content = [own === null ? "" : column.is_text ? own : number(own, column.unit)];
      if (column.cited && own !== null) content = citations(column.cited[column.values[row]]);
      if (index === 0 && opens) content = [made("button", { ariaExpanded: false }, own)];
      const cell = made("td", { className: column.is_text ? (index || own.length > 16 ? "w" : "w brief") : "r" }, ...content);
      cell.dataset.head = heading(column);
      return cell;
    });
    const element = made("tr", { className: opens ? "row" : "" }, ...cells);
    if (opens) element.addEventListener("click", (event) => event.target.closest("a") || toggle(element, row));
    return element;
  }

  const input = made("input", { type: "search", placeholder: say("search"), ariaLabel: say("search") });
  const count = made("span", { className: "small", ariaLive: "polite" });
  const [more, save] = ["more", "save"].map((name) => made("button", { className: name }, say(name)));
  const body = made("tbody", {});
  const plain = (text) => String(text ?? "").normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  let order = all;
  let hits = all;
  let shown = 0;

  function extend(by) {
    body.append(...hits.slice(shown, shown + by).map(rowOf));
    shown = Math.min(shown + by, hits.length);
    count.textContent = say("shown", { shown: number(shown), count: number(hits.length) });
    more.hidden = shown === hits.length;
  }

  function filter() {
    const phrase = plain(input.value).trim();
    const texts = phrase ? columns.filter((column) => column.is_text) : [];
    for (const column of texts) column.plain ??= (column.texts ?? column.values).map(plain);
    const textOf = (column, row) => column.plain[column.texts ? column.values[row] : row] ?? "";
    const terms = phrase.split(/\s+/);
    const has = (row, term) => texts.some((column) => textOf(column, row).includes(term));
    // A whole name, issuer or risk finds just its own rows: "B12" is not also B120.
    hits = phrase ? order.filter((row) => texts.some((column) => textOf(column, row) === phrase)) : order;
    if (!hits.length) hits = order.filter((row) => has(row, phrase));
    if (!hits.length) hits = order.filter((row) => terms.every((term) => has(row, term)));
    body.replaceChildren();
    shown = 0;
    extend(PAGE);
  }

  function sort(column, head) {
    const sign = (head.ariaSort ? head.ariaSort === "descending" : column.is_text) ? 1 : -1;
    for (const each of head.parentNode.children) each.ariaSort = null;
    head.ariaSort = sign > 0 ? "ascending" : "descending";
    const compare = column.is_text ? new Intl.Collator(undefined, { numeric: true }).compare : (a, b) => a - b;
    order = [...all].sort((first, second) => {
      const [a, b] = [value(column, first), value(column, second)];
      return a === null || b === null ? (a === null) - (b === null) : sign * compare(a, b);
    });
    filter();
  }

  function download() {
    // A spreadsheet would run text that starts like a formula.
    const cell = (each) => (typeof each === "string" ? `"${each.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"` : each ?? "");
    const lines = [columns.map(heading), ...hits.map((row) => columns.map((column) => value(column, row)))];
    const file = new Blob(["\ufeff", lines.map((each) => each.map(cell).join(",")).join("\r\n")], { type: "text/csv" });
    made("a", { href: URL.createObjectURL(file), download: `${holder.dataset.name}.csv` }).click();
  }

  function follow() {
    const index = data.risks.findIndex((rule) => location.hash === `#${holder.dataset.name}-${rule}`);
    if (index < 0) return;
    input.value = data.titles[index];
    filter();
  }

  const heads = columns.map((column) => {
    const head = made("th", { className: column.is_text ? "w" : "r" }, made("button", {}, heading(column)));
    head.addEventListener("click", () => sort(column, head));
    return head;
  });
  const table = made("table", { className: "stacks" }, made("thead", {}, made("tr", {}, ...heads)), body);
  holder.append(made("div", {}, input, save), table, made("div", {}, count, more));
  input.addEventListener("input", filter);
  more.addEventListener("click", () => extend(8 * PAGE));
  save.addEventListener("click", download);
  addEventListener("hashchange", follow);
  extend(PAGE);
  follow();
}

document.querySelectorAll(".rows").forEach(listing);
