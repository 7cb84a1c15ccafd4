// A region's certificate, one claim after another. docs/certificates.md gives the argument.
import {
  type Automaton,
  CHILDREN,
  type Columns,
  followWitness,
  frontOf,
  type Move,
  readMoves,
  readStates,
  walk,
} from "./automaton.ts";
import {
  bisect,
  claim,
  claimEqual,
  compare,
  fail,
  gcd,
  isShapely,
  POSITIONS,
  permute,
  primitive,
  readList,
  readObject,
  readPermutation,
  readVector,
  type Vector,
} from "./basics.ts";
import { Behaviours, digest, spell } from "./behaviours.ts";
import { dot, echelon, generators, leadOf, negated, UNITS } from "./cone.ts";

const FIELDS = "kind format id witness labelling automaton genericClasses equalities facets rays margins";
const MAX_FACETS = 200;
const MAX_RAYS = 10_000;

const show = (row: Vector): string => `(${row.join(", ")})`;
const written = (rows: readonly Vector[]): string[][] => rows.map((row) => row.map(String));
const falling = (rows: readonly Vector[]): Vector[] => rows.toSorted((a, b) => compare(b, a));

function writeMoves(moves: readonly Move[]): Record<string, number> {
  return Object.fromEntries(moves.map(({ permutation, state }) => [[...permutation].join(" "), state + 1]));
}

/** Claims 1 and 2. Returns the automaton with its entries rewritten for the witness's own labelling. */
function checkAutomaton(certificate: Record<string, unknown>, witness: Vector): Automaton {
  const document = readObject(certificate.automaton, "the automaton", ["entries", "states"]);
  const { states, indexOf } = readStates(document.states);
  const labelling = readPermutation(certificate.labelling, "the labelling");
  const entries = readMoves(document.entries, indexOf, "the root")
    .map(({ permutation, state }) => ({ permutation: permute([...labelling], permutation).join(""), state }))
    .sort((a, b) => frontOf(a) - frontOf(b));

  claim(isShapely(witness), "the witness is not shapely");
  claim(compare(primitive(witness), witness) === 0, "the entries of the witness are not coprime");
  const { reached } = followWitness({ entries, states }, witness);
  claim(reached.size === states.length, "the automaton is not minimal: no path reaches some of its states");

  const form = new Behaviours(states).canonical(entries);
  const fewest = form.states.length;
  claim(
    fewest === states.length,
    `the automaton is not minimal: ${fewest} states do what its ${states.length} do`,
  );
  const canonical = {
    entries: writeMoves(form.entries),
    states: Object.fromEntries(form.states.map((children, i) => [i + 1, children.map(writeMoves)])),
  };
  claimEqual(document, canonical, "the automaton is not in canonical form: automaton");
  claimEqual(labelling, form.labelling, "the labelling");
  claimEqual(certificate.id, `f-${digest(spell(form))}`, "the id");
  return { entries, states };
}

/** "The edge of the first move, less edge j", as a form in the x that the matrix is applied to. */
function margin(columns: Columns, moves: readonly Move[], j: number): Vector {
  return columns.map((column) => column[frontOf(moves[0])] - column[j]);
}

/**
 * Claim 3: all the ties, on all paths. A state's sextuple must satisfy the ties of its children and what
 * the next states ask of them. Each pass looks one level deeper, until no state's span has grown.
 */
function equalitiesOf({ entries, states }: Automaton): Vector[] {
  const asked = states.map((): Vector[] => []);
  const askedBy = (columns: Columns, moves: readonly Move[]): Vector[] =>
    moves.flatMap((move) => [
      margin(columns, moves, frontOf(move)),
      ...asked[move.state].map((form) =>
        columns.map((column) => dot(form, permute(column, move.permutation))),
      ),
    ]);
  const childColumns = CHILDREN.map((child) => UNITS.map((unit) => bisect(unit, child)));
  for (let rank = 0, before = -1; rank > before; [before, rank] = [rank, asked.flat().length]) {
    states.forEach((children, state) => {
      asked[state] = echelon(children.flatMap((moves, child) => askedBy(childColumns[child], moves)));
    });
  }
  return echelon(askedBy(UNITS, entries));
}

