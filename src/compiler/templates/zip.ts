import { either } from '../generate/code.js'
import { before, handOn } from '../generate/folds.js'
import type {
  Access,
  Call,
  Field,
  FoldCode,
  Lines,
  OperatorTemplate,
} from '../generate/template.js'

/** `output` gets the code for the source's element and for one of each other. */
const zipping =
  (call: Call, others: string[], output: (parts: string) => string) =>
  (next: FoldCode): FoldCode => {
    const readers = others.map((other) =>
      call.field('reader', call.use('scopedReader', other, call.scope()), true),
    )
    const ended = call.field('ended', 'false')
    function reading(at: Access, parts: string[], [reader, ...rest]: Field[]): Lines {
      if (!reader) return handOn(call, next, at, output(parts.join(', ')), 'row')
      const read = call.local('read')
      return [
        `const ${read} = ${at(reader)}.next()`,
        ...either(
          `${read}.done`,
          [`${at(ended)} = true`],
          reading(at, [...parts, `${read}.value`], rest),
        ),
      ]
    }
    return before(next, {
      fields: [...readers, ended],
      step: (at, value) => reading(at, [value], readers),
      done: (at) => at(ended),
      end: (at) => readers.map((reader) => `${at(reader)}.return()`),
    })
  }

export const zipTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, Infinity],
  write: (call) =>
    zipping(
      call,
      call.args.map((node) => call.checked(node, 'checkIterable', 'other')),
      (parts) => `[${parts}]`,
    ),
}

export const zipWithTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [2, 2],
  write(call) {
    const other = call.checked(call.args[0], 'checkIterable', 'other')
    const f = call.callback(call.args[1], 'checkFunction', 'f')
    return zipping(call, [other], (parts) => `${f}(${parts})`)
  },
}
