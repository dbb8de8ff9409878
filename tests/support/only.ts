/** The functions that `npm run test:quick -- name` asked for. */
const ONLY = process.env.PIPEFOLD_ONLY?.split(',')

export const isWhole = !ONLY

/** The rows or examples to test. If none is left, a skipped test says so, as jest refuses an empty file. */
export function selected(rows) {
  const kept = rows.filter(({ name }) => !ONLY || ONLY.includes(name))
  if (!kept.length) test.skip(`nothing here is about ${ONLY}`, () => {})
  return kept
}

/** `describe.each`, for a table that may be empty. */
export const describeEach = (rows) => (rows.length ? describe.each(rows) : () => {})
