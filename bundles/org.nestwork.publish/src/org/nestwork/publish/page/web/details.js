import { fillGradually, make, swatch } from "./dom.js";
/** @import { Network } from "./network.js" */

const FIRST_RELATIVES = 12;

/**
 * @param {Network} network
 * @param {number} node
 */
export function nodeSwatch({ data, nodes }, node) {
  return swatch(nodes.color[node], data.shapes[nodes.shape[node]]);
}

/**
 * @param {Network} network
 * @param {number} node
 */
export function categoryOf({ data, nodes }, node) {
  return data.nodeLegend.entries[nodes.entry[node]]?.name ?? "";
}

/**
 * Everything that was published about a node, for the side panel and the list alike.
 * @param {Network} network
 * @param {number} node
 * @param {(node: number) => void} visit
 * @returns {HTMLElement[]}
 */
export function describe(network, node, visit) {
  const { nodes, columns } = network.data;
  const [aliases, image, description, url] = [
    nodes.aliases?.[node],
    nodes.image?.[node],
    nodes.description?.[node],
    nodes.url?.[node],
  ];
  const parts = [];
  if (aliases) {
    parts.push(
      make(
        "p",
        { className: "aliases" },
        "Also called ",
        make("span", { dir: "auto" }, aliases.join(" · ")),
      ),
    );
  }
  if (image) {
    const picture = make("img", {
      alt: nodes.label[node],
      referrerPolicy: "no-referrer",
      src: image,
    });
    picture.onerror = () => picture.remove();
    parts.push(picture);
  }
  if (description) {
    parts.push(make("p", { className: "description", dir: "auto" }, description));
  }
  if (url) {
    parts.push(
      make(
        "p",
        {},
        make(
          "a",
          { className: "visit", href: url, target: "_blank", rel: "noopener" },
          "Open the page",
        ),
      ),
    );
  }
  const facts = columns.flatMap(({ name, values }) => {
    const value = values[node];
    return value ? [make("dt", {}, name), make("dd", { dir: "auto" }, value.join(", "))] : [];
  });
  if (facts.length) {
    parts.push(make("dl", {}, ...facts));
  }
  for (const [heading, others] of relatives(network, node)) {
    const list = make("ul", { className: "relatives" });
    fillGradually(list, [...others], FIRST_RELATIVES, (other) =>
      make(
        "button",
        { onclick: () => visit(other) },
        nodeSwatch(network, other),
        make("span", { dir: "auto" }, nodes.label[other]),
      ),
    );
    parts.push(
      make("h3", {}, `${heading} `, make("small", {}, others.size.toLocaleString("en"))),
      list,
    );
  }
  return parts;
}

/**
 * A node's neighbours under their headings, each in the order of its links, as a path's pages must be.
 * @param {Network} network
 * @param {number} node
 */
function relatives(network, node) {
  /** @type {Map<string, Set<number>>} */
  const groups = new Map(
    network.data.linkKinds
      .flatMap((kind) => [kind.out, kind.in, kind.both])
      .map((heading) => [heading, new Set()]),
  );
  for (const link of network.linksAt(node)) {
    const { kind, directed } = network.style(link);
    const way = network.links.source[link] === node ? "out" : "in";
    groups
      .get(network.data.linkKinds[kind][directed ? way : "both"])
      ?.add(network.otherEnd(link, node));
  }
  return [...groups].filter(([, others]) => others.size > 0);
}
