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
});
