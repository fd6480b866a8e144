/** Past these a call throws a LimitError. */
export const NAH_LIMITS = {
  microphones: 2e4,
  /** In all bases together. */
  waves: 2000,
  /** Microphones times waves. */
  entries: 1e7,
  /** In one call. */
  targets: 1e6,
  /** Of a spheroidal, spherical or cylindrical wave. */
  order: 150,
  /** Of a coordinate, in metres. */
  distance: 1e6,
} as const;
