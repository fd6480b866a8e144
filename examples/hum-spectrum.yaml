# yaml-language-server: $schema=../apps/cli/job.schema.json
# Mains hum and its third harmonic, over a floor of noise, with the 95% band.
command: psd
file: data/hum.wav
bandwidth: 4Hz
weights: adaptive
maxFrequency: 200Hz
plot: out/hum-spectrum.svg
