// A vector spherical wave is known by its index 2(n(n+1) + m − 1) + (0 for N, 1 for M), as in the .tmat.h5 format.
// The waves up to a degree therefore come first, whatever the degree.

export function waveIndex(n: number, m: number, isMagnetic: boolean): number {
  return 2 * (n * (n + 1) + m - 1) + (isMagnetic ? 1 : 0);
}

export function waveCount(degree: number): number {
  return 2 * degree * (degree + 2);
}

export function degreeOf(wave: number): number {
  return Math.floor(Math.sqrt((wave >> 1) + 1));
}

export function orderOf(wave: number): number {
  const n = degreeOf(wave);
  return (wave >> 1) + 1 - n * (n + 1);
}

/** Whether it is an M wave. */
export function isMagnetic(wave: number): boolean {
  return (wave & 1) === 1;
}

/** The same wave with −m. */
export function opposite(wave: number): number {
  return wave - 4 * orderOf(wave);
}

/** The mirror y → −y turns a wave into this multiple of its opposite. */
export function mirrorSign(wave: number): number {
  return (orderOf(wave) + wave) & 1 ? -1 : 1;
}

/** The waves up to a degree, and up to an order. */
export function wavesUpTo(degree: number, lastOrder = degree): number[] {
  return [...Array(waveCount(degree)).keys()].filter((wave) => Math.abs(orderOf(wave)) <= lastOrder);
}
