/** Prints one figure beside its ceiling. A miss is reported, and fails nothing: timings vary with the machine. */
export function report(name: string, value: number, unit: string, ceiling?: number) {
  const verdict =
    ceiling === undefined ? '' : ` (target: at most ${ceiling}${unit}, ${value <= ceiling ? 'met' : 'MISSED'})`;
  console.log(`${name}: ${Number(value.toPrecision(3))}${unit}${verdict}`);
}

/** Milliseconds that the work takes. */
export async function timed(work: () => unknown) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
