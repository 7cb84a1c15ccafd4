/** The 97.5% quantile of the normal distribution. */
const Z = 1.959964;

/** Wilson's 95% interval for a share, which stays sound when there are few hits or none. */
export function wilsonInterval(hits: number, trials: number): [number, number] {
  const centre = (hits + (Z * Z) / 2) / (trials + Z * Z);
  const radius = (Z * Math.sqrt((hits * (trials - hits)) / trials + (Z * Z) / 4)) / (trials + Z * Z);
  return [hits === 0 ? 0 : centre - radius, hits === trials ? 1 : centre + radius];
}

/** In per cent, with as many decimals as tell the ends apart. Rounding only ever widens it. */
export function formatInterval([low, high]: readonly [number, number]): string {
  const decimals = Math.max(0, Math.ceil(-Math.log10(100 * (high - low)) + 0.7));
  const spell = (end: number, round: (value: number) => number): string =>
    (round(end * 10 ** (decimals + 2)) / 10 ** decimals).toFixed(decimals);
  return `${spell(low, Math.floor)}–${spell(high, Math.ceil)}%`;
}
