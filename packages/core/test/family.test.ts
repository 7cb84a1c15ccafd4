import { createHash } from "node:crypto";
import {
  bisect,
  eightStateReference,
  familyWith,
  findFamily,
  followOrbit,
  isMultiform,
  longestPositions,
  MergedAutomaton,
  minimise,
  PERMUTATIONS,
  POSITIONS,
  permute,
  primitive,
  Reference,
  readSpelling,
  relateAutomaton,
  toDocument,
} from "@mleb/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FINITE_CASES, SEXTUPLE_CASES } from "../../../test/support/cases.ts";
import { fatSextuple, tiedSextuple } from "./arbitraries.ts";

const familyOf = (entries) => findFamily(entries.map(BigInt), 1000).family;

/** Follows every move for ever, and demands that the moves are exactly the longest edges. */
function replay(root, entries, movesOf) {
  const seen = new Set();
  const pending = [{ x: root, moves: entries }];
  for (const { x, moves } of pending) {
    expect(moves.map((move) => POSITIONS[move.permutation][0])).toEqual(longestPositions(x));
    for (const { permutation, state, target = state } of moves) {
      const cut = primitive(permute(x, permutation));
      if (seen.size === seen.add(`${target} ${cut}`).size) continue;
      for (const child of [0, 1] as const)
        pending.push({ x: bisect(cut, child), moves: movesOf(target)[child] });
    }
  }
}

function replayMember(x, { family: { automaton }, labelling }) {
  replay(permute(x, labelling), automaton.entries, (state) => automaton.states[state].children);
}

describe.each(FINITE_CASES)("$name", ({ x, ...expected }) => {
  const member = findFamily(x, 1000);
  const { automaton, id } = member.family;

  test("has the known classes, states, cores and relation", () => {
    const { cores, reference } = relateAutomaton(automaton, eightStateReference());
    expect(expected).toMatchObject({
      classes: member.classes,
      newClassesByLevel: followOrbit(x, 1000).newClassesByLevel,
      multiform: isMultiform(automaton),
      states: automaton.states.length,
      coreSizes: cores.map((core) => core.states),
      ...reference,
    });
  });

  test("has one id in all labellings and at any scale, and its automaton cuts only longest edges", () => {
    for (const p of PERMUTATIONS) {
      const relabelled = permute(x, p).map((entry) => entry * (10n ** 39n + BigInt(p)));
      const other = findFamily(relabelled, 1000);
      expect(other.family.id).toBe(id);
      if (p % 7 === 0) replayMember(relabelled, other);
    }
  });

  test("is the same as its own automaton, and minimising again changes nothing", () => {
    expect(relateAutomaton(automaton, new Reference("own", toDocument(automaton))).reference.relation).toBe(
      "same",
    );
    expect(familyWith(minimise(readSpelling(member.family.spelling)).automaton).id).toBe(id);
  });
});

test.each(SEXTUPLE_CASES.filter((entry) => !entry.closes))("$name gets no automaton", ({ x }) => {
  expect(findFamily(x, 1000)).toBeNull();
});

test("ids are permanent", () => {
  const spelling = "123456:1|625431:2/634521:2|213654:3/312645:3|514623:4/312645:4|526413:2/436512:2";
  expect(familyOf([15, 13, 12, 11, 10, 14])).toMatchObject({ spelling, id: "f-28b3626feb4bf9e3" });
  expect(createHash("sha256").update(spelling).digest("hex").slice(0, 16)).toBe("28b3626feb4bf9e3");
  expect(familyOf([80, 41, 40, 32, 31, 30]).id).toBe("f-1a6d7a15fe42c6c5");
  expect(familyOf([4, 3, 3, 3, 3, 4]).id).toBe("f-612da1f11859bd5e");
  expect(familyOf([3, 2, 1, 2, 1, 1]).id).toBe("f-a5d580413f77c2c5");
  expect(familyOf([1269, 358, 833, 1323, 534, 518]).id).toBe("f-74d4670d19d74506");
  expect(familyOf([458, 608, 1466, 1126, 446, 454]).id).toBe("f-a416789810b82270");
  const { automaton } = familyOf([16777216, 16044789, 4153575, 6102537, 10000534, 6079084]);
  const { cores } = relateAutomaton(automaton, eightStateReference());
  expect(cores.map((core) => core.id)).toEqual(["c-74d4670d19d74506", "c-bed63c1f451c0017"]);
  expect(eightStateReference().cores.map((core) => core.id)).toEqual(["c-b5cb5c5a5dce82e5"]);
});

test("coprime entries of 40 digits keep their family", () => {
  const x = [15n, 13n, 12n, 11n, 10n, 14n].map((entry, i) => entry * 10n ** 38n + BigInt(i * i + 1));
  for (const p of PERMUTATIONS) expect(findFamily(permute(x, p), 1000).family.id).toBe("f-28b3626feb4bf9e3");
});

test("on the boundary of R1+ ties change the outcome", () => {
  const { automaton } = familyOf([6, 5, 4, 4, 4, 6]);
  expect(automaton.states).toHaveLength(46);
  expect(relateAutomaton(automaton, eightStateReference()).reference.relation).toBe("disjoint");
});

test("the eight states minimise to four", () => {
  const reference = eightStateReference();
  expect([...new Set(reference.stateIds)].map((id) => reference.statesLike(id))).toEqual([
    [1],
    [2, 5],
    [3, 6, 7, 8],
    [4],
  ]);
});

test("random automata cut only longest edges, alone and merged into one graph", () => {
  const merged = new MergedAutomaton();
  const finite = fc
    .oneof(fatSextuple, tiedSextuple, fc.constantFrom(...FINITE_CASES.map(({ x }) => x)))
    .filter((x) => followOrbit(x, 300).closed);
  fc.assert(
    fc.property(finite, (x) => {
      const member = findFamily(x, 300);
      replayMember(x, member);
      replay(x, merged.add(member.family.automaton, member.labelling), (id) => merged.states.get(id).moves);
    }),
    { numRuns: 60 },
  );
});

test("merging ignores order, and makes states that behave alike one", () => {
  const mergedStates = (cases) => {
    const merged = new MergedAutomaton();
    for (const { x } of cases) merged.add(findFamily(x, 1000).family.automaton);
    return merged.states;
  };
  expect(mergedStates(FINITE_CASES.toReversed())).toEqual(mergedStates(FINITE_CASES));
  expect(mergedStates(FINITE_CASES.filter((entry) => entry.relation === "same")).size).toBe(4);
});
