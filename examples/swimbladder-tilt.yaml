# yaml-language-server: $schema=../apps/cli/job.schema.json
# A gas-filled spheroid at two echosounder frequencies: target strength against the mean angle of incidence,
# for one fish (no spread) and for a school whose tilt has a deviation of 10 degrees.
command: acoustic
polar: 7cm
equatorial: 1cm
boundary: fluid
density: 1026.8
soundSpeed: 1477.3
bodyDensity: 1.24
bodySoundSpeed: 345
frequency: [38kHz, 120kHz]
incidence: 45:135:1
tiltDeviation: [0, 10]
plot: out/swimbladder-tilt.svg
