import { choice, number, optionalNumber, type SettingsOf, type Texts } from '../../model/fields';
import { FUNCTIONS, type FunctionName, takesComplex } from './names';

export const intro =
  'The classical functions under everything else here. Choose one, plot it and tabulate it. The conventions are the DLMF’s.';

const labels = Object.fromEntries(Object.entries(FUNCTIONS).map(([name, [label]]) => [name, label]));
const takesOrders =
  (count: number) =>
  ({ name }: Texts): boolean =>
    FUNCTIONS[name as FunctionName]?.[1] >= count;
const anywhere = { min: -1e6, max: 1e6 };

export const fields = {
  name: choice('Function', labels as Record<FunctionName, string>, { group: 'Function' }),
  order: number('Order or degree', 3, { min: -1e4, max: 1e4, shownIf: takesOrders(1) }),
  m: number('Order m', 1, { min: -1e4, max: 1e4, shownIf: takesOrders(2) }),
  curves: number('Curves', 3, { min: 1, max: 6, isWhole: true, shownIf: takesOrders(1) }),
  parameter: number('Parameter m = k²', 0.9, { min: 0, max: 1, shownIf: ({ name }) => name === 'jacobiSn' }),
  from: optionalNumber('From x', 'as usual', { ...anywhere, group: 'Argument' }),
  to: optionalNumber('To x', 'as usual', anywhere),
  imaginary: number('Imaginary part', 0, { ...anywhere, shownIf: ({ name }) => takesComplex(name) }),
  rows: number('Rows of the table', 21, { min: 2, max: 1001, isWhole: true }),
};

export type Settings = SettingsOf<typeof fields>;
