// Complex transforms into an array that is reused. Every code reuses its plan; the first call shows the cost of ours.
import FFT from 'fft.js';
import { fftPlan } from '../dist/index.js';

function workload(length, name, targets) {
  let x;
  let out;
  let peer;
  const prepare = () => {
    x ??= { type: 'complex', data: Float64Array.from({ length: 2 * length }, (_, i) => Math.sin(i * i)) };
    out ??= { type: 'complex', data: new Float64Array(2 * length) };
  };
  const runPeer = () => {
    peer ??= new FFT(length);
    peer.transform(out.data, x.data);
  };
  let plan;
  return {
    id: `fft-${name}`,
    title: `complex transform of length ${name}`,
    run() {
      prepare();
      plan ??= fftPlan(length);
      plan.forward(x, out);
    },
    peers: targets ? { 'fft.js': runPeer } : {},
    targets,
  };
}

export default [
  ...[12, 14, 16, 18, 20].map((power) => workload(2 ** power, `2^${power}`, { NumPy: 1, 'fft.js': 2.5 })),
  ...[44100, 100000, 100003].map((length) => workload(length, String(length))),
];
