import { LuDecomposition, Matrix } from 'ml-matrix';
import { complexMatrix, factorLu, matrixProduct } from '../dist/index.js';

const SIZE = 512;

/** Fixed entries that look random. */
function filled(seed) {
  return complexMatrix(
    SIZE,
    SIZE,
    Float64Array.from({ length: 2 * SIZE * SIZE }, (_, i) => Math.sin(seed + i * i)),
  );
}

const a = filled(1);
const b = filled(2);

// ml-matrix is real only: it takes four products, and the LU of the real form of twice the size.
const part = (matrix, offset) =>
  Matrix.from1DArray(
    SIZE,
    SIZE,
    matrix.data.filter((_, i) => i % 2 === offset),
  );
const [aRe, aIm, bRe, bIm] = [part(a, 0), part(a, 1), part(b, 0), part(b, 1)];
const realForm = new Matrix(2 * SIZE, 2 * SIZE)
  .setSubMatrix(aRe, 0, 0)
  .setSubMatrix(aRe, SIZE, SIZE)
  .setSubMatrix(aIm, SIZE, 0)
  .setSubMatrix(aIm.clone().neg(), 0, SIZE);

export default [
  {
    id: 'product',
    title: 'complex product, n = 512',
    run: () => matrixProduct(a, b),
    peers: { 'ml-matrix': () => [aRe.mmul(bRe).sub(aIm.mmul(bIm)), aRe.mmul(bIm).add(aIm.mmul(bRe))] },
    targets: { 'OpenBLAS AVX2': 1 / 3 },
  },
  {
    id: 'lu',
    title: 'complex LU, n = 512',
    run: () => factorLu(a),
    peers: { 'ml-matrix': () => new LuDecomposition(realForm) },
    targets: { 'OpenBLAS AVX2': 1 / 3 },
  },
];
