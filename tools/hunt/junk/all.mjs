import { COMMANDS, commandTrials, performCommand } from './commands.mjs';
import { CALLS, describeTrial, performCall, trialsOf } from './trials.mjs';

/** The trials of each export and command, by a name such as fft/toeplitz or cli/rain. */
export const SUBJECTS = Object.fromEntries([
  ...Object.entries(CALLS).flatMap(([pack, calls]) =>
    Object.keys(calls).map((name) => [`${pack}/${name}`, () => trialsOf(pack, name)]),
  ),
  ...Object.keys(COMMANDS).map((command) => [`cli/${command}`, () => commandTrials(command)]),
]);

export const describe = (trial) =>
  trial.args ? `${trial.args.join(' ')} (${trial.flag ?? 'no junk'})` : describeTrial(trial);

export const perform = (trial) => (trial.args ? performCommand(trial) : performCall(trial));
