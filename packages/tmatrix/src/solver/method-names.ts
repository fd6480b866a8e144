export const TMATRIX_METHODS = [
  'mie',
  'null-field',
  'stable-spheroid',
  'shape-matrix',
  'localized-sources',
  'axial-sources',
  'complex-sources',
  'multiple-multipoles',
  'imbedding',
  'imbedding-riccati',
  'imbedding-integral',
  'null-field-3d',
  'spheroidal',
] as const;

export type Method = (typeof TMATRIX_METHODS)[number];

/** What can have made a T-matrix. */
export const TMATRIX_ORIGINS = [...TMATRIX_METHODS, 'cluster', 'imported'] as const;
