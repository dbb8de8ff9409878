// Each view's pipeline, and the same as one would write it by hand for these choices.
import { binning, counting, filter, naturalOrder, nesting, pipe, pivoting, teeing } from 'pipefold'

const teeingOf = (measures) =>
  teeing(Object.fromEntries(measures.map(({ name, code }) => [name, code()])))

const teeingText = (measures) =>
  `const measures = teeing({
${measures.map(({ name, code }) => `  ${name}: ${String(code).replace('() => ', '')},`).join('\n')}
})`

export const pivot = (flights, { wanted, rows, columns, measures }) => ({
  result: pipe(
    flights,
    filter(wanted.code),
    pivoting(rows.code, columns.code, teeingOf(measures), {
      rowOrder: naturalOrder,
      columnOrder: naturalOrder,
      totals: true,
    }),
  ),
  code: `const row = ${rows.code}
const column = ${columns.code}
${teeingText(measures)}

pipe(
  flights,
  filter(${wanted.code}),
  pivoting(row, column, measures, {
    rowOrder: naturalOrder,
    columnOrder: naturalOrder,
    totals: true,
  }),
)`,
})

export const histogram = (flights, { wanted, spread: { code, bins, binsText } }) => ({
  result: pipe(flights, filter(wanted.code), binning(code, bins, counting())),
  code: `pipe(
  flights,
  filter(${wanted.code}),
  binning(${code}, ${binsText}, counting()),
)`,
})

export function tree(flights, { wanted, levels, measures }) {
  const keys = levels.map(({ code }) => code)
  return {
    result: pipe(flights, filter(wanted.code), nesting(keys, teeingOf(measures))),
    code: `${teeingText(measures)}

pipe(
  flights,
  filter(${wanted.code}),
  nesting([
${keys.map((key) => `    ${key},`).join('\n')}
  ], measures),
)`,
  }
}
