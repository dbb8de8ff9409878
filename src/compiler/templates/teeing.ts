import { elementsOf, membersOf } from '../analyse/syntax.js'
import { objectOf } from '../generate/code.js'
import { nested, sideBySide } from '../generate/collectors.js'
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
    const makers = members.map(([name, node]) => nested(call, node, `collector ${name}`))
    const assemble = (results: string[]): string =>
      elements
        ? `[${results.join(', ')}]`
        : objectOf(members.map(([name], at) => [`${name}`, results[at]]))
    return () =>
      sideBySide(
        makers.map((make) => make()),
        assemble,
      )
  },
}
