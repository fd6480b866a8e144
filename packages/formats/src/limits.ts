/** Past these a reader throws a LimitError. */
export const FORMAT_LIMITS = /* @__PURE__ */ Object.freeze({
  /** Of a table, a mesh or XML. */
  maxTextBytes: 1e8,
  /** Of WAV, UFF or HDF5. */
  maxBinaryBytes: 1e9,
  maxYamlBytes: 1e6,
  /** Levels of YAML or XML. */
  maxNesting: 32,
  maxColumns: 1e5,
  maxTriangles: 1e6,
  /** In all the T-matrices of one file, as dense matrices. */
  maxMatrixEntries: 2.5e7,
  /** In one process or page. The HDF5 library does not outlive many more. */
  maxDamagedHdf5Files: 1200,
});
