# yaml-language-server: $schema=../apps/cli/job.schema.json
# The error of four rules for the bandlimit 50, against their number of nodes.
command: quadrature
c: 50
kind: [gauss, gauss-lobatto, roots, cardinal]
count: 18:44:2
summary: true
plot: out/quadrature-errors.svg
plotScale: log
