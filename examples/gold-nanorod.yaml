# yaml-language-server: $schema=../apps/cli/job.schema.json
# The extinction spectrum of a gold nanorod in water, as a spheroid of 70 nm by 20 nm that is lit from the side.
# Light that is polarized along the rod (theta) excites the long plasmon, and light across it (phi) the short one.
command: tmatrix
polar: 35nm
equatorial: 10nm
mediumIndex: 1.333
# The Drude-Lorentz fit for gold of Rakić, Djurišić, Elazar and Majewski (1998), Applied Optics 37, 5271.
plasmaEv: 9.03
strengths: [0.760, 0.024, 0.010, 0.071, 0.601, 4.384]
resonancesEv: [0, 0.415, 0.830, 2.969, 4.304, 13.32]
dampingsEv: [0.053, 0.241, 0.345, 0.870, 2.494, 2.214]
wavelength: 400nm:1000nm:5nm
incidence: 90
polarization: [theta, phi]
plot: out/gold-nanorod.svg
plotScale: log
