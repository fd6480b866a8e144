/** Past these a call throws a LimitError. */
export const RAIN_LIMITS = /* @__PURE__ */ Object.freeze({
  minFrequencyGHz: 0.1,
  maxFrequencyGHz: 1000,
  minTemperatureC: -20,
  maxTemperatureC: 50,
  /** Of the sphere of equal volume. */
  maxDiameterMm: 10,
  maxBins: 1e4,
});
