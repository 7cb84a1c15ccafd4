import { InputError } from "../errors.ts";
import { checkShapeOptions, checkTieRule, type ShapeOptions } from "../input/options.ts";
import { parseTetrahedron, type Tetrahedron, type TetrahedronInput } from "../input/tetrahedron.ts";
import { checkWhole } from "../limits.ts";
import { Pattern, type StateNumbering } from "../pattern/index.ts";
import { describeFlaw, isShapely } from "../sextuple/classify.ts";
import { followRule, ruleApplied, type TieRule } from "../ties/index.ts";
import { describeNumbering } from "../tree/captions.ts";
import { counted } from "../wording.ts";
import { countHangingNodes, isConforming } from "./conformity.ts";
import { CutTable } from "./cut-table.ts";
import { Mesh } from "./mesh.ts";
import { placementOf } from "./placement.ts";
import { vtkChunks } from "./vtk.ts";

/** For counts from an automaton; for a mesh; and for either where lengths must be compared. */
export const MAX_REFINE_DEPTH = 100_000;
export const MAX_MESH_DEPTH = 24;
const MAX_OPEN_DEPTH = 20;

export interface RefineOptions extends ShapeOptions {
  depth: number;
  /** Default: "canonical". "all" is refused where longest edges give different children. */
  ties?: TieRule;
}

export interface MeshSummary {
  vertices: number;
  /** Whether all cells meet face to face. With ties, that can fail even without a hanging node. */
  conforming: boolean;
  hangingNodes: number;
}

export interface Refinement {
  depth: number;
  /** The rule that was followed: `canonical` stands in for `fewest` where that finds no finite orbit. */
  ties: TieRule;
  /** What chose the cuts. */
  method: "automaton" | "lengths";
  numbering: StateNumbering | null;
  /** Whether the automaton is the eight-state graph, which is a reconstruction. */
  reconstructed: boolean;
  total: string;
  /** The classes that occur at this depth, as canonical forms. A mesh numbers them in this order, from 1. */
  classes: { sextuple: string[]; count: string }[];
  mesh: MeshSummary | null;
}

export interface RefinedMesh {
  readonly refinement: Refinement;
  /** The text of a .vtk file, in pieces. Throws InputError on the way if doubles cannot hold a cell. */
  vtk(): Iterable<string>;
}

interface Plan {
  readonly tetrahedron: Tetrahedron;
  readonly table: CutTable;
  /** The table's classes that `refinement.classes` lists. */
  readonly present: readonly number[];
  readonly refinement: Refinement;
}

function plan(input: TetrahedronInput, options: RefineOptions, depthName: string, maxDepth: number): Plan {
  const maxClasses = checkShapeOptions(options, ["depth", "ties"]);
  const depth = checkWhole(depthName, options.depth, 0, maxDepth);
  const ties = checkTieRule(options.ties ?? "canonical");
  const tetrahedron = parseTetrahedron(input, options.form);
  const { sextuple } = tetrahedron;
  if (!isShapely(sextuple)) throw new InputError(`the sextuple is ${describeFlaw(sextuple)}`);

  const orbit = followRule(sextuple, ties, maxClasses);
  const pattern = new Pattern(sextuple, orbit);
  if (pattern.automaton === null && depth > MAX_OPEN_DEPTH) {
    throw new InputError(
      `the orbit does not close within ${counted(maxClasses, "class", "classes")}, and without an automaton the depth is at most ${MAX_OPEN_DEPTH}`,
    );
  }
  const table = new CutTable(pattern, depth);
  const counts = table.counts(depth);
  const present = [...counts.keys()].filter((index) => counts[index] > 0n);
  const refinement: Refinement = {
    depth,
    ties: ruleApplied(ties, orbit),
    method: pattern.automaton === null ? "lengths" : "automaton",
    numbering: pattern.numbering,
    reconstructed: pattern.numbering === "eight-state",
    total: `${counts.reduce((sum, count) => sum + count)}`,
    classes: present.map((index) => ({
      sextuple: table.classes.classAt(index).map(String),
      count: `${counts[index]}`,
    })),
    mesh: null,
  };
  return { tetrahedron, table, present, refinement };
}

/** The exact number of tetrahedra in each class after `depth` rounds of bisection. Throws InputError. */
export function refine(input: TetrahedronInput, options: RefineOptions): Refinement {
  return plan(input, options, "depth", MAX_REFINE_DEPTH).refinement;
}

/** `refine` with the mesh. A tetrahedron that was given without vertices has A at the origin. */
export function refineMesh(input: TetrahedronInput, options: RefineOptions): RefinedMesh {
  const { tetrahedron, table, present, refinement } = plan(
    input,
    options,
    "the depth of a mesh",
    MAX_MESH_DEPTH,
  );
  const { depth, numbering, ties } = refinement;
  const { corners, mirrored } = placementOf(tetrahedron);
  const mesh = new Mesh(table, depth, mirrored);
  const conforming = isConforming(mesh);
  const hangingNodes = conforming ? 0 : countHangingNodes(mesh);

  const numberOfClass = new Map(present.map((index, rank) => [index, rank + 1]));
  const data = { class: table.classOf.map((index) => numberOfClass.get(index) ?? 0), state: table.stateOf };
  const states =
    numbering === null ? "There is no automaton, so every state is 0." : describeNumbering(numbering, ties);
  return {
    refinement: { ...refinement, mesh: { vertices: mesh.vertices.size, conforming, hangingNodes } },
    vtk: () => vtkChunks(mesh, corners, `Longest-edge bisection to depth ${depth}, by mleb. ${states}`, data),
  };
}
