import { acoustic } from './acoustic';
import type { Command } from './command';
import { spheroidal } from './spheroidal';
import { tmatrix } from './tmatrix/command';

export const COMMANDS: readonly Command[] = [spheroidal, acoustic, tmatrix];
