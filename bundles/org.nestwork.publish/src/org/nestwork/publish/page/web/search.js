import { byId, make } from "./dom.js";
import { nodeSwatch } from "./details.js";
/** @import { Network } from "./network.js" */

const MOST_SUGGESTIONS = 8;

/** @type {Record<string, string>} letters that are not a base letter with an accent */
const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ", "’": "'" };

/** @param {string} text */
function fold(text) {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[ßæœøłđıς’]/g, (letter) => PLAIN[letter])
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * How well a name matches: 0 is the best, and Infinity is no match.
 * @param {string} name
 * @param {string} query
 * @param {string[]} words
 */
function distance(name, query, words) {
  if (!words.every((word) => name.includes(word))) {
    return Infinity;
  }
  return [name === query, name.startsWith(query), name.includes(` ${query}`), true].indexOf(true);
}

/**
 * The search box, a combo box over titles and alternate names that ignores case and accents.
 * @param {Network} network
 * @param {(node: number) => void} visit
 */
export function offerSearch(network, visit) {
  const input = /** @type {HTMLInputElement} */ (byId("search"));
  const list = byId("suggestions");
  const { label, aliases } = network.nodes;
  /** @type {{node: number, name: string, folded: string}[] | undefined} */
  let names;
  /** @type {{node: number, name: string}[]} */
  let hits = [];
  let active = 0;

  function find() {
    names ??= label.flatMap((title, node) =>
      [title, ...(aliases?.[node] ?? [])].map((name) => ({ node, name, folded: fold(name) })),
    );
    const query = fold(input.value);
    const words = query.split(" ");
    /** @type {Map<number, {node: number, name: string, rank: number}>} */
    const best = new Map();
    for (const { node, name, folded } of query ? names : []) {
      const rank = distance(folded, query, words);
      if (rank < (best.get(node)?.rank ?? Infinity)) {
        best.set(node, { node, name, rank });
      }
    }
    hits = [...best.values()].sort((a, b) => a.rank - b.rank).slice(0, MOST_SUGGESTIONS);
    list.replaceChildren(...hits.map(suggestion));
    if (hits.length === 0) {
      list.append(
        make(
          "li",
          { className: "nothing", role: "option", ariaDisabled: "true" },
          "Nothing has that name",
        ),
      );
    }
    open(query !== "");
    activate(0);
  }

  /**
   * @param {{node: number, name: string}} hit
   * @param {number} place
   */
  function suggestion({ node, name }, place) {
    const text = make("span", { dir: "auto" }, label[node]);
    if (name !== label[node]) {
      text.append(make("small", {}, `also called ${name}`));
    }
    return make(
      "li",
      { id: `suggestion-${place}`, role: "option", onclick: () => choose(place) },
      nodeSwatch(network, node),
      text,
    );
  }

  /** @param {number} place */
  function activate(place) {
    active = place;
    hits.forEach((_, i) => (list.children[i].ariaSelected = String(i === place)));
    input.setAttribute("aria-activedescendant", hits.length ? `suggestion-${place}` : "");
  }

  /** @param {boolean} visible */
  function open(visible) {
    list.hidden = !visible;
    input.ariaExpanded = String(visible);
  }

  /** @param {number} place */
  function choose(place) {
    input.value = "";
    open(false);
    if (matchMedia("(pointer: coarse)").matches) {
      input.blur();
    }
    visit(hits[place].node);
  }

  input.oninput = input.onfocus = find;
  input.onblur = () => open(false);
  // Keeps the focus in the box, or the list would close before the click arrives.
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = (event) => {
    if (list.hidden || event.isComposing) {
      return;
    }
    if (event.key === "Escape") {
      open(false);
    } else if (event.key === "Enter" && hits.length) {
      choose(active);
    } else if (["ArrowDown", "ArrowUp"].includes(event.key) && hits.length) {
      activate((active + hits.length + (event.key === "ArrowDown" ? 1 : -1)) % hits.length);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };
}
