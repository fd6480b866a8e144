export { checkDirection, checkPolarAngle, type Direction, unitVector } from './direction';
export { checkShape, type Shape, type Sphere, type Spheroid } from './shape';
export { angleBetween, dot } from './vectors';
