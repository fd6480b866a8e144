/** The step that holds x, among two or more nodes that all increase or all decrease. */
export function intervalOf(nodes: readonly number[], x: number): number {
  const isDecreasing = nodes[1] < nodes[0];
  let step = 0;
  for (let after = nodes.length - 1; after - step > 1; ) {
    const middle = (step + after) >> 1;
    if (isDecreasing ? nodes[middle] >= x : nodes[middle] <= x) step = middle;
    else after = middle;
  }
  return step;
}
