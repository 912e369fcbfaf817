"use strict";
// The user's text reaches the page through textContent only, so markup in it stays text.

const PAGE_ROWS = 20;
const MOST_MISSING = 200;
const data = JSON.parse(document.getElementById("data").textContent);
const { proteins, removed } = data;
const table = document.getElementById("protein-table");
const search = document.getElementById("search");
const headings = [...table.tHead.rows[0].cells];
const collator = new Intl.Collator("en", { numeric: true });

const searchable = (...columns) =>
  (columns[0] ?? []).map((_, row) => columns.map((column) => column[row]).join(" ").toLowerCase());
const proteinText = searchable(proteins.protein, proteins.members, proteins.description, proteins.flag);
const removedText = searchable(removed.members, removed.description, removed.reason);

let order = proteins.protein.map((_, row) => row);
let firstShown = 0;
let unpacked;

function add(parent, tag, text = "", className = "") {
  const child = Object.assign(document.createElement(tag), { textContent: text, className });
  return parent.appendChild(child);
}

function format(value, column) {
  if (typeof value === "string") return value;
  if (value === null || Number.isNaN(value)) return "";
  if (column === "probability" || column === "q_value") return value.toFixed(4);
  if (column.endsWith("_spectra") || column === "length" || column === "experiments") {
    const digits = column === "adjusted_spectra" ? 1 : 0;
    return value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: 1 });
  }
  if (value === 0) return "0";
  if (value >= 1e5 || value < 1e-4) return value.toExponential(2);
  return value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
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

function showProteins() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (text) => words.every((word) => text.includes(word));
  const found = order.filter((row) => matches(proteinText[row]));
  const page = found.slice(firstShown, firstShown + PAGE_ROWS);
  table.tBodies[0].replaceChildren(...page.map(proteinRow));
  const range = [firstShown + 1, firstShown + page.length, found.length].map((n) => n.toLocaleString("en"));
  document.getElementById("shown").textContent =
    found.length ? `${range[0]}–${range[1]} of ${range[2]}` : "no reported protein matches";
  document.getElementById("previous").disabled = firstShown === 0;
  document.getElementById("next").disabled = firstShown + PAGE_ROWS >= found.length;
  showMissing(words, matches, page);
}

function showMissing(words, matches, page) {
  const list = document.getElementById("missing");
  list.replaceChildren();
  const explain = (name, why) => {
    const item = add(list, "li");
    add(item, "b", name);
    item.append(` ${why}`);
  };
  if (words.length) {
    for (const row of page) {
      const members = otherMembers(row).filter((member) => matches(member.toLowerCase()));
      if (members.length) explain(members.join(", "), `is counted under ${proteins.protein[row]}.`);
    }
    const rows = [...removedText.keys()].filter((row) => matches(removedText[row]));
    for (const row of rows.slice(0, MOST_MISSING)) {
      const described = removed.description[row] ? `(${removed.description[row]}) ` : "";
      explain(removed.members[row].replaceAll(";", ", "), `${described}was removed: ${removed.reason[row]}.`);
    }
    if (rows.length > MOST_MISSING) explain(String(rows.length - MOST_MISSING), "more were removed.");
  }
  list.hidden = !list.children.length;
}

function otherMembers(row) {
  return proteins.members[row].split(";").filter((name) => name && name !== proteins.protein[row]);
}

function proteinRow(row) {
  const line = Object.assign(document.createElement("tr"), { className: "row", tabIndex: 0 });
  for (const heading of headings) {
    const { column } = heading.dataset;
    const cell = add(line, "td", format(proteins[column][row], column), `${heading.className} ${column}`);
    if (heading.classList.contains("text")) cell.title = cell.textContent;
  }
  if (proteins.flag[row]) add(line.cells[0], "span", proteins.flag[row], "tag");
  line.addEventListener("click", () => toggleDetail(line, row));
  line.addEventListener("keydown", (event) => event.key === "Enter" && line.click());
  return line;
}

/** The matrices, as quantities x proteins x experiments. */
async function unpack() {
  const packed = Uint8Array.from(atob(data.cells), (letter) => letter.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Float32Array(await new Response(stream).arrayBuffer());
}

async function toggleDetail(line, row) {
  const cells = await (unpacked ??= unpack());
  const wasOpen = line.getAttribute("aria-expanded") === "true";
  line.setAttribute("aria-expanded", !wasOpen);
  if (wasOpen) return line.nextElementSibling.remove();

  const detail = Object.assign(document.createElement("tr"), { className: "detail" });
  const box = Object.assign(add(detail, "td"), { colSpan: headings.length });
  if (proteins.description[row]) add(box, "p", proteins.description[row]);
  if (otherMembers(row).length) add(box, "p", `Also stands for ${otherMembers(row).join(", ")}.`, "note");
  const values = Object.fromEntries(
    Object.keys(data.quantities).map((column, layer) => {
      const start = (layer * order.length + row) * data.experiments.length;
      return [column, cells.subarray(start, start + data.experiments.length)];
    }),
  );
  fillDetail(add(add(box, "div", "", "scroll"), "table"), values);
  line.after(detail);
}

function fillDetail(grid, values) {
  const head = add(grid, "tr");
  add(head, "th", "experiment", "text");
  for (const name of [...Object.values(data.quantities), ""]) add(head, "th", name);
  const highest = values[data.main].reduce((most, value) => Math.max(most, value || 0), 0) || 1;
  data.experiments.forEach((experiment, place) => {
    const line = add(grid, "tr");
    add(line, "td", experiment, "text");
    for (const column in values) add(line, "td", format(values[column][place], column));
    const bar = add(add(add(line, "td", "", "bar"), "div"), "i");
    bar.style.width = `${(100 * (values[data.main][place] || 0)) / highest}%`;
  });
}

function turnTo(first) {
  firstShown = first;
  showProteins();
}

sortOnClick(table, (heading, compare) => {
  const values = proteins[heading.dataset.column];
  order.sort((a, b) => compare(values[a], values[b]) || a - b);
  turnTo(0);
});

const experimentTable = document.getElementById("experiment-table");
sortOnClick(experimentTable, (heading, compare) => {
  const value = (line) => line.cells[heading.cellIndex].textContent.replaceAll(",", "");
  const [body] = experimentTable.tBodies;
  body.append(...[...body.rows].sort((a, b) => compare(value(a), value(b))));
});

search.addEventListener("input", () => turnTo(0));
document.getElementById("previous").addEventListener("click", () => turnTo(firstShown - PAGE_ROWS));
document.getElementById("next").addEventListener("click", () => turnTo(firstShown + PAGE_ROWS));
for (const link of document.querySelectorAll(".reason")) {
  link.addEventListener("click", () => {
    search.value = link.textContent;
    turnTo(0);
  });
}
document.getElementById("copy").addEventListener("click", async ({ target }) => {
  const text = document.getElementById("methods-text");
  getSelection().selectAllChildren(text);
  try {
    await navigator.clipboard.writeText(text.innerText);
    target.textContent = "Copied";
  } catch {
    target.textContent = "Selected: press Ctrl+C"; // Frames and plain HTTP have no clipboard.
  }
});

headings.find((heading) => heading.dataset.column === data.main).setAttribute("aria-sort", "descending");
document.getElementById("no-script").remove();
showProteins();
