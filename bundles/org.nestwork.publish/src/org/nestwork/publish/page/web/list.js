import { categoryOf, describe, nodeSwatch } from "./details.js";
import { byId, fillGradually, make } from "./dom.js";
/** @import { State } from "./state.js" */

const FIRST_ENTRIES = 150;

/** The network as an alphabetical list, for screen readers and for those who prefer to read. */
export class List {
  /**
   * @param {State} state
   * @param {(node: number) => void} visit
   */
  constructor(state, visit) {
    this.state = state;
    this.visit = visit;
    this.element = byId("list");
    byId("as-list").onclick = () => this.show(!this.open);
    byId("skip").onclick = () => {
      this.show(true);
      this.element.focus();
    };
    state.on("filter", () => this.open && this.#fill());
  }

  get open() {
    return !this.element.hidden;
  }

  /** @param {boolean} open */
  show(open) {
    this.element.hidden = !open;
    byId("as-list").ariaPressed = String(open);
    document.body.classList.toggle("listing", open);
    if (open) {
      this.#fill();
    }
  }

  #fill() {
    const { network, shown } = this.state;
    const { label } = network.nodes;
    const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });
    const entries = make("ul");
    const sorted = [...shown.nodes].sort((a, b) => compare(label[a], label[b]));
    fillGradually(entries, sorted, FIRST_ENTRIES, (node) => {
      const name = make("span", { dir: "auto" }, label[node]);
      const summary = make(
        "summary",
        {},
        nodeSwatch(network, node),
        name,
        " ",
        make("small", {}, categoryOf(network, node)),
      );
      const entry = make("details", {}, summary);
      const describeOnce = () =>
        entry.append(
          make(
            "div",
            { className: "details" },
            ...describe(network, node, (other) => this.#go(other)),
          ),
        );
      entry.addEventListener("toggle", describeOnce, { once: true });
      return entry;
    });
    this.element.replaceChildren(entries);
  }

  /** @param {number} node */
  #go(node) {
    this.visit(node);
    byId("panel-title").focus();
  }
}
