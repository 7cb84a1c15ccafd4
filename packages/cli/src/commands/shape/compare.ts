import { counted, type Difference } from "@mleb/core";
import { type Comparison, compare, type EntryComparison } from "@mleb/core/compare";
import type { SharedPattern } from "@mleb/core/pattern";
import type { Command } from "commander";
import { addCommand, storeOption } from "../../arguments.ts";
import { fields, type Labelled, paragraphs } from "../../layout.ts";
import { print, printJson } from "../../output.ts";
import { readComparands } from "./comparands.ts";
import { addShapeOptions, type ShapeFlags, shapeOptionsOf } from "./options.ts";
import { ALWAYS_SHOWN, shownDepth } from "./tree-reach.ts";
import { coresText, graphName, nodeName, relationText } from "./wording.ts";

const IDENTITY = "123456";

/** Whether `mleb tree` shows the first comparand to a depth. */
type Reach = (depth: number) => boolean;

function edgesText(positions: readonly number[]): string {
  return positions.length === 1 ? `edge ${positions[0]}` : `edges ${positions.join(", ")}`;
}

function differenceText({ labelling, path, permutations, longest }: Difference, reach: Reach): string {
  const relabelled = labelling === IDENTITY ? "" : ` (the second relabelled by ${labelling})`;
  const cuts = path === "" ? "" : `, after the permutations ${permutations.join(" ")}`;
  const place = reach(path.length)
    ? nodeName(path, true)
    : `${nodeName(path, false)}, by the children ${path}`;
  return `they part at ${place}${cuts}${relabelled}: the first has ${edgesText(longest[0])} longest, the second ${edgesText(longest[1])}`;
}

function sharedText({ shared, labelling, depth, difference }: SharedPattern, reach: Reach): string {
  if (difference !== null) return `no: ${differenceText(difference, reach)}`;
  const relabelled = labelling === IDENTITY ? "" : `, with the second relabelled by ${labelling}`;
  return shared
    ? `yes, at every depth${relabelled}`
    : `undecided: they agree down to depth ${depth}${relabelled}`;
}

function relationRow({ first, second, relation, entry, entries }: Comparison, maxClasses: number): Labelled {
  const sidesThatAre = (kind: string): string =>
    first.kind !== kind ? "the second" : second.kind === kind ? "each" : "the first";
  if (relation === null)
    return ["Relation", `none: ${sidesThatAre("degenerate")} is degenerate, and has no family`];
  if (relation !== "undecided") {
    return [
      "Relation",
      entries.length > 1
        ? `${relation}, for all entries together`
        : relationText({ relation, entry }, "the second"),
    ];
  }
  const budget = counted(maxClasses, "class", "classes");
  return ["Relation", `undecided: the orbit of ${sidesThatAre("undecided")} does not close within ${budget}`];
}

function entryRows(entry: EntryComparison, isOneOfMany: boolean, reach: Reach): Labelled[] {
  const { name, id, states, cores, against } = entry;
  const heading: Labelled[] = [
    ["Entry", name ?? "the root"],
    ["Relation", relationText(entry, "the second")],
  ];
  return [
    ...(isOneOfMany ? heading : []),
    ["Family", `${id}, with ${counted(states, "state")} when minimal`],
    [cores.length === 1 ? "Core" : "Cores", coresText(cores)],
    ...against.map(({ name, difference }): Labelled => {
      const outcome =
        difference === null ? "one family: they agree on every path" : differenceText(difference, reach);
      return ["Against", `${name ?? "the second's root"}: ${outcome}`];
    }),
  ];
}

function comparisonText(comparison: Comparison, maxClasses: number, reach: Reach): string[] {
  const { first, second, entries, pattern } = comparison;
  const head: Labelled[] = [
    ["First", graphName(first)],
    ["Second", graphName(second)],
    relationRow(comparison, maxClasses),
  ];
  const blocks = entries.map((entry) => entryRows(entry, entries.length > 1, reach));
  const sections =
    blocks.length === 1 ? [fields([...head, ...blocks[0]])] : [head, ...blocks].map((rows) => fields(rows));
  if (pattern !== null) {
    const answers: Labelled[] = [
      ["As sextuples, labelled as given", sharedText(pattern.sextuples, reach)],
      ["As tetrahedra, in any labelling", sharedText(pattern.tetrahedra, reach)],
    ];
    sections.push(["Do they share a pattern?", ...fields(answers)]);
  }
  return paragraphs(sections);
}

async function run(words: string[], flags: ShapeFlags, command: Command): Promise<void> {
  const store = command.getOptionValue(storeOption().attributeName());
  const [first, second] = await readComparands(words, flags, store);
  const comparison = compare(first, second, shapeOptionsOf(flags));
  const reach: Reach = (depth) =>
    typeof first === "string"
      ? shownDepth(first, [depth], shapeOptionsOf(flags)) === depth
      : depth <= ALWAYS_SHOWN;
  if (flags.json) printJson(comparison);
  else print(comparisonText(comparison, flags.maxClasses, reach));
}

export function addCompare(program: Command): void {
  const description =
    "compare two sextuples, family ids or automaton files by behaviour; the second defaults to the paper's eight-state graph (a reconstruction)";
  const command = addCommand(program, "compare <arguments...>", description, [
    "mleb compare 80,41,40,32,31,30",
    "mleb compare 15,13,12,11,10,14 19,17,14,15,16,18",
    "mleb compare f-28b3626feb4bf9e3 my-graph.yaml",
  ]);
  command.summary("compare a sextuple, family or automaton with another").usage("[options] <first> [second]");
  addShapeOptions(command.addOption(storeOption())).action(run);
}
