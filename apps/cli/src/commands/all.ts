import { acoustic } from './acoustic';
import type { Command } from './command';
import { dpss } from './dpss';
import { nah } from './nah/command';
import { psd } from './psd';
import { pswf } from './pswf';
import { quadrature } from './quadrature';
import { spheroidal } from './spheroidal';
import { tmatrix } from './tmatrix/command';

export const COMMANDS: readonly Command[] = [spheroidal, pswf, quadrature, dpss, psd, acoustic, tmatrix, nah];
