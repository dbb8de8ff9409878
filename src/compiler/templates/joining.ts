import { literalOf } from '../analyse/syntax.js'
import { quote, when } from '../generate/code.js'
import type { Access, CollectorTemplate } from '../generate/template.js'

export const joiningTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 3],
  write(call) {
    const [separator, prefix, suffix] = ['separator', 'prefix', 'suffix'].map((label, at) => {
      const [node, literal] = [call.args[at], literalOf(call.args[at])]
      if (!node || typeof literal === 'string') return quote((literal as string | undefined) ?? '')
      const variable = call.unchecked(node, label)
      const text = call.prepare(
        label,
        `${variable} === ${call.global('undefined')} ? '' : ${variable}`,
      )
      call.check(call.helper('checkString', quote(label), text))
      return text
    })
    return () => {
      const text = call.field('text', 'null')
      const append = (at: Access, code: string): string =>
        `${at(text)} = (${at(text)} === null ? '' : ${at(text)} + ${separator}) + ${code}`
      return {
        fields: [text],
        step: (at, value) => [append(at, call.use('textOf', value))],
        combine: (into, from) => when(`${from(text)} !== null`, [append(into, from(text))]),
        finish: (at) =>
          [prefix, `(${at(text)} || '')`, suffix].filter((part) => part !== "''").join(' + '),
        isReadable: true,
      }
    }
  },
}
