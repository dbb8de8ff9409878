import type { Argument } from 'oxc-parser'
import type { Call, CollectorTemplate, FoldCode } from '../generate/template.js'

function leftFold(call: Call, f: Argument, initial: string, isReadable: boolean): () => FoldCode {
  const makeCallback = call.indexed(f, 'checkFunction', 'f', 2)
  return () => {
    const [callback, accumulator] = [makeCallback(), call.field('accumulator', initial)]
    return {
      fields: [accumulator, ...callback.fields],
      step: (at, value) => [`${at(accumulator)} = ${callback.call(at, at(accumulator), value)}`],
      combine: 'none',
      finish: (at) => at(accumulator),
      isReadable,
    }
  }
}

export const reduceTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  write: (call) => leftFold(call, call.args[0], call.operand(call.args[1], 'seed'), true),
}

export const foldTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  write: (call) =>
    leftFold(
      call,
      call.args[1],
      `${call.callback(call.args[0], 'checkFunction', 'init', 'start')}()`,
      false,
    ),
}
