import { isPlainPicker } from '../analyse/syntax.js'
import type { Access, Call, CollectorTemplate, Lines } from '../generate/template.js'

/** Gives a writer of the statements and the two expressions that lead to an element's entry. */
function entryWriter(call: Call): (element: string) => { lines: Lines; entry: string } {
  const [key, value] = call.args
  if (!key)
    return (pair) => ({ lines: [call.helper('checkPair', pair)], entry: `${pair}[0], ${pair}[1]` })
  if (isPlainPicker(key)) {
    const keyOf = call.picker(key, 'checkSyncFunction', 'key', 'keyOf')
    const valueOf = call.optional(value, 'checkFunction', 'value', 'itemOf')
    return (element) => ({ lines: [], entry: `${keyOf(element)}, ${valueOf(element)}` })
  }
  // Both arguments may be `undefined` at run time, which means that the elements are pairs.
  const both = call.prepare(
    'both',
    call.helper('accessors', call.unchecked(key, 'key'), call.unchecked(value, 'item')),
  )
  const [keyOf, valueOf] = ['keyOf', 'itemOf'].map((name, at) =>
    call.prepare(name, `${both}[${at}]`),
  )
  return (element) => ({ lines: [], entry: `${keyOf}(${element}), ${valueOf}(${element})` })
}

const entriesTemplate = (isObject: boolean): CollectorTemplate => ({
  kind: 'collector',
  arity: [0, 3],
  write(call) {
    const entryOf = entryWriter(call)
    const merge = call.args[2] ? [call.checked(call.args[2], 'checkOptionalFunction', 'merge')] : []
    return () => {
      const entries = call.field('entries', `new ${call.global('Map')}()`, true)
      const add = (at: Access, entry: string): string =>
        isObject
          ? call.use('addProperty', at(entries), entry, ...merge)
          : call.helper('insert', at(entries), entry, ...merge)
      return {
        fields: [entries],
        step(at, element) {
          const { lines, entry } = entryOf(element)
          return [...lines, add(at, entry)]
        },
        combine(into, from) {
          const [key, item] = ['key', 'item'].map(call.local)
          return [
            `${from(entries)}.forEach((${item}, ${key}) => ${add(into, isObject ? `${item}[0], ${item}[1]` : `${key}, ${item}`)})`,
          ]
        },
        regroups: merge.length ? `!!${merge[0]}` : undefined,
        finish: (at) => (isObject ? call.use('objectOf', at(entries)) : at(entries)),
      }
    }
  },
})

export const toMapTemplate = entriesTemplate(false)
export const toObjectTemplate = entriesTemplate(true)
