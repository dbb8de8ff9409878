import { not, when } from '../generate/code.js'
import type { StepCall } from '../generate/stepCall.js'
import type { Access, CollectorTemplate, FoldCode } from '../generate/template.js'

/** Stops at the first element that passes a test. `result` gets the flag that says so, and gives the code for the result. */
function searchTemplate(wanted: boolean, result?: (found: string) => string): CollectorTemplate {
  return {
    kind: 'collector',
    arity: [1, 1],
    write(call) {
      const predicate = call.indexed('checkPredicate', 'predicate')
      return () => {
        const counters = predicate.needsIndex ? [call.field('index', '0')] : []
        const fold = searchFold(call, result)
        return {
          ...fold,
          fields: [...fold.fields, ...counters],
          step(at, value) {
            const test = predicate.call(() => at(counters[0]), value)
            return when(wanted ? test : not(test), fold.step(at, value))
          },
        }
      }
    },
  }
}

/** Is done at its first element, which is the result unless `result` says otherwise. */
function searchFold(call: StepCall, result?: (found: string) => string): FoldCode {
  const found = call.field('found', 'false')
  const done: FoldCode['done'] = (at) => at(found)
  const mark = (at: Access): string => `${at(found)} = true`
  if (result)
    return { fields: [found], step: (at) => [mark(at)], done, finish: (at) => result(at(found)) }
  const match = call.field('match', call.nothing)
  return {
    fields: [found, match],
    step: (at, value) => [mark(at), `${at(match)} = ${value}`],
    done,
    finish: (at) => at(match),
  }
}

export const firstTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => searchFold(call),
}
export const findTemplate = searchTemplate(true)
export const someTemplate = searchTemplate(true, (found) => found)
export const everyTemplate = searchTemplate(false, (found) => not(found))
