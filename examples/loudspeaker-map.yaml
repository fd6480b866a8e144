# yaml-language-server: $schema=../apps/cli/job.schema.json
# Two loudspeakers, mapped 8 cm in front of them from a hologram at 20 cm. The fit is told only the source's length.
command: nah
file: data/loudspeakers.csv
timeConvention: minus
length: 40cm
distance: 12cm
plot: out/loudspeaker-map.svg
