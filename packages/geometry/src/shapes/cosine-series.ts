// r(θ) = Σ c_j·cos jθ, the smooth bodies of revolution.

/** Coefficients below this share of the first are rounding error. */
const NEGLIGIBLE = 4 * Number.EPSILON;

/** The series through radii at equally spaced θ from 0 to π: their cosine transform of type I. */
export function cosineSeries(radii: readonly number[]): number[] {
  const last = radii.length - 1;
  const endWeight = (i: number): number => (i === 0 || i === last ? 0.5 : 1);
  const coefficient = (j: number): number =>
    radii.reduce((sum, r, i) => sum + endWeight(i) * r * Math.cos((Math.PI * ((i * j) % (2 * last))) / last), 0) *
    ((2 * endWeight(j)) / last);
  const floor = NEGLIGIBLE * coefficient(0);
  const series = radii.map((_, j) => coefficient(j)).map((c) => (Math.abs(c) > floor ? c : 0));
  while (series[series.length - 1] === 0) series.pop();
  return series;
}

/** r and dr/dθ. */
export function seriesAt(series: readonly number[], theta: number): { radius: number; slope: number } {
  let radius = 0;
  let slope = 0;
  series.forEach((c, j) => {
    if (c === 0) return;
    radius += c * Math.cos(j * theta);
    slope -= j * c * Math.sin(j * theta);
  });
  return { radius, slope };
}
