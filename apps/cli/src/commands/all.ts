import { acoustic } from './acoustic';
import type { Command } from './command';
import { spheroidal } from './spheroidal';

export const COMMANDS: readonly Command[] = [spheroidal, acoustic];
