import type { OperatorTemplate } from '../generate/template.js'

export const flatMapTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const f = call.indexedCallback('checkFunction', 'f')
    return {
      body(value, { nextInLoop }) {
        const [inner, element] = ['inner', 'element'].map((name) => call.site.local(name))
        return [
          `const ${inner} = ${f(value)}`,
          call.helper('checkInner', inner),
          ...nextInLoop(`for (const ${element} of ${inner})`, element),
        ]
      },
    }
  },
}
