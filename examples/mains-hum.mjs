// Finds mains hum in a noisy record, removes it, and estimates the spectrum of what is left.
// Run `npm run build`, then `node examples/mains-hum.mjs`.
import { multitaperPsd, removeLines } from '@prolate/slepian-fft';

const sampleRate = 1000;
const record = Float64Array.from({ length: 8000 }, (_, n) => {
  const phase = (2 * Math.PI * 49.93 * n) / sampleRate;
  return 2 * Math.cos(phase) + 0.3 * Math.cos(3 * phase + 1) + 0.1 * Math.sin(n ** 2.5);
});

const { signal, lines } = removeLines(record, { sampleRate });
for (const { frequency, amplitude } of lines)
  console.log(`line: ${amplitude.toFixed(2)} at ${frequency.toFixed(2)} Hz`);

const options = { sampleRate, bandwidth: 2, weights: 'adaptive', interval: 'chi-square' };
for (const [name, samples] of Object.entries({ before: record, after: signal })) {
  const { frequencies, psd, lower, upper } = multitaperPsd(samples, options);
  const [value, low, high] = [psd, lower, upper].map((values) => values[frequencies.indexOf(50)].toExponential(1));
  console.log(`density at 50 Hz ${name}: ${value} (95% from ${low} to ${high})`);
}
