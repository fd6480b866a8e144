# yaml-language-server: $schema=../apps/cli/job.schema.json
# The phase function of randomly oriented ice spheroids in green light: a flat one, a sphere and a long one.
command: tmatrix
polar: [0.5um, 1um, 2um]
equatorial: 1um
refractiveIndex: 1.311
wavelength: 532nm
scatteringAngle: 0:180:1
plot: out/ice-spheroid.svg
plotScale: log
