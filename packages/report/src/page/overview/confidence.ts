/** The 97.5% quantile of the normal distribution. */
const Z = 1.959964;

/** Wilson's 95% interval for a share, which stays sound when there are few hits or none. */
export function wilsonInterval(hits: number, trials: number): [number, number] {
  const centre = (hits + (Z * Z) / 2) / (trials + Z * Z);
  const radius = (Z * Math.sqrt((hits * (trials - hits)) / trials + (Z * Z) / 4)) / (trials + Z * Z);
  return [hits === 0 ? 0 : centre - radius, hits === trials ? 1 : centre + radius];
}
