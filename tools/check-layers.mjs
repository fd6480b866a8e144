import { fileURLToPath } from 'node:url';
import { layerFaults } from './layers.mjs';

const faults = layerFaults(fileURLToPath(new URL('..', import.meta.url)));
console.log(faults.length > 0 ? faults.join('\n') : 'Imports follow the layers.');
process.exitCode = faults.length > 0 ? 1 : 0;
