import type { CollectorTemplate } from '../generate/template.js'

/** With two arguments it is `foldMap(monoid)(f)`. */
const monoidTemplate = (arity: 1 | 2): CollectorTemplate => ({
  kind: 'collector',
  arity: [arity, arity],
  write(call) {
    const monoid = call.operand(call.args[0], 'monoid')
    call.check(
      call.helper(
        'checkFunction',
        "'monoid.concat'",
        `${monoid} == null ? ${call.global('undefined')} : ${monoid}.concat`,
      ),
    )
    const empty = call.prepare('empty', `${monoid}.empty`)
    const f = call.args[1] && call.callback(call.args[1], 'checkFunction', 'f')
    return () => {
      const whole = call.field('whole', empty)
      return {
        fields: [whole],
        step: (at, value) => [
          `${at(whole)} = ${monoid}.concat(${at(whole)}, ${f ? `${f}(${value})` : value})`,
        ],
        finish: (at) => at(whole),
        isReadable: true,
      }
    }
  },
})

export const concatAllTemplate = monoidTemplate(1)
export const foldMapTemplate = monoidTemplate(2)
