/** Past these a call throws a LimitError. */
export const NAH_LIMITS = /* @__PURE__ */ Object.freeze({
  maxMicrophones: 2e4,
  /** In all bases together. */
  maxWaves: 2000,
  /** Microphones times waves. */
  maxEntries: 1e7,
  /** In one call. */
  maxTargets: 1e6,
  /** Of a spheroidal, spherical or cylindrical wave. */
  maxOrder: 150,
  /** Of a coordinate, in metres. */
  maxDistance: 1e6,
});
