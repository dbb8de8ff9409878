import { message } from '../../../core/checks/fail.js'

/** The check of `required`: it returns the result, or throws if that is `undefined`. */
export function present(result: unknown): unknown {
  if (result !== undefined) return result
  throw RangeError(
    message('required', 'no result', 'the collector gave undefined (for a default, use orElse)'),
  )
}
