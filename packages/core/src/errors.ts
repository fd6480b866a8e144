/** The stable codes of Prolate's errors. Test these rather than the wording of a message. */
export type ErrorCode = 'INPUT' | 'LIMIT' | 'CONVERGENCE' | 'FORMAT';

/** The base of every error that Prolate throws on purpose. */
export abstract class ProlateError extends Error {
  abstract readonly code: ErrorCode;
}

/** An argument has the wrong type, or a value for which the result is not defined. */
export class InputError extends ProlateError {
  override readonly name = 'InputError';
  readonly code = 'INPUT';
}

/** The problem is well posed but lies past a documented limit. It is thrown before memory is taken. */
export class LimitError extends ProlateError {
  override readonly name = 'LimitError';
  readonly code = 'LIMIT';
}

/** A computation did not reach the accuracy that was asked of it. */
export class ConvergenceError<Result = unknown> extends ProlateError {
  override readonly name = 'ConvergenceError';
  readonly code = 'CONVERGENCE';
  /** The best result that was reached, if there is one. */
  readonly best: Result | undefined;

  constructor(message: string, best?: Result) {
    super(message);
    this.best = best;
  }
}

/** Bytes or text do not follow the format that they were read as. */
export class FormatError extends ProlateError {
  override readonly name = 'FormatError';
  readonly code = 'FORMAT';
}
