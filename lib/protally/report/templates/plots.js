// The plots that answer to the reader: the volcano, and one protein's values and peptides.

const SVG = "http://www.w3.org/2000/svg";
const COLOURS = { up: "#d55e00", down: "#0072b2", same: "#b4b9c0", ink: "#24292f" };
const MOST_LABELS = 40;

function shape(parent, tag, attributes, text = "") {
  const made = Object.assign(document.createElementNS(SVG, tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return parent.appendChild(made);
}

/** Add a plot with a scale on its left. Return it, and the place of a value on that scale. */
function plot(parent, [width, height], [low, high], title, label) {
  const svg = shape(parent, "svg", {
    viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": title,
    "font-family": "sans-serif", "font-size": 11, fill: COLOURS.ink,
  });
  const y = (value) => 28 + ((height - 70) * (high - value)) / (high - low || 1);
  shape(svg, "text", { x: 50, y: 14, "font-weight": "bold", "font-size": 13 }, title);
  shape(svg, "text", { transform: `translate(12 ${height / 2}) rotate(-90)`, "text-anchor": "middle" }, label);
  for (const tick of ticks(low, high)) {
    shape(svg, "line", { x1: 50, x2: width - 10, y1: y(tick), y2: y(tick), stroke: "#e6e8eb" });
    shape(svg, "text", { x: 45, y: y(tick) + 4, "text-anchor": "end" }, tick);
  }
  return [svg, y];
}

function ticks(low, high) {
  const unit = 10 ** Math.floor(Math.log10((high - low || 1) / 5));
  const step = unit * [1, 2, 5, 10].find((factor) => (high - low) / (unit * factor) <= 7);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => +((first + n) * step).toFixed(6));
}

/** Draw a comparison, name the `labelled` rows where there is room, and tell of a click on a row. */
function drawVolcano(parent, title, comparison, labelled, clicked) {
  const { log2_fold_change: changes, height: heights, changed } = comparison;
  const rows = [...heights.keys()].filter((row) => heights[row] !== null && changes[row] !== null);
  const reach = 1.25 * rows.reduce((most, row) => Math.max(most, Math.abs(changes[row])), 1);
  const top = 1.05 * rows.reduce((most, row) => Math.max(most, heights[row]), 2);
  const [svg, y] = plot(parent, [560, 420], [0, top], title, "-log10 p");
  const x = (change) => 300 + (250 * change) / reach;
  for (const tick of ticks(-reach, reach)) shape(svg, "text", { x: x(tick), y: 394, "text-anchor": "middle" }, tick);
  shape(svg, "text", { x: 300, y: 412, "text-anchor": "middle" }, "log2 fold change");
  const name = (row) => proteins.name[comparison.row[row]];
  for (const row of rows.reverse()) {
    const fill = COLOURS[changed[row] ? (changes[row] > 0 ? "up" : "down") : "same"];
    const dot = shape(svg, "circle", { cx: x(changes[row]).toFixed(1), cy: y(heights[row]).toFixed(1), r: 3, fill });
    shape(dot, "title", {}, name(row));
    dot.addEventListener("click", () => clicked(row));
  }
  const taken = [];
  for (const row of labelled.filter((row) => heights[row] !== null).slice(0, MOST_LABELS)) {
    const [cx, cy, side] = [x(changes[row]), y(heights[row]), changes[row] > 0 ? 1 : -1];
    const isFree = (at) => taken.every(([left, level]) => Math.abs(left - cx) > 55 || Math.abs(level - at) > 10);
    const level = [0, -11, 11, -22, 22].map((rise) => cy + rise).find(isFree);
    shape(svg, "circle", { cx, cy, r: 3, fill: "none", stroke: COLOURS.ink, "pointer-events": "none" });
    if (level === undefined) continue;
    taken.push([cx, level]);
    const place = { x: cx + 6 * side, y: level + 3, "text-anchor": side > 0 ? "start" : "end" };
    shape(svg, "text", { ...place, "font-size": 10, "pointer-events": "none" }, name(row).slice(0, 18));
  }
  return svg;
}

/** Draw a dot for each experiment, in a column for each condition. */
function drawValues(parent, title, values) {
  const conditions = [...new Set(data.conditions)];
  const shown = [...values].map((value) => (data.counted ? value : Math.log2(value)));
  const known = shown.filter(Number.isFinite);
  if (!known.length || conditions.length > 25) return;
  const range = data.counted ? [0, Math.max(...known, 1)] : [Math.min(...known) - 0.5, Math.max(...known) + 0.5];
  const width = 70 + 90 * conditions.length;
  const label = `${data.counted ? "" : "log2 "}${data.quantities[data.main]}`;
  const [svg, y] = plot(parent, [Math.max(width, 260), 210], range, title, label);
  svg.style.maxWidth = `${Math.max(width, 260)}px`;
  conditions.forEach((condition, column) => {
    const middle = 100 + 90 * column;
    const places = [...shown.keys()].filter((place) => data.conditions[place] === condition);
    const found = places.filter((place) => Number.isFinite(shown[place]));
    shape(svg, "text", { x: middle, y: 186, "text-anchor": "middle" }, condition.slice(0, 14) || "none");
    const gaps = places.length - found.length;
    if (gaps) shape(svg, "text", { x: middle, y: 200, "text-anchor": "middle", fill: "#59636e" }, `${gaps} missing`);
    found.forEach((place, n) => {
      const cx = middle + (44 * (n + 0.5)) / found.length - 22;
      const dot = shape(svg, "circle", { cx, cy: y(shown[place]), r: 4, fill: COLOURS.down, opacity: 0.75 });
      shape(dot, "title", {}, data.experiments[place]);
    });
  });
}

/** Draw a protein as a line, with its own peptides above it and the shared ones below. */
function drawPeptides(parent, length, peptides) {
  const svg = shape(parent, "svg", {
    viewBox: "0 0 700 50", role: "img", "aria-label": "Map of the peptides", "font-size": 10, fill: COLOURS.ink,
  });
  const x = (residue) => 50 + (600 * residue) / length;
  shape(svg, "line", { x1: x(0), x2: x(length), y1: 25, y2: 25, stroke: COLOURS.same, "stroke-width": 2 });
  shape(svg, "text", { x: 0, y: 20 }, "unique");
  shape(svg, "text", { x: 0, y: 37 }, "shared");
  shape(svg, "text", { x: 656, y: 28 }, length);
  for (const [written, start] of peptides.filter(([, start]) => start)) {
    const [sequence, shared] = [written.replace("*", ""), written.endsWith("*")];
    const place = { x: x(start - 1), width: x(sequence.length) - x(0), y: shared ? 28 : 10, height: 12 };
    const bar = shape(svg, "rect", { ...place, fill: shared ? "#e69f00" : COLOURS.down, opacity: 0.7 });
    shape(bar, "title", {}, `${sequence}, from ${start}`);
  }
}
