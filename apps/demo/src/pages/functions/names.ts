/** For each function: its name in the list, and how many orders it takes. */
export const FUNCTIONS = {
  besselJ: ['Bessel J', 1],
  besselY: ['Bessel Y', 1],
  besselI: ['Modified Bessel I', 1],
  besselK: ['Modified Bessel K', 1],
  hankel1: ['Hankel H⁽¹⁾', 1],
  sphericalBesselJ: ['Spherical Bessel j', 1],
  sphericalBesselY: ['Spherical Bessel y', 1],
  ferrersP: ['Legendre P on the cut', 2],
  ferrersQ: ['Legendre Q on the cut', 2],
  prolateHarmonic: ['Legendre Q off the cut', 2],
  toroidalHarmonic: ['Toroidal Q, of degree n − ½', 2],
  parabolicCylinderU: ['Parabolic cylinder U', 1],
  parabolicCylinderV: ['Parabolic cylinder V', 1],
  wignerSmallD: ['Wigner d, with m₂ = 0', 2],
  gamma: ['Gamma', 0],
  ellipticK: ['Complete elliptic K', 0],
  ellipticE: ['Complete elliptic E', 0],
  jacobiSn: ['Jacobi sn, from its differential equation', 0],
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

export const takesComplex = (name: string): boolean => /bessel|hankel/i.test(name);
