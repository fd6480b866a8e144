# yaml-language-server: $schema=../apps/cli/job.schema.json
# |λ_n| is flat up to n = 2c/π and then plunges, which is why a band-limited function has a dimension.
command: pswf
c: [10, 30, 60]
n: 0:70
plot: out/eigenvalue-plunge.svg
plotY: log10AbsLambda
