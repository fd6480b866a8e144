# yaml-language-server: $schema=../apps/cli/job.schema.json
# Two gold spheres in water, 4 nm apart. Light that is polarized along the pair (theta) shifts the plasmon to the red.
command: cluster
x: [-22nm, 22nm]
radius: 20nm
material: data/gold.yml
mediumIndex: 1.333
wavelength: 450nm:750nm:10nm
incidence: 0
polarization: [theta, phi]
tolerance: 1e-3
plot: out/gold-dimer.svg
