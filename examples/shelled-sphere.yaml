# yaml-language-server: $schema=../apps/cli/job.schema.json
# A bubble of 9 mm within a fluid shell of 1 mm, as in the fisheries benchmark.
command: acoustic
radius: 1cm
shellThickness: 1mm
shellDensityRatio: 1.04207
shellSpeedRatio: 1.06275
boundary: fluid
density: 1026.8
bodyDensity: 1.24
soundSpeed: 1477.3
bodySoundSpeed: 345
frequency: 12kHz:400kHz:2kHz
plot: out/shelled-sphere.svg
