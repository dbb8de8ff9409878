import { not, when } from '../generate/code.js'
import type { CollectorTemplate } from '../generate/template.js'
import { asMatch, keeping, type Result } from './first.js'

/** Stops at the first element whose test comes out as `wanted`. */
const searchTemplate = (wanted: boolean, result: Result): CollectorTemplate => ({
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const makePredicate = call.indexed(call.args[0], 'checkPredicate', 'predicate')
    return () => {
      const [predicate, fold] = [makePredicate(), keeping(call, true, result)]
      return {
        ...fold,
        fields: [...fold.fields, ...predicate.fields],
        step: (at, value) =>
          when(`${wanted ? '' : '!'}${predicate.call(at, value)}`, fold.step(at, value)),
        // At run time that depends on whether the predicate declares an index.
        combine: predicate.fields.length ? undefined : fold.combine,
        regroups: `${predicate.name}.length === 0`,
      }
    }
  },
})

export const findTemplate = searchTemplate(true, asMatch)
export const someTemplate = searchTemplate(true, (_, found) => found)
export const noneTemplate = searchTemplate(true, (_, found) => not(found))
export const everyTemplate = searchTemplate(false, (_, found) => not(found))
