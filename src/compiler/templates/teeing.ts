import { elementsOf, membersOf } from '../analyse/syntax.js'
import { objectOf } from '../generate/code.js'
import { sideBySide } from '../generate/folds.js'
import type { CollectorTemplate } from '../generate/template.js'

export const teeingTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 1],
  objection: ([node]) =>
    elementsOf(node) || membersOf(node)
      ? undefined
      : 'its collectors are not a literal with plain names',
  write(call) {
    const elements = elementsOf(call.args[0])
    const members = [...(elements?.entries() ?? membersOf(call.args[0])!)]
    const makers = members.map(([name, node]) => call.downstream(node, `collector ${name}`))
    const assemble = (results: string[]): string =>
      elements
        ? `[${results.join(', ')}]`
        : objectOf(members.map(([name], at) => [`${name}`, results[at]]))
    return () =>
      sideBySide(
        call,
        makers.map((make) => make()),
        assemble,
      )
  },
}