/** A primitive matrix, zero in the equalities' leading columns, that only scales each x that satisfies them. */
function identityOn(equalities: readonly Vector[]): Columns {
  const leads = equalities.map(leadOf);
  const scale = equalities.reduce((lcm, row, i) => (lcm * row[leads[i]]) / gcd(lcm, row[leads[i]]), 1n);
  return POSITIONS.map((j) =>
    POSITIONS.map((i) => {
      const row = equalities[leads.indexOf(i)];
      return leads.includes(j) ? 0n : row === undefined ? scale * UNITS[j][i] : (-scale * row[j]) / row[i];
    }),
  );
}

/** Claim 4: every form that must be positive, by its text, and the number of matrices. */
function conditionsOf(automaton: Automaton, equalities: readonly Vector[]): [Map<string, Vector>, number] {
  const conditions = new Map<string, Vector>();
  const { classes } = walk(automaton, identityOn(equalities), (columns, moves) => {
    for (const j of POSITIONS.filter((position) => !moves.map(frontOf).includes(position))) {
      const condition = primitive(margin(columns, moves, j));
      conditions.set(show(condition), condition);
    }
  });
  return [conditions, classes];
}

/** Claims 5 to 7. Returns the extreme rays. */
function checkFacets(
  facets: readonly Vector[],
  equalities: readonly Vector[],
  conditions: Map<string, Vector>,
): Vector[] {
  facets.forEach((facet, i) => {
    claim(conditions.has(show(facet)), `facet ${i + 1} is none of the automaton's conditions`);
  });

  const { lines, rays } = generators([...equalities, ...equalities.map(negated), ...facets]);
  const directions = [...rays, ...lines, ...lines.map(negated)];
  for (const [text, condition] of conditions) {
    const breach = directions.find((direction) => dot(condition, direction) < 0n);
    if (breach) fail(`the facets do not imply the condition ${text}: they allow ${show(breach)}`);
  }

  const faces = facets.map((facet) => rays.filter((ray) => dot(facet, ray) === 0n));
  faces.forEach((face, i) => {
    const cover = facets.findIndex((other, j) => j !== i && face.every((ray) => dot(other, ray) === 0n));
    claim(cover < 0, `facet ${i + 1} is not needed: the others imply it`);
  });
  return rays;
}

/** Claim 8. */
function checkRays(value: unknown, rays: readonly Vector[]): void {
  const stated = readList(value, "rays", MAX_RAYS).map((ray, i) => show(readVector(ray, `ray ${i + 1}`)));
  const extreme = rays.map(show);
  const stray = stated.findIndex((ray) => !extreme.includes(ray));
  claim(stray < 0, `ray ${stray + 1} is no extreme ray of the cone, in coprime integers`);
  const missing = extreme.find((ray) => !stated.includes(ray));
  claim(missing === undefined, `the extreme ray ${missing} is missing`);
  claimEqual(value, written(falling(rays)), "the rays are not listed once each, in falling order: rays");
}

/** Returns what has been proved, in sentences. */
export function checkRegionCertificate(value: unknown): string[] {
  const certificate = readObject(value, "the certificate", FIELDS.split(" "));
  claimEqual(certificate.format, 1, "the format");
  const witness = readVector(certificate.witness, "the witness");
  const facets = readList(certificate.facets, "facets", MAX_FACETS).map((row, i) =>
    readVector(row, `facet ${i + 1}`),
  );

  const automaton = checkAutomaton(certificate, witness);
  const equalities = equalitiesOf(automaton);
  claimEqual(
    certificate.equalities,
    written(equalities),
    "the equalities are not those of the ties: equalities",
  );
  const [conditions, classes] = conditionsOf(automaton, equalities);
  claimEqual(certificate.genericClasses, classes, "genericClasses");
  const rays = checkFacets(facets, equalities, conditions);
  checkRays(certificate.rays, rays);
  claimEqual(written(facets), written(falling(facets)), "the facets are not in falling order: facets");
  const margins = facets.map((facet) => `${dot(facet, witness)}`);
  claimEqual(certificate.margins, margins, "the margins are not those of this witness: margins");

  const members = rays.every(isShapely)
    ? "Every sextuple inside is shapely and"
    : "Every shapely sextuple inside";
  return [
    `The witness ${show(witness)} is shapely and follows the automaton.`,
    `The automaton is minimal (states: ${automaton.states.length}), and its id is ${certificate.id}.`,
    `A sextuple in the witness's labelling follows it exactly when it lies inside the cone (equalities: ${equalities.length}, facets: ${facets.length}).`,
    `Each facet is needed, and the ${rays.length} rays are all the extreme rays.`,
    `${members} has at most ${classes} classes, and almost all have exactly that many.`,
  ];
}
