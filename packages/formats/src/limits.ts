/** Past these a reader throws a LimitError. */
export const FORMAT_LIMITS = /* @__PURE__ */ Object.freeze({
  /** Of a table, a mesh or XML. */
  textBytes: 1e8,
  /** Of WAV, UFF or HDF5. */
  binaryBytes: 1e9,
  yamlBytes: 1e6,
  /** Levels of YAML or XML. */
  nesting: 32,
  columns: 1e5,
  triangles: 1e6,
  /** In all the T-matrices of one file, as dense matrices. */
  matrixEntries: 2.5e7,
  /** In one process or page. The HDF5 library does not outlive many more. */
  damagedHdf5Files: 1200,
});
