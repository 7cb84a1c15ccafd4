// The graph of Trujillo, Suárez and Moreno-García (arXiv:2609.26522), reconstructed.
// configs/eight-state.yaml is the same graph as a file, and says what is reconstructed and how.
import type { AutomatonDocument } from "./document.ts";

export const EIGHT_STATE_NAME = "eight-state";

export const EIGHT_STATE_DOCUMENT: AutomatonDocument = {
  entries: { "R1+": 1, "Liu-Joe": 4 },
  states: {
    1: [{ "6 5 2 3 4 1": 2 }, { "6 4 3 2 5 1": 5 }],
    2: [{ "2 3 1 5 6 4": 3 }, { "3 2 1 4 6 5": 6 }],
    3: [{ "2 5 6 3 1 4": 4 }, { "4 3 6 5 1 2": 4 }],
    4: [{ "2 5 6 3 1 4": 2 }, { "3 4 6 2 1 5": 5 }],
    5: [{ "2 3 1 5 6 4": 7 }, { "3 2 1 4 6 5": 8 }],
    6: [{ "2 5 6 3 1 4": 4 }, { "4 3 6 5 1 2": 4 }],
    7: [{ "2 5 6 3 1 4": 4 }, { "4 3 6 5 1 2": 4 }],
    8: [{ "2 5 6 3 1 4": 4 }, { "4 3 6 5 1 2": 4 }],
  },
};
