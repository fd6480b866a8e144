# yaml-language-server: $schema=../apps/cli/job.schema.json
# Broadside target strength of the 14 cm prolate spheroid of the fisheries benchmark (Jech et al. 2015),
# as a rigid body and as a weakly scattering one.
command: acoustic
polar: 7cm
equatorial: 1cm
boundary: [fluid, rigid]
density: 1026.8
soundSpeed: 1477.3
bodyDensity: 1028.9
bodySoundSpeed: 1480.3
frequency: 12kHz:80kHz:2kHz
incidence: 90
plot: out/target-strength.svg
