import type { Measure } from "@mleb/core/quality";

/** Doubles lose their digits near this, and then become zero. */
const LEAST_SHOWN = 1e-300;

/** However thin a tetrahedron is, it is never shown as flat. */
export function formatMeasure(measure: Measure, value: number): string {
  if (measure === "maxDihedralAngle") return value > 179.99 ? ">179.99°" : `${value.toFixed(2)}°`;
  const figure = value < LEAST_SHOWN ? `<${LEAST_SHOWN}` : value.toPrecision(4);
  return measure === "minDihedralAngle" ? `${figure}°` : figure;
}
