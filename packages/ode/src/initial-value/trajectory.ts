import { intervalOf } from '../interval';

/** The solution within one step. */
export type Piece = (t: number) => Float64Array;

/** The steps of one pass. */
export class Trajectory {
  readonly times: number[];
  readonly states: Float64Array[];
  private readonly pieces: Piece[] = [];

  constructor(time: number, state: Float64Array) {
    this.times = [time];
    this.states = [state];
  }

  get last(): Float64Array {
    return this.states[this.states.length - 1];
  }

  push(time: number, state: Float64Array, piece: Piece): void {
    this.times.push(time);
    this.states.push(state);
    this.pieces.push(piece);
  }

  at(time: number): Float64Array {
    if (time === this.times[this.times.length - 1]) return this.last.slice();
    const step = intervalOf(this.times, time);
    return time === this.times[step] ? this.states[step].slice() : this.pieces[step](time);
  }
}
