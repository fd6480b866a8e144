/**
 * The weights of the rule on the points cos(πk/n), for k = 0 … n, that has the given integrals of the Chebyshev
 * polynomials T_0 … T_n (Clenshaw and Curtis 1960).
 */
export function chebyshevWeights(moments: ArrayLike<number>): Float64Array {
  const n = moments.length - 1;
  const cosines = new Float64Array(2 * n).map((_, k) => Math.cos((Math.PI * k) / n));
  return new Float64Array(n + 1).map((_, j) => {
    let sum = (moments[0] + (j & 1 ? -moments[n] : moments[n])) / 2;
    for (let k = 1; k < n; k++) sum += moments[k] * cosines[(j * k) % (2 * n)];
    return ((j === 0 || j === n ? 1 : 2) * sum) / n;
  });
}
