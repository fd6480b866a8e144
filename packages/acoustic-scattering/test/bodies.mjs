export const RIGID = { type: 'rigid' };
export const SOFT = { type: 'pressure-release' };
export const fluid = (densityRatio, speedRatio, lossParameter) => ({
  type: 'fluid',
  densityRatio,
  speedRatio,
  lossParameter,
});
export const spheroid = (polar, equatorial) => ({ type: 'spheroid', polar, equatorial });
export const direction = (theta, phi = 0) => ({ theta, phi });

/** The media of the fisheries benchmark (Jech et al. 2015). */
export const WEAK = fluid(1028.9 / 1026.8, 1480.3 / 1477.3);
export const GAS = fluid(1.24 / 1026.8, 345 / 1477.3);
