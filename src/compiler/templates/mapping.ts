import { when } from '../generate/code.js'
import { handOn } from '../generate/folds.js'
import type { Access, Call, CollectorTemplate, FoldCode, Lines } from '../generate/template.js'
import { feedingInner } from './flatMap.js'

/** `body` gets the code for the callback's answer. */
const adapter = (
  check: 'checkFunction' | 'checkPredicate',
  body: (call: Call, inner: FoldCode, at: Access, value: string, answer: string) => Lines,
): CollectorTemplate => ({
  kind: 'collector',
  arity: [1, 2],
  write(call) {
    const f = call.callback(call.args[0], check, check === 'checkFunction' ? 'f' : 'predicate')
    const makeInner = call.downstream(call.args[1])
    return () => {
      const inner = makeInner()
      return { ...inner, step: (at, value) => body(call, inner, at, value, `${f}(${value})`) }
    }
  },
})

export const mappingTemplate = adapter('checkFunction', (call, inner, at, _, answer) =>
  handOn(call, inner, at, answer),
)
export const filteringTemplate = adapter('checkPredicate', (_, inner, at, value, answer) =>
  when(answer, inner.step(at, value)),
)
export const flatMappingTemplate = adapter('checkFunction', (call, inner, at, _, answer) =>
  feedingInner(call, inner, at, answer),
)
