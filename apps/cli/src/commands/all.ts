import { acoustic } from './acoustic';
import { cluster } from './cluster';
import type { Command } from './command';
import { dpss } from './dpss';
import { nah } from './nah/command';
import { psd } from './psd';
import { pswf } from './pswf';
import { quadrature } from './quadrature';
import { rain } from './rain';
import { spheroidal } from './spheroidal';
import { tmatrix } from './tmatrix/command';

export const COMMANDS: readonly Command[] = [
  spheroidal,
  pswf,
  quadrature,
  dpss,
  psd,
  acoustic,
  tmatrix,
  cluster,
  rain,
  nah,
];
