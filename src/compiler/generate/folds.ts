// Ways to build a fold's code from that of others.
import { block, joined, not, settled, when } from './code.js'
import { snapshotOf, snapshotOfAll } from './snapshots.js'
import type { Access, Call, Field, FoldCode, Lines, Written } from './template.js'

type Namer = Pick<Call, 'local' | 'field'>

export function finished(fold: FoldCode, at: Access): Written {
  const written = fold.finish(at)
  return typeof written === 'string' ? { lines: [], result: written } : written
}

/** The fold's step, for a caller that goes on after this one state is done. */
export const guardedStep = ({ step, done }: FoldCode, at: Access, value: string): Lines =>
  done ? when(not(done(at)), step(at, value)) : step(at, value)

/** Hands the value of an expression to a fold. */
export function handOn(
  names: Namer,
  next: FoldCode,
  at: Access,
  code: string,
  wanted = 'mapped',
): Lines {
  const value = names.local(wanted)
  return [`const ${value} = ${code}`, ...next.step(at, value)]
}

/** A loop around a fold's `step`, which it leaves once the fold is done. */
export const loopOf = ({ done }: FoldCode, at: Access, header: string, step: Lines): Lines =>
  block(header, [...step, ...(done ? [`if (${done(at)}) break`] : [])])

/** Hands the elements of an iterable to a fold. */
export function feeding(names: Namer, next: FoldCode, at: Access, iterable: string): Lines {
  const value = names.local('value')
  return loopOf(next, at, `for (const ${value} of ${iterable})`, next.step(at, value))
}

/** Skips `lines` if the fold is done before its first element. */
export const unlessDoneAtOnce = (
  { done, mayStartDone }: FoldCode,
  at: Access,
  lines: Lines,
): Lines => (done && mayStartDone ? block(`if (${not(done(at))})`, lines) : lines)

/** Skips `lines` if the fold is done. */
export const unlessDone = (fold: FoldCode, at: Access, lines: Lines): Lines =>
  unlessDoneAtOnce({ ...fold, mayStartDone: true }, at, lines)

/** What an operator adds to the fold after it. */
export interface OperatorCode extends Pick<FoldCode, 'step' | 'done' | 'mayStartDone'> {
  fields?: Field[]
  /** What it emits and closes when its input has ended, or is no longer wanted. */
  end?(at: Access): Lines
  /** Whether it emits any number of elements. */
  expands?: boolean
}

export function before(
  next: FoldCode,
  { fields = [], step, done, mayStartDone, end, expands }: OperatorCode,
): FoldCode {
  const dones = [done, next.done].flatMap((each) => each ?? [])
  return {
    fields: [...fields, ...next.fields],
    step,
    done: dones.length
      ? (at) =>
          joined(
            '||',
            dones.map((each) => each(at)),
          )
      : undefined,
    mayStartDone: mayStartDone || next.mayStartDone,
    finish(at) {
      const flush = end?.(at) ?? []
      const { lines, result } = finished(next, at)
      return { lines: [...flush, ...lines], result }
    },
    combine: 'none',
    isReadable: next.isReadable && !end && !expands,
    snapshot: end || expands ? 'none' : snapshotOf(next),
  }
}

/** An operator that needs all its input. `arrange` gets an array, and hands its elements on. */
export function buffering(
  names: Namer,
  next: FoldCode,
  arrange: (at: Access, rows: string) => Lines,
): FoldCode {
  const rows = names.field('rows', '[]', true)
  const fold = before(next, {
    fields: [rows],
    step: (at, value) => [`${at(rows)}.push(${value})`],
    end: (at) => unlessDoneAtOnce(next, at, arrange(at, at(rows))),
  })
  return { ...fold, done: next.mayStartDone ? next.done : undefined }
}

export function arrayFold(names: Namer): FoldCode {
  const values = names.field('values', '[]', true)
  const fold: FoldCode = {
    fields: [values],
    step: (at, value) => [`${at(values)}.push(${value})`],
    combine: (into, from) => feeding(names, fold, into, from(values)),
    finish: (at) => at(values),
  }
  return fold
}

/** The same fold, with more code after its result. `then` gets the name of a variable. */
export const andThen = (
  names: Namer,
  fold: FoldCode,
  then: (result: string) => string | Written,
): FoldCode => ({
  ...fold,
  finish(at) {
    const first = settled(finished(fold, at), () => names.local('result'))
    const rest = finished({ ...fold, finish: () => then(first.result) }, at)
    return { lines: [...first.lines, ...rest.lines], result: rest.result }
  },
})

/** The `combine` of a fold that is made of `parts`. `write` gets theirs. */
export function combineOf(
  parts: FoldCode[],
  write: (combine: (into: Access, from: Access) => Lines, into: Access, from: Access) => Lines,
): FoldCode['combine'] {
  const combines = parts.map(({ combine }) => combine)
  if (combines.includes('none')) return 'none'
  if (!combines.every((each) => typeof each === 'function')) return undefined
  return (into, from) => write((a, b) => combines.flatMap((each) => each(a, b)), into, from)
}

/** All of `folds` side by side, done when each is. */
export function sideBySide(
  names: Namer,
  folds: FoldCode[],
  assemble: (results: string[]) => string,
): FoldCode {
  const dones = folds.flatMap(({ done }) => done ?? [])
  return {
    fields: folds.flatMap(({ fields }) => fields),
    step: (at, value) => folds.flatMap((fold) => guardedStep(fold, at, value)),
    done:
      dones.length === folds.length
        ? (at) =>
            joined(
              '&&',
              dones.map((done) => done(at)),
            ) || 'true'
        : undefined,
    mayStartDone: folds.every(({ mayStartDone }) => mayStartDone),
    finish(at) {
      let parts = folds.map((fold) => finished(fold, at))
      // A later fold's statements must not overtake an earlier one's expression.
      if (parts.some(({ lines }) => lines.length))
        parts = parts.map((part) => settled(part, () => names.local('result')))
      return {
        lines: parts.flatMap(({ lines }) => lines),
        result: assemble(parts.map(({ result }) => result)),
      }
    },
    combine: combineOf(folds, (combine, into, from) => combine(into, from)),
    regroups:
      joined(
        '||',
        folds.flatMap(({ regroups }) => regroups ?? []),
      ) || undefined,
    isReadable: folds.every(({ isReadable }) => isReadable),
    snapshot: snapshotOfAll(folds),
  }
}
