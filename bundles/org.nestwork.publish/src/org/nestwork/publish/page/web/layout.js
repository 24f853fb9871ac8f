import { reducedMotion } from "./dom.js";
/** @import { Camera } from "./camera.js" */
/** @import { State } from "./state.js" */

/** @typedef {d3.SimulationNodeDatum & {node: number, x: number, y: number}} Body */

const GENTLE = 0.35;
const SPACING = 40;
const LOCAL_SPACING = 130;
const LONGEST_AT_ONCE_MS = 600;
const MOST_THAT_COLLIDE = 3000;

/** A force layout of the nodes that are shown. It starts from where they are, and only when asked. */
export class Layout {
  /** @type {d3.Simulation<Body, undefined> | null} */
  #simulation = null;
  onChange = () => {};

  /**
   * @param {State} state
   * @param {Camera} camera
   */
  constructor(state, camera) {
    this.state = state;
    this.camera = camera;
    state.on("filter", () => this.running && this.play());
    state.on("pin", () => {
      if (this.#simulation) {
        this.#fixPins(this.#simulation.alpha(Math.max(this.#simulation.alpha(), GENTLE / 2)));
      }
    });
  }

  get running() {
    return this.#simulation !== null;
  }

  play(heat = GENTLE) {
    if (reducedMotion.matches) {
      this.#settle(heat, SPACING);
      return;
    }
    this.pause();
    const simulation = this.#create(heat);
    this.#simulation = simulation
      .on("tick", () => this.#take(simulation))
      .on("end", () => this.pause());
    this.onChange();
  }

  pause() {
    this.#simulation?.stop();
    this.#simulation = null;
    this.onChange();
  }

  /** Releases all pins and lays the network out afresh from the published positions. */
  restart() {
    this.state.release([...this.state.pins.keys()]);
    this.restore();
    this.camera.fitted = true;
    this.play(1);
  }

  /** Puts every node back where it was published. */
  restore() {
    const { network } = this.state;
    this.pause();
    network.x.set(network.nodes.x);
    network.y.set(network.nodes.y);
    network.radius.set(network.nodes.radius);
    this.state.tell("move");
  }

  /** Arranges a local graph afresh, with small nodes and room for every label. */
  gather() {
    const { network, shown } = this.state;
    const largest = shown.nodes.reduce((most, node) => Math.max(most, network.radius[node]), 0);
    for (const node of shown.nodes) {
      network.radius[node] = 4 + (9 * network.radius[node]) / largest;
    }
    this.#settle(1, LOCAL_SPACING);
  }

  /**
   * Runs the layout to its end without showing the steps.
   * @param {number} heat
   * @param {number} spacing the length of a link, beyond the nodes at its ends
   */
  #settle(heat, spacing) {
    this.pause();
    const simulation = this.#create(heat, spacing).stop();
    const end = performance.now() + LONGEST_AT_ONCE_MS;
    while (simulation.alpha() > simulation.alphaMin() && performance.now() < end) {
      simulation.tick();
    }
    this.#take(simulation);
  }

  /** @param {number} heat */
  #create(heat, spacing = SPACING) {
    const { network, shown } = this.state;
    const { radius } = network;
    const { right, bottom } = this.camera.free();
    // Pulling harder along the shorter side makes the network fill the stage.
    const aspect = Math.min(2.5, Math.max(0.4, right / bottom || 1));
    const { source, target } = network.links;
    /** @type {Map<number, Body>} */
    const bodies = new Map(
      shown.nodes.map((node) => [node, { node, x: network.x[node], y: network.y[node] }]),
    );
    const body = (/** @type {number} */ node) => /** @type {Body} */ (bodies.get(node));
    const springs = shown.links
      .filter((link) => source[link] !== target[link])
      .map((link) => ({ source: body(source[link]), target: body(target[link]) }));
    /** @param {Float64Array} axis */
    const middle = (axis) =>
      shown.nodes.reduce((sum, node) => sum + axis[node], 0) / shown.nodes.length;
    const small = bodies.size <= MOST_THAT_COLLIDE;
    const simulation = d3
      .forceSimulation([...bodies.values()])
      .alpha(heat)
      .alphaMin(0.005)
      .force(
        "springs",
        d3
          .forceLink(springs)
          .distance((ends) => spacing + radius[ends.source.node] + radius[ends.target.node]),
      )
      .force(
        "repulsion",
        d3
          .forceManyBody()
          .strength(-4 * spacing)
          .theta(small ? 0.9 : 1.5),
      )
      .force("x", d3.forceX(middle(network.x)).strength(0.06 / aspect))
      .force("y", d3.forceY(middle(network.y)).strength(0.06 * aspect))
      .force(
        "room",
        small ? d3.forceCollide((/** @type {Body} */ { node }) => radius[node] + 2) : null,
      );
    this.#fixPins(simulation);
    return simulation;
  }

  /** @param {d3.Simulation<Body, undefined>} simulation */
  #fixPins(simulation) {
    const { network, pins } = this.state;
    for (const body of simulation.nodes()) {
      [body.fx, body.fy] = pins.has(body.node)
        ? [network.x[body.node], network.y[body.node]]
        : [null, null];
    }
  }

  /** @param {d3.Simulation<Body, undefined>} simulation */
  #take(simulation) {
    const { network } = this.state;
    for (const { node, x, y } of simulation.nodes()) {
      network.x[node] = x;
      network.y[node] = y;
    }
    if (this.camera.fitted) {
      this.camera.fit(false);
    }
    this.state.tell("move");
  }
}
