// Colours that colour-blind readers can tell apart. Nothing is told by colour alone.

/** Okabe and Ito's set, for marks on a light or a dark ground. */
export const MARK_COLOURS: readonly string[] = [
  "#2f86c5",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#c9bd2e",
];

/** For whatever leads to a multiform core. */
export const MULTIFORM_COLOUR = "#8a7fb8";

/** Paul Tol's light set, as a ground for dark text. */
const FILL_COLOURS: readonly string[] = [
  "#77aadd",
  "#eedd88",
  "#ee8866",
  "#99ddff",
  "#44bb99",
  "#ffaabb",
  "#bbcc33",
  "#aaaa00",
];

export function fillColour(index: number): string {
  return FILL_COLOURS[index % FILL_COLOURS.length];
}

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}
