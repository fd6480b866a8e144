import { intervalOf } from '../interval';

/** A solution as a piecewise quartic: Hermite's cubic on each step, plus a multiple of s²(1 − s)². */
export class Trajectory {
  readonly times: number[];
  readonly states: Float64Array[];
  private readonly slopes: Float64Array[];
  private readonly bumps: Float64Array[] = [];

  constructor(time: number, state: Float64Array, slope: Float64Array) {
    this.times = [time];
    this.states = [state];
    this.slopes = [slope];
  }

  get last(): Float64Array {
    return this.states[this.states.length - 1];
  }

  get lastSlope(): Float64Array {
    return this.slopes[this.slopes.length - 1];
  }

  push(time: number, state: Float64Array, slope: Float64Array, bump: Float64Array): void {
    this.times.push(time);
    this.states.push(state);
    this.slopes.push(slope);
    this.bumps.push(bump);
  }

  at(time: number): Float64Array {
    const { times, states, slopes, bumps } = this;
    if (time === times[times.length - 1]) return this.last.slice();
    const step = intervalOf(times, time);
    const h = times[step + 1] - times[step];
    const s = (time - times[step]) / h;
    return states[step].map((y, i) => {
      const rise = states[step + 1][i] - y;
      const bend = (1 - s) * (h * slopes[step][i] - rise) - s * (h * slopes[step + 1][i] - rise);
      return y + s * (rise + (1 - s) * (bend + s * (1 - s) * bumps[step][i]));
    });
  }
}
