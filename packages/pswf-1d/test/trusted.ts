import { symmetricEigen } from '@prolate/linalg';

/** How many eigenvalues of −u″ are right to 1/N (Wang 2017, Table 1). */
export function trustedCount({ stiffness, mass }) {
  const { values } = symmetricEigen(stiffness, { mass });
  return values.filter((value, k) => Math.abs(value / (((k + 1) * Math.PI) / 2) ** 2 - 1) < 1 / (mass.rows + 1)).length;
}
