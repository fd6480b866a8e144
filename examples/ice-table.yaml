# yaml-language-server: $schema=../apps/cli/job.schema.json
# A look-up table of ice spheroids in random orientation: 6 shapes at 31 wavelengths.
#   prolate sweep examples/ice-table.yaml --out out/ice
#   prolate merge out/ice --out out/ice.csv
command: tmatrix
polar: [200nm, 400nm, 800nm]
equatorial: [300nm, 600nm]
refractiveIndex: 1.311
wavelength: 400nm:1000nm:20nm
plot: out/ice-table.svg
