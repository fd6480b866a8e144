/** Beyond these a call throws a LimitError. x is the medium's wavenumber times the largest radius; s is the relative index. */
export const TMATRIX_LIMITS = /* @__PURE__ */ Object.freeze({
  minSizeParameter: 1e-8,
  /** x for a sphere. */
  maxSphereSizeParameter: 5e5,
  /** |s|·x for a sphere. */
  maxSphereInteriorSizeParameter: 1e7,
  /** The layers of a particle times its x. */
  maxLayersTimesSize: 2e6,
  /** x for any other shape. */
  maxSizeParameter: 200,
  /** |s|·x for any other shape. */
  maxInteriorSizeParameter: 500,
  /** The largest distance of the surface from the origin over the least. */
  maxAspectRatio: 1e4,
  /** |s| and its inverse. */
  maxIndex: 1e6,
  /** For bodies of revolution. */
  maxDegree: 260,
  /** The waves in one block, for other shapes. A mesh has 2N(N + 2) at degree N; symmetry divides that. */
  maxBlockSize: 2000,
  /** The estimated multiply-adds of one solve at one resolution. */
  maxOperations: 1e12,
  /** Of vector spheroidal waves. */
  maxSpheroidalDegree: 160,
  /** In a cluster. */
  maxParticles: 5000,
  maxClusterDegree: 60,
  /** x for a particle of a cluster. */
  maxClusterSizeParameter: 45,
  /** The medium's wavenumber times the distance of a particle of a cluster from the origin. */
  maxClusterReach: 1e7,
  /** The waves of all particles, for a direct solve. Beyond it GMRES has no fallback. */
  maxDirectUnknowns: 4096,
  /** The same, for the orientation average of a cluster that is too wide for `maxDenseDegree`. */
  maxAveragedWaves: 2500,
  /** In all the matrices between particles that are coupled through spheroidal waves. */
  maxCloseEntries: 6e7,
  /** For `tMatrixExtraction`: the degree, and x of its surface. */
  maxExtractionDegree: 20,
  maxShapeMatrixDegree: 40,
  /** (1 + |s|)·x for shape matrices, whose series alternate. */
  maxShapeMatrixReach: 52,
  /** For `denseTMatrix` and `rotateTMatrix`. */
  maxDenseDegree: 40,
  /** For beams and near fields, which need the coefficient of every wave. */
  maxExpansionDegree: 600,
  /** For the expansion of a sphere's scattering matrix. */
  maxScatteringExpansionDegree: 4000,
});
