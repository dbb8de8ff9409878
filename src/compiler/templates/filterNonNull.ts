import type { OperatorTemplate } from '../generate/template.js'

export const filterNonNullTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: () => ({ body: (value, { nextIf }) => nextIf(`${value} != null`, value) }),
}
