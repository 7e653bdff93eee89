type Factors = Record<string, readonly unknown[]>;
type Case<F extends Factors> = { [Name in keyof F]: F[Name][number] };

/** A few cases, in which each value of each factor meets each value of every other. */
export function pairwise<F extends Factors>(factors: F): Case<F>[] {
  const all = Object.entries(factors).reduce<Record<string, unknown>[]>(
    (cases, [name, values]) =>
      cases.flatMap((one) => values.map((value) => ({ ...one, [name]: value }))),
    [{}],
  );
  const pairs = all.map((one) => {
    const values = Object.entries(one).map((entry) => entry.join('='));
    return values.flatMap((a, index) => values.slice(index + 1).map((b) => `${a} ${b}`));
  });
  const missing = new Set(pairs.flat());
  const chosen: Case<F>[] = [];
  while (missing.size) {
    const gains = pairs.map((own) => own.filter((pair) => missing.has(pair)).length);
    const best = gains.indexOf(Math.max(...gains));
    pairs[best].forEach((pair) => missing.delete(pair));
    chosen.push(all[best] as Case<F>);
  }
  return chosen;
}
