import { before, feeding, loopOf, unlessDone } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

export const concatTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, Infinity],
  write(call) {
    const others = call.args.map((node) => call.checked(node, 'checkIterable', 'other'))
    return (next) =>
      before(next, {
        step: next.step,
        end(at) {
          const other = others.length === 1 ? others[0] : call.local('other')
          const lines = feeding(call, next, at, other)
          return unlessDone(
            next,
            at,
            others.length === 1
              ? lines
              : loopOf(next, at, `for (const ${other} of [${others.join(', ')}])`, lines),
          )
        },
      })
  },
}
