import { acoustic } from './acoustic';
import type { Command } from './command';
import { dpss } from './dpss';
import { pswf } from './pswf';
import { quadrature } from './quadrature';
import { spheroidal } from './spheroidal';
import { tmatrix } from './tmatrix/command';

export const COMMANDS: readonly Command[] = [spheroidal, pswf, quadrature, dpss, acoustic, tmatrix];
