// Names the cases that failed or are missing.

import { printable } from '../output/text';
import { settingsOf } from './manifest';
import type { Turns } from './order';
import { MISSING, REFUSED, type StoredCases, UNCONVERGED } from './stored';

const USUALLY_NAMED = 10;

export interface Problem {
  readonly case: number;
  readonly settings: object;
  readonly code?: string;
  readonly reason?: string;
}

export const hasFailed = (state: number): boolean => state === UNCONVERGED || state === REFUSED;
export const isMissing = (state: number): boolean => state === MISSING;

export function* problemsOf(
  stored: StoredCases,
  turns: Turns,
  isWanted: (state: number) => boolean,
): Generator<Problem> {
  for (let turn = 0; turn < turns.length; turn++) {
    const index = turns.caseAt(turn);
    const state = stored.states[index];
    if (isWanted(state))
      yield {
        case: index,
        settings: settingsOf(stored.manifest, index),
        ...(hasFailed(state) && stored.read(index).failure),
      };
  }
}

export function listProblems(heading: string, problems: Iterable<Problem>, count: number, listAll = false): void {
  let named = 0;
  for (const { case: index, settings, reason } of count > 0 ? problems : []) {
    if (named++ === USUALLY_NAMED && !listAll) {
      process.stderr.write(`… and ${count - USUALLY_NAMED} more, which \`prolate merge --list-all\` names.\n`);
      return;
    }
    const names = Object.entries(settings)
      .map(([key, value]) => `, ${key} = ${value}`)
      .join('');
    process.stderr.write(`${printable(`${heading}: case ${index}${names}${reason ? `: ${reason}` : ''}`)}\n`);
  }
}
