// Times graphology's ForceAtlas2 on the graph in the file named, and prints its layout as JSON.
// The peer is installed beside that file, so that it is no dependency of the project.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const file = process.argv[2];
const require = createRequire(file);
const { UndirectedGraph } = require("graphology");
/** @typedef {(graph: object, options: object) => Record<number, {x: number, y: number}>} Layout */
const forceAtlas2 = /** @type {Layout} */ (
  /** @type {unknown} */ (require("graphology-layout-forceatlas2"))
);

/** @type {{edges: number[][], x: number[], y: number[], iterations: number, settings: object}} */
const given = JSON.parse(readFileSync(file, "utf8"));
const graph = new UndirectedGraph();
given.x.forEach((x, node) => graph.addNode(node, { x, y: given.y[node] }));
given.edges.forEach(([a, b]) => graph.addEdge(a, b));

forceAtlas2(graph, { iterations: 5, settings: given.settings });
const startCpu = process.cpuUsage();
const start = process.uptime();
const places = forceAtlas2(graph, { iterations: given.iterations, settings: given.settings });
const wall = process.uptime() - start;
const { user, system } = process.cpuUsage(startCpu);

process.stdout.write(
  JSON.stringify({
    wall,
    cpu: (user + system) / 1e6,
    x: given.x.map((_, node) => places[node].x),
    y: given.y.map((_, node) => places[node].y),
  }),
);
