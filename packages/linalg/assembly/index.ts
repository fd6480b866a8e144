export { factorColumns, solveLower, solveUpper } from './lu';
export { addProduct, reservedBytes } from './product';
export { addLargeProduct } from './three-products';
