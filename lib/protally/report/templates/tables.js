"use strict";
// The user's text reaches the page through textContent only, so markup in it stays text.

const PAGE_ROWS = 20;
const MOST_MISSING = 200;
const data = JSON.parse(document.getElementById("data").textContent);
const { proteins, removed } = data;
const byId = (id) => document.getElementById(id);
const search = byId("search");
const collator = new Intl.Collator("en", { numeric: true });
const blocks = new Map();

const searchable = (...columns) =>
  (columns[0] ?? []).map((_, row) => columns.map((column) => column[row]).join(" ").toLowerCase());
const { protein, members, description, caution, alternatives } = proteins;
const proteinText = searchable(protein, members, proteins.title, description, caution, alternatives);
const rowsByName = new Map();
searchable(protein, members, proteins.gene).forEach((names, row) => {
  for (const name of new Set(names.split(/[ ;]/))) rowsByName.set(name, [...(rowsByName.get(name) ?? []), row]);
});
const removedText = searchable(removed.members, removed.description, removed.reason);

function add(parent, tag, text = "", className = "") {
  const child = Object.assign(document.createElement(tag), { textContent: text, className });
  return parent.appendChild(child);
}

function format(value, column) {
  if (typeof value === "string") return value;
  if (value === null || Number.isNaN(value)) return "";
  if (column === "probability" || column === "q_value") return value.toFixed(4);
  if (column === "coverage" || column === "molecular_weight") return value.toFixed(1);
  const spectra = data.counted && !column.endsWith("saf");
  if (spectra || column === "length" || column === "experiments") {
    const digits = column === "adjusted_spectra" ? 1 : 0;
    return value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: 1 });
  }
  if (value === 0) return "0";
  if (value >= 1e5 || value < 1e-4) return value.toExponential(2);
  return value.toLocaleString("en", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

function logChange(value) {
  if (value === null) return "";
  return (value < 0 ? "-" : "+") + (Math.abs(value) >= 1e9 ? "∞" : Math.abs(value).toFixed(2));
}

const wordsIn = (box) => box.value.toLowerCase().split(/[\s,;]+/).filter(Boolean);

/** Return a test for texts that hold every word in a search box, or null if it is empty. */
function matcher(box) {
  const words = wordsIn(box);
  return words.length ? (text) => words.every((word) => text.includes(word)) : null;
}

/** Return a test for proteins' rows. Words of which most are names of proteins are a list of those. */
function proteinMatcher(box) {
  const [words, matches] = [wordsIn(box), matcher(box)];
  const named = words.filter((word) => rowsByName.has(word));
  if (named.length < 2 || 2 * named.length < words.length) return matches && ((row) => matches(proteinText[row]));
  const rows = new Set(named.flatMap((name) => rowsByName.get(name)));
  return (row) => rows.has(row);
}

function download(name, address) {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

function downloadText(name, text, type) {
  download(name, `data:${type};charset=utf-8,${encodeURIComponent(text)}`);
}

/** Save rows of cells for a spreadsheet, which must not take any text for a formula. */
function downloadRows(name, rows) {
  const guarded = (cell) => String(cell ?? "").replace(/\s+/g, " ").replace(/^(?=[=@"]|[+-].*[^\d.e+-])/, "'");
  const lines = rows.map((cells) => `${cells.map(guarded).join("\t")}\n`);
  downloadText(`${name}.tsv`, lines.join(""), "text/tab-separated-values");
}

/** Make a table's headings sort it. Empty values come last in both directions. */
function sortOnClick(sortable, sort) {
  const cells = [...sortable.tHead.rows[0].cells];
  for (const heading of cells.filter((cell) => "column" in cell.dataset)) {
    heading.addEventListener("click", () => {
      const isText = heading.classList.contains("text");
      const before = heading.getAttribute("aria-sort");
      const ascending = before ? before === "descending" : isText;
      for (const cell of cells) cell.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
      const isEmpty = (value) => value === null || value === "";
      sort(heading, (a, b) => {
        if (isEmpty(a) || isEmpty(b)) return isEmpty(a) - isEmpty(b);
        const rise = isText ? collator.compare(a, b) : a - b;
        return ascending ? rise : -rise;
      });
    });
  }
}

/**
 * Show a long table a page at a time, and return a function that shows the page of a row, or the first.
 * `source` gives the `rows()` to show, and for a row its `protein`, and its `value` and `text` in a column.
 * Its `columns()` give each row's cells for a download.
 */
function paged(table, prefix, source) {
  const headings = [...table.tHead.rows[0].cells];
  let first = 0;
  let byHeading = () => 0;

  const sorted = () => source.rows().sort(byHeading);

  function line(row) {
    const made = Object.assign(document.createElement("tr"), { className: "row", tabIndex: 0 });
    for (const heading of headings) {
      const { column } = heading.dataset;
      const style = `${heading.className} ${source.style?.(row, column) ?? ""}`;
      const cell = add(made, "td", source.text(row, column), style);
      if (heading.classList.contains("text")) cell.title = cell.textContent;
    }
    const place = source.protein(row);
    if (proteins.name[place] !== protein[place]) made.cells[0].dataset.gene = proteins.name[place];
    for (const tag of caution[place].split(", ").filter(Boolean)) add(made.cells[0], "span", tag, "tag");
    made.addEventListener("click", () => toggleDetail(made, place));
    made.addEventListener("keydown", (event) => event.key === "Enter" && made.click());
    return made;
  }

  function turnTo(start) {
    first = start;
    const found = sorted();
    const page = found.slice(first, first + PAGE_ROWS);
    table.tBodies[0].replaceChildren(...page.map(line));
    const range = [first + 1, first + page.length, found.length].map((n) => n.toLocaleString("en"));
    byId(`${prefix}shown`).textContent =
      found.length ? `${range[0]}–${range[1]} of ${range[2]}` : source.nothing();
    byId(`${prefix}previous`).disabled = first === 0;
    byId(`${prefix}next`).disabled = first + PAGE_ROWS >= found.length;
    source.shown?.(page);
  }

  sortOnClick(table, ({ dataset: { column } }, compare) => {
    byHeading = (a, b) => compare(source.value(a, column), source.value(b, column));
    turnTo(0);
  });
  byId(`${prefix}previous`).addEventListener("click", () => turnTo(first - PAGE_ROWS));
  byId(`${prefix}next`).addEventListener("click", () => turnTo(first + PAGE_ROWS));
  byId(`${prefix}search`).addEventListener("input", () => turnTo(0));
  byId(`${prefix}download`).addEventListener("click", () => {
    const columns = source.columns();
    const cells = (row) => Object.values(columns).map((cell) => cell(row));
    downloadRows(table.id.replace("-table", "s"), [Object.keys(columns), ...sorted().map(cells)]);
  });
  turnTo(0);
  return (row) => {
    const place = Math.max(sorted().indexOf(row), 0);
    turnTo(place - (place % PAGE_ROWS));
    return table.tBodies[0].rows[place % PAGE_ROWS];
  };
}

