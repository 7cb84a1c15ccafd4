// Decides the points of the map.
import {
  type Core,
  FamilyRecogniser,
  inverse,
  isShapely,
  type Member,
  MergedAutomaton,
  minimise,
  relabelMoves,
} from "@mleb/core";
import { Prover } from "@mleb/core/proof";
import { pointAt, type Slice } from "../map/slice.ts";

/** One family in one labelling: a convex region. */
export interface Piece {
  readonly key: string;
  readonly id: string;
  readonly states: number;
  readonly cores: readonly Core[];
}

export type Finding = Piece | "not shapely" | "open";

export class Surveyor {
  private recogniser: FamilyRecogniser | undefined;
  private prover: Prover | undefined;
  private readonly merged = new MergedAutomaton();
  private readonly pieces = new Map<string, Piece>();

  survey(slice: Slice, cells: readonly number[], maxClasses: number): Finding[] {
    if (this.recogniser?.maxClasses !== maxClasses) this.recogniser = new FamilyRecogniser(maxClasses);
    const { recogniser } = this;
    return cells.map((cell) => {
      const x = pointAt(slice, cell);
      if (!isShapely(x)) return "not shapely";
      const member = recogniser.recognise(x);
      return member === null ? "open" : this.pieceOf(member);
    });
  }

  /** By cell: whether its orbit is proved infinite. */
  prove(slice: Slice, cells: readonly number[], budget: number): boolean[] {
    if (this.prover?.budget !== budget) this.prover = new Prover(budget);
    const { prover } = this;
    return cells.map((cell) => prover.prove(pointAt(slice, cell)) !== null);
  }

  private pieceOf({ family: { id, automaton }, labelling }: Member): Piece {
    let piece = this.pieces.get(`${id} ${labelling}`);
    if (piece === undefined) {
      // A symmetric automaton fits several labellings of one region. Minimising again picks the least.
      const least = minimise({
        ...automaton,
        entries: relabelMoves(automaton.rule, automaton.entries, inverse(labelling)),
      }).labelling;
      const cores = this.merged.coresBelow(this.merged.add(automaton));
      piece = { key: `${id} ${least}`, id, states: automaton.states.length, cores };
      this.pieces.set(`${id} ${labelling}`, piece);
    }
    return piece;
  }
}
