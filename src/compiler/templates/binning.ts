import type { Argument } from 'oxc-parser'
import { membersOf, unwrap } from '../analyse/syntax.js'
import { block, withArrow } from '../generate/code.js'
import { combineOf, guardedStep } from '../generate/folds.js'
import { resultOfState, stateOf } from '../generate/groups.js'
import type { Access, CollectorTemplate, Helper, Lines } from '../generate/template.js'

/** Where the syntax shows the form of the bins, the bundle needs only that kind of axis. */
function axisMakerFor(bins: Argument): Helper {
  if (unwrap(bins).type === 'ArrayExpression') return 'axisOfEdges'
  const names = [...(membersOf(bins)?.keys() ?? [])]
  const isByWidth =
    names.includes('width') && names.every((name) => /^(width|origin|from|to)$/.test(name))
  return isByWidth ? 'axisOfWidth' : 'axisOf'
}

export const binningTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 3],
  write(call) {
    const valueOf = call.picker(call.args[0], 'checkSyncFunction', 'value', 'valueOf')
    const maker = axisMakerFor(call.args[1])
    const axis = call.prepare('axis', call.use(maker, call.operand(call.args[1], 'bins')))
    const makeInner = call.downstream(call.args[2])
    return () => {
      const inner = makeInner()
      const { fresh, named } = stateOf(inner.fields)
      const histogram = call.field('histogram', call.use('emptyHistogram'), true)
      const stored = (at: Access, bin: string): string => call.use('stateOfBin', at(histogram), bin)
      const opened = (at: Access, bin: string): string =>
        `${stored(at, bin)} || ${call.use('openBin', at(histogram), bin, fresh)}`
      function add(at: Access, onAxis: string, code: string, value: string): Lines {
        const [position, bin, group] = ['position', 'bin', 'group'].map(call.local)
        const nothing = call.global('undefined')
        const quick = (): string =>
          call.use('quickStateOf', `${onAxis}.grid`, at(histogram), position)
        return [
          `const ${position} = ${code}`,
          `let ${group} = ${maker === 'axisOfEdges' ? nothing : `${onAxis}.grid && ${quick()}`}`,
          ...block(`if (${group} === ${nothing})`, [
            `const ${bin} = ${onAxis}.binOf(${position}, ${at(histogram)}, ${value})`,
            `if (${bin} !== ${nothing}) ${group} = ${opened(at, bin)}`,
          ]),
          ...block(`if (${group} !== ${nothing})`, guardedStep(inner, named(group), value)),
        ]
      }
      function addHeld(at: Access, onAxis: string): Lines {
        const [entry, value] = ['entry', 'value'].map(call.local)
        return [
          `const ${onAxis} = ${call.use('settledAxis', axis, at(histogram))}`,
          ...block(`for (const ${entry} of ${at(histogram)}.held)`, [
            `const ${value} = ${entry}[1]`,
            ...add(at, onAxis, `${entry}[0]`, value),
          ]),
        ]
      }
      return {
        fields: [histogram],
        step: (at, value) => add(at, axis, valueOf(value), value),
        combine: combineOf([inner], (combine, into, from) => {
          const [bin, group, other] = ['bin', 'group', 'other'].map(call.local)
          return [
            `${call.global('mergeHistograms')}(${into(histogram)}, ${from(histogram)}, (${bin}, ${other}) => {`,
            `const ${group} = ${opened(into, bin)}`,
            ...combine(named(group), named(other)),
            '})',
          ]
        }),
        regroups: inner.regroups,
        finish(at) {
          const [bin, result] = ['bin', 'result'].map(call.local)
          const final = maker === 'axisOf' ? call.local('axis') : axis
          const ofBin = resultOfState(call, inner, `${stored(at, bin)} || ${fresh}`)
          return {
            lines: [
              ...(final === axis ? [] : addHeld(at, final)),
              ...withArrow(`const ${result} = ${final}.binsOf(${at(histogram)}, `, bin, ofBin, ')'),
            ],
            result,
          }
        },
      }
    }
  },
}
