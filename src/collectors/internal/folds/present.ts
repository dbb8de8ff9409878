import { message } from '../../../core/checks/fail.js'

/** What `required` makes of a result. */
export function present(result: unknown): unknown {
  if (result !== undefined) return result
  throw RangeError(
    message('required', 'no result', 'the collector gave undefined (for a default, use orElse)'),
  )
}
