// The atlas as GEXF 1.2, GraphML and DOT.
import { channelsOf } from "../palette.ts";
import { digraph, dotStatement, dotString } from "../text/dot.ts";
import { type Markup, markup, xmlDocument } from "../text/markup.ts";
import { type AtlasRecords, EDGE_FIELDS, type Fields, NODE_FIELDS } from "./atlas-records.ts";

function givenFields(fields: Fields): [string, string][] {
  return Object.entries(fields).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

export function atlasGexf({ description, nodes, edges }: AtlasRecords): string {
  const declare = (owner: string, types: Record<string, string>): Markup =>
    markup(
      "attributes",
      { class: owner },
      Object.entries(types).map(([id, type]) => markup("attribute", { id, title: id, type })),
    );
  const values = (fields: Fields): Markup =>
    markup(
      "attvalues",
      {},
      givenFields(fields).map(([name, value]) => markup("attvalue", { for: name, value })),
    );
  const nodeElements = nodes.map(({ id, x, y, size, colour, fields }) => {
    const [r, g, b] = channelsOf(colour);
    const looks = [
      markup("viz:color", { r, g, b }),
      markup("viz:position", { x, y, z: 0 }),
      markup("viz:size", { value: size }),
    ];
    return markup("node", { id, label: id }, values(fields), looks);
  });
  const edgeElements = edges.map(({ fields, ...ends }) =>
    markup("edge", { ...ends, label: `${fields.child}` }, values(fields)),
  );
  const namespace = "http://www.gexf.net/1.2draft";
  return xmlDocument(
    markup(
      "gexf",
      { xmlns: namespace, "xmlns:viz": `${namespace}/viz`, version: "1.2" },
      markup("meta", {}, markup("creator", {}, "mleb"), markup("description", {}, description)),
      markup(
        "graph",
        { defaultedgetype: "directed", mode: "static" },
        declare("node", NODE_FIELDS),
        declare("edge", EDGE_FIELDS),
        markup("nodes", {}, nodeElements),
        markup("edges", {}, edgeElements),
      ),
    ),
  );
}

/** Gephi reads a node's looks from keys with these names. */
const GRAPHML_LOOKS = { x: "double", y: "double", size: "double", r: "int", g: "int", b: "int" };

export function atlasGraphml({ description, nodes, edges }: AtlasRecords): string {
  const declare = (owner: string, types: Record<string, string>): Markup[] =>
    Object.entries(types).map(([id, type]) =>
      markup("key", { id, for: owner, "attr.name": id, "attr.type": type }),
    );
  const data = (fields: Fields): Markup[] =>
    givenFields(fields).map(([key, value]) => markup("data", { key }, value));
  const nodeElements = nodes.map(({ id, x, y, size, colour, fields }) => {
    const [r, g, b] = channelsOf(colour);
    return markup("node", { id }, data({ ...fields, x, y, size, r, g, b }));
  });
  return xmlDocument(
    markup(
      "graphml",
      { xmlns: "http://graphml.graphdrawing.org/xmlns" },
      declare("graph", { description: "string" }),
      declare("node", { ...NODE_FIELDS, ...GRAPHML_LOOKS }),
      declare("edge", EDGE_FIELDS),
      markup(
        "graph",
        { id: "atlas", edgedefault: "directed" },
        data({ description }),
        nodeElements,
        edges.map(({ fields, ...ends }) => markup("edge", ends, data(fields))),
      ),
    ),
  );
}

const POINTS_PER_INCH = 72;

/** It names the engine that keeps the positions: a layered layout of thousands of states would take hours. */
export function atlasDot({ description, nodes, edges }: AtlasRecords): string {
  const attributes = (fields: Fields): Record<string, string> => Object.fromEntries(givenFields(fields));
  return digraph("atlas", [
    dotStatement("graph", { label: description, layout: "nop", splines: "line", outputorder: "edgesfirst" }),
    dotStatement("node", { shape: "circle", style: "filled", fixedsize: "true", label: "", penwidth: 0 }),
    dotStatement("edge", { color: "#00000030", arrowsize: 0.4 }),
    ...nodes.map(({ id, x, y, size, colour, fields }) =>
      dotStatement(dotString(id), {
        pos: `${x},${y}`,
        width: ((2 * size) / POINTS_PER_INCH).toFixed(2),
        fillcolor: colour,
        ...attributes(fields),
      }),
    ),
    ...edges.map(({ source, target, fields }) =>
      dotStatement(`${dotString(source)} -> ${dotString(target)}`, attributes(fields)),
    ),
  ]);
}
