import { byId, make, swatch } from "./dom.js";
/** @import { State } from "./state.js" */
/** @import { Legend } from "./types.js" */

/**
 * The legends, whose entries switch their nodes or links on and off, and the facets.
 * @param {State} state
 */
export function offerLegend(state) {
  const { network } = state;
  const { nodeLegend, linkLegend, columns, sizedBy } = network.data;
  const linkEntries = network.links.style.map((style) => network.links.styles[style].entry);
  fillLegend(state, byId("node-legend"), nodeLegend, network.nodes.entry, state.hiddenNodeEntries);
  fillLegend(state, byId("link-legend"), linkLegend, linkEntries, state.hiddenLinkEntries);
  columns.forEach((column, place) => column.facet && byId("facets").append(facet(state, place)));

  if (sizedBy) {
    byId("node-legend").append(make("p", { className: "size" }, `Size shows ${sizedBy}`));
  }

  const clear = byId("clear");
  clear.onclick = () => {
    byId("key-title").focus();
    state.clearFilters();
  };
  state.on("filter", () => (clear.hidden = !state.filtered));
}

/**
 * @param {State} state
 * @param {HTMLElement} fieldset
 * @param {Legend} legend
 * @param {number[]} members the entry of each node or link
 * @param {Set<number>} hidden
 */
function fillLegend(state, fieldset, { title, ramp, entries }, members, hidden) {
  const counts = entries.map(() => 0);
  members.forEach((entry) => entry >= 0 && counts[entry]++);
  fieldset.hidden = entries.length === 0;
  fieldset.append(make("legend", {}, title));
  if (ramp) {
    const steps = make(
      "div",
      { className: "ramp" },
      ...entries.map(({ name }) => make("small", {}, name)),
    );
    steps.style.backgroundImage = `linear-gradient(to right, ${entries.map(({ color }) => `var(--nw-color-${color})`)})`;
    fieldset.append(steps);
    return;
  }
  entries.forEach(({ name, color, shape }, entry) => {
    const box = make("input", { type: "checkbox", checked: true });
    box.onchange = () => {
      hidden[box.checked ? "delete" : "add"](entry);
      state.filter();
    };
    state.on("filter", () => (box.checked = !hidden.has(entry)));
    const count = make("small", {}, counts[entry].toLocaleString("en"));
    fieldset.append(
      make(
        "label",
        { className: "entry" },
        box,
        swatch(color, state.network.data.shapes[shape]),
        make("span", { dir: "auto" }, name),
        count,
      ),
    );
  });
}

/**
 * @param {State} state
 * @param {number} column
 */
function facet(state, column) {
  const { name, values } = state.network.data.columns[column];
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const value of values.flatMap((own) => own ?? [])) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const options = [...counts.keys()]
    .sort(new Intl.Collator(document.documentElement.lang, { numeric: true }).compare)
    .map((value) => make("option", { value }, `${value} (${counts.get(value)})`));
  const select = make("select", {}, make("option", { value: "" }, "All"), ...options);
  select.onchange = () => {
    if (select.value) {
      state.facets.set(column, select.value);
    } else {
      state.facets.delete(column);
    }
    state.filter();
  };
  state.on("filter", () => (select.value = state.facets.get(column) ?? ""));
  return make("label", { className: "field" }, make("span", {}, name), select);
}
