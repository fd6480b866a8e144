# yaml-language-server: $schema=../apps/cli/job.schema.json
# The share of each taper's energy that leaks out of its band, far below what 1 − λ could show.
command: dpss
length: 1000
nw: [4, 8, 16]
k: 0:35
eigenvalues: true
plot: out/slepian-leakage.svg
plotY: log10Leakage
