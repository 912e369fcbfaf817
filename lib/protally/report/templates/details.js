// What a click on a protein opens.

function otherMembers(row) {
  return members[row].split(";").filter((name) => name && name !== protein[row]);
}

/** Return a protein's values in each experiment, by quantity. Blocks of proteins are packed together. */
async function unpack(row) {
  const block = Math.floor(row / data.blockRows);
  if (!blocks.has(block)) {
    const text = document.getElementsByClassName("block")[block].textContent;
    const packed = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    blocks.set(block, new Response(stream).arrayBuffer());
  }
  const cells = new Float32Array(await blocks.get(block));
  const columns = Object.keys(data.quantities);
  return Object.fromEntries(
    columns.map((column, layer) => {
      const start = (layer * cells.length) / columns.length + (row % data.blockRows) * data.experiments.length;
      return [column, cells.subarray(start, start + data.experiments.length)];
    }),
  );
}

async function toggleDetail(line, row) {
  const values = await unpack(row);
  const wasOpen = line.getAttribute("aria-expanded") === "true";
  line.setAttribute("aria-expanded", !wasOpen);
  if (wasOpen) return line.nextElementSibling.remove();

  const detail = Object.assign(document.createElement("tr"), { className: "detail" });
  const box = Object.assign(add(detail, "td"), { colSpan: line.cells.length });
  if (description[row]) add(box, "p", description[row]);
  if (otherMembers(row).length) add(box, "p", `Also stands for ${otherMembers(row).join(", ")}.`, "note");
  if (alternatives[row]) add(box, "p", `The peptides also fit ${alternatives[row].replaceAll(";", ", ")}.`, "note");
  if (data.conditions) drawValues(box, proteins.name[row], values[data.main]);
  fillDetail(add(add(box, "div", "", "scroll"), "table"), values);
  if (data.peptides[row]) {
    const peptides = data.peptides[row].split(";").map((entry) => entry.split(" "));
    if (proteins.coverage[row]) drawPeptides(box, proteins.length[row], peptides);
    add(box, "p", `Peptides (* is shared): ${peptides.map(([sequence]) => sequence).join(", ")}`, "note");
  }
  line.after(detail);
}

function fillDetail(grid, values) {
  const head = add(grid, "tr");
  add(head, "th", "experiment", "text");
  if (data.conditions) add(head, "th", "condition", "text");
  const names = Object.values(data.quantities);
  for (const name of data.counted ? names : [`${names[0]}, linear`, "log2"]) add(head, "th", name);
  add(head, "th");
  const highest = values[data.main].reduce((most, value) => Math.max(most, value || 0), 0) || 1;
  data.experiments.forEach((experiment, place) => {
    const line = add(grid, "tr");
    add(line, "td", experiment, "text");
    if (data.conditions) add(line, "td", data.conditions[place], "text");
    for (const column in values) add(line, "td", format(values[column][place], column));
    const value = values[data.main][place];
    if (!data.counted) add(line, "td", value > 0 ? Math.log2(value).toFixed(1) : "");
    const bar = add(add(add(line, "td", "", "bar"), "div"), "i");
    bar.style.width = `${(100 * (values[data.main][place] || 0)) / highest}%`;
  });
}

