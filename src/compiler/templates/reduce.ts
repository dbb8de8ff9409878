import type { CollectorTemplate } from '../generate/template.js'

export const reduceTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  write(call) {
    const f = call.indexed('checkFunction', 'f', 2)
    const seed = call.site.operand(call.args[1], 'seed')
    return () => {
      const accumulator = call.field('accumulator', seed)
      const counters = f.needsIndex ? [call.field('index', '0')] : []
      return {
        fields: [accumulator, ...counters],
        step: (at, value) => [
          `${at(accumulator)} = ${f.call(() => at(counters[0]), at(accumulator), value)}`,
        ],
        finish: (at) => at(accumulator),
      }
    }
  },
}
