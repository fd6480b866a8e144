# yaml-language-server: $schema=../apps/cli/job.schema.json
# The specific attenuation of light, moderate and heavy rain. The columns ituH and ituV have the ITU's power law.
command: rain
rainRate: [2.5, 12.5, 50]
frequency: [3GHz, 5GHz, 7GHz, 10GHz, 15GHz, 20GHz, 30GHz, 40GHz, 55GHz, 70GHz]
tolerance: 1e-3
plot: out/rain-attenuation.svg
plotScale: log
