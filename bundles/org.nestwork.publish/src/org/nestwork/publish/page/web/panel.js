import { categoryOf, describe, nodeSwatch } from "./details.js";
import { byId, counted } from "./dom.js";
import { NONE } from "./state.js";
/** @import { State } from "./state.js" */

/**
 * The side panel, which describes the selected node.
 * @param {State} state
 * @param {(node: number) => void} visit
 */
export function offerPanel(state, visit) {
  const { network } = state;
  const panel = byId("panel");
  const title = byId("panel-title");
  const unpin = byId("unpin");
  const cite = byId("cite");
  const citeText = cite.textContent;

  state.on("select", () => {
    const node = state.selected;
    const hadFocus = panel.contains(document.activeElement);
    panel.hidden = node === NONE || state.local !== null;
    if (!panel.hidden) {
      title.textContent = network.nodes.label[node];
      byId("panel-kind").replaceChildren(nodeSwatch(network, node), categoryOf(network, node));
      byId("panel-body").replaceChildren(...describe(network, node, visit));
      byId("announcer").textContent =
        `${title.textContent} selected, ${counted(network.linksAt(node).length, "link")}`;
      unpin.hidden = !state.pins.has(node);
      cite.textContent = citeText;
      panel.scrollTop = 0;
    }
    if (hadFocus) {
      (panel.hidden ? byId("stage") : title).focus({ preventScroll: true });
    }
  });
  state.on("pin", () => (unpin.hidden = !state.pins.has(state.selected)));

  byId("close").onclick = () => state.select(NONE);
  unpin.onclick = () => {
    title.focus();
    state.release([state.selected]);
  };
  cite.onclick = async () => {
    try {
      await navigator.clipboard.writeText(location.href);
      cite.textContent = "Link copied";
    } catch {
      // A frame or a plain http site has no clipboard.
      prompt("The link to this view:", location.href);
    }
  };
}
