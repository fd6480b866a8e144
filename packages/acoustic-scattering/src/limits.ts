/** Beyond these a call throws a LimitError. `a` is the longest semi-axis, and k₁ the interior wavenumber. */
export const ACOUSTIC_LIMITS = /* @__PURE__ */ Object.freeze({
  minKa: 1e-20,
  /** ka for a sphere. */
  maxSphereKa: 1e5,
  /** |k₁|a for a sphere. */
  maxSphereInteriorKa: 1e6,
  maxSpheroidKa: 400,
  maxSpheroidInteriorKa: 1000,
  /** The longer semi-axis over the shorter; the disc is allowed too. */
  maxAxisRatio: 1e8,
  /** Each of densityRatio and speedRatio, and their inverses. */
  maxContrast: 1e15,
  /** The bytes that `pressure` would keep for a spheroid. */
  maxNearFieldBytes: 1.5e9,
  /** Around one sphere. */
  maxShells: 100,
  /** ka and |k₁|a for other shapes and in the plane, where a is the largest distance from the origin. */
  minNullFieldKa: 1e-8,
  maxNullFieldKa: 100,
  maxDegree: 200,
  /** The estimated multiply-adds of one resolution. */
  maxOperations: 2e11,
  maxContourPoints: 512,
  /** Its farthest over its nearest distance from the origin. */
  maxContourRatio: 1e4,
  maxVekuaDegree: 40,
});
