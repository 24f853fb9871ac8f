import { byId, make } from "./dom.js";
/** @import { State } from "./state.js" */

const MOST_BARS = 40;

/**
 * The year slider, under a histogram of what is dated in each stretch of years.
 * @param {State} state
 */
export function offerYears(state) {
  const { nodes, links } = state.network;
  const all = [...(nodes.years ?? []), ...(links.years ?? [])];
  const dated = all.filter((periods) => periods !== null);
  const first = dated.reduce((least, periods) => Math.min(least, ...periods), Infinity);
  const last = dated.reduce((most, periods) => Math.max(most, ...periods), -Infinity);
  if (!(first < last)) {
    return;
  }
  const [from, to, undated] = ["year-from", "year-to", "undated"].map(
    (id) => /** @type {HTMLInputElement} */ (byId(id)),
  );
  const span = Math.ceil((last - first + 1) / MOST_BARS);
  const bars = histogram(dated, first, last, span);
  byId("bars").append(...bars);
  byId("years").hidden = false;
  byId("undated-row").hidden = dated.length === all.length;

  for (const slider of [from, to]) {
    Object.assign(slider, { min: first, max: last });
    slider.oninput = () => {
      // One thumb pushes the other, so that neither gets stuck beneath it.
      const [low, high] = [from, to].map(
        (end) => (from.valueAsNumber > to.valueAsNumber ? slider : end).valueAsNumber,
      );
      state.years = low === first && high === last ? null : [low, high];
      state.filter();
    };
  }
  undated.onchange = () => {
    state.keepUndated = undated.checked;
    state.filter();
  };
  state.on("filter", () => {
    const [low, high] = state.years ?? [first, last];
    [from.valueAsNumber, to.valueAsNumber] = [low, high];
    byId("year-range").textContent = low === high ? String(low) : `${low}–${high}`;
    bars.forEach((bar, i) =>
      bar.classList.toggle("out", first + (i + 1) * span <= low || first + i * span > high),
    );
  });
}

/**
 * @param {number[][]} dated
 * @param {number} first
 * @param {number} last
 * @param {number} span the years in one bar
 */
function histogram(dated, first, last, span) {
  const bar = (/** @type {number} */ year) => Math.floor((year - first) / span);
  const counts = new Array(bar(last) + 1).fill(0);
  for (const periods of dated) {
    let next = 0;
    for (let i = 0; i < periods.length; i += 2) {
      for (next = Math.max(next, bar(periods[i])); next <= bar(periods[i + 1]); next++) {
        counts[next]++;
      }
    }
  }
  const tallest = Math.max(...counts);
  return counts.map((count) => {
    const element = make("span");
    element.style.height = `${count ? 6 + (94 * count) / tallest : 0}%`;
    return element;
  });
}
