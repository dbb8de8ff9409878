// Each view's pipeline, and the same as one would write it by hand for these choices.
import {
  binning,
  counting,
  filter,
  groupingBy,
  naturalOrder,
  nesting,
  pipe,
  pivoting,
  teeing,
} from 'pipefold'

const teeingOf = (measures) =>
  teeing(Object.fromEntries(measures.map(({ name, code }) => [name, code()])))

const teeingText = (measures) =>
  `const measures = teeing({
${measures.map(({ name, code }) => `  ${name}: ${String(code).replace('() => ', '')},`).join('\n')}
})`

export function pivot(flights, { wanted, rows, columns, measures: chosen }) {
  const [row, column, measures] = [rows.code, columns.code, teeingOf(chosen)]
  return {
    result: pipe(
      flights,
      filter(wanted.code),
      teeing({
        table: pivoting(row, column, measures, { columnOrder: naturalOrder }),
        byRow: groupingBy(row, measures),
        byColumn: groupingBy(column, measures),
        total: measures,
      }),
    ),
    code: `const row = ${row}
const column = ${column}
${teeingText(chosen)}

pipe(
  flights,
  filter(${wanted.code}),
  teeing({
    table: pivoting(row, column, measures, {
      columnOrder: naturalOrder,
    }),
    byRow: groupingBy(row, measures),
    byColumn: groupingBy(column, measures),
    total: measures,
  }),
)`,
  }
}

export const histogram = (flights, { wanted, spread: { code, width } }) => ({
  result: pipe(flights, filter(wanted.code), binning(code, { width }, counting())),
  code: `pipe(
  flights,
  filter(${wanted.code}),
  binning(${code}, { width: ${width} }, counting()),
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
