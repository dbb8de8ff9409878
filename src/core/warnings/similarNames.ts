// Which of a row's names was probably meant by one that it lacks.
import { showName } from '../checks/describe.js'

/** A row with more names than this is searched only so far. */
const MOST_COMPARED = 200

/** `\s` matches a byte order mark too. */
const plain = (name: string): string => name.toLowerCase().replace(/\s/g, '')

/** Whether one letter was added, dropped, replaced, or swapped with the next. */
function isTypo(a: string, b: string): boolean {
  if (a.length < b.length) return isTypo(b, a)
  let at = 0
  while (at < b.length && a[at] === b[at]) at++
  // `q1` and `q2` are two columns, and so are short names such as `x` and `y`.
  if (/\d/.test(a.charAt(at) + b.charAt(at))) return false
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  if (isSwap) return a.length > 2
  return a.length > 3 && a.slice(at + 1) === b.slice(a.length > b.length ? at : at + 1)
}

export interface Guess {
  advice: string
  /** The row's name, if it differs by a typo. Two real columns may differ like that too. */
  typo?: string
}

export function guessFor(name: string, row: object): Guess | undefined {
  const names = Object.keys(row).slice(0, MOST_COMPARED)
  const wanted = plain(name)
  const same = names.find((other) => plain(other) === wanted)
  if (same !== undefined) return { advice: `Did you mean ${showName(same)}?` }
  const [outer] = name.split('.')
  if (outer !== name && outer in row)
    return { advice: `For a nested property, give a function, such as (row) => row.${name}.` }
  const typo = names.find((other) => isTypo(plain(other), wanted))
  return typo === undefined ? undefined : { advice: `Did you mean ${showName(typo)}?`, typo }
}
