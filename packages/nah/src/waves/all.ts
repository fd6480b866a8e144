import { checkVariant } from '@prolate/core';
import type { Basis } from './basis';
import { cylindricalWaves } from './cylindrical';
import { equivalentSources } from './equivalent-sources';
import { planeWaves } from './plane';
import { sonahWaves } from './sonah';
import { sphericalWaves } from './spherical';
import { spheroidalWaves } from './spheroidal';
import type { Setting, WaveSet } from './wave-set';

const SPHEROIDAL = [
  'length',
  'interfocalDistance',
  'center',
  'axis',
  'halfWidth',
  'nMax',
  'mMax',
  'referenceXi',
  'incoming',
];
const FIELDS = {
  prolate: SPHEROIDAL,
  oblate: SPHEROIDAL,
  spherical: ['center', 'nMax', 'referenceRadius', 'incoming'],
  cylindrical: ['center', 'axis', 'mMax', 'referenceRadius', 'period', 'maxWavenumber', 'incoming'],
  plane: ['origin', 'normal', 'period', 'maxWavenumber'],
  sonah: ['origin', 'normal'],
  'equivalent-sources': ['positions', 'length', 'center', 'axis', 'referenceRadius'],
};

export function wavesOf(given: Basis, setting: Setting): WaveSet {
  const basis = checkVariant('basis', given, FIELDS);
  switch (basis.type) {
    case 'prolate':
    case 'oblate':
      return spheroidalWaves(basis, setting);
    case 'spherical':
      return sphericalWaves(basis, setting);
    case 'cylindrical':
      return cylindricalWaves(basis, setting);
    case 'plane':
      return planeWaves(basis, setting);
    case 'sonah':
      return sonahWaves(basis, setting);
    case 'equivalent-sources':
      return equivalentSources(basis, setting);
  }
}
