import type { Message, Program } from '../report.js'
import { Viewer } from './shown.js'
import { previewOf } from './text.js'

/** What stack traces call the visitor's code. */
export const SCRIPT_NAME = 'playground-code.js'

/** What engines say when a collection has grown without end. */
const TOO_LARGE =
  /invalid (array|string) length|maximum size exceeded|out of memory|allocation size overflow/i

/** The innermost line of the visitor's code in an error's stack. The script starts on its second line. */
function lineOf({ stack = '' }: Error, { sourceLines }: Program): number | undefined {
  const [, line, column] = stack.split(SCRIPT_NAME)[1]?.match(/^:(\d+):(\d+)/) ?? []
  return sourceLines[+line - 2]?.findLast(([start]) => start < +column)?.[1]
}

/** `statement` is the line to blame if the error has no stack. */
export function failureOf(error: unknown, program: Program, statement?: number): Message {
  const isError = error instanceof Error
  const line = (isError && lineOf(error, program)) || statement
  const text = isError ? `${error.name}: ${error.message}` : `The code threw ${previewOf(error)}`
  const hint = TOO_LARGE.test(text)
    ? '. If the source is endless, add take() before you collect it.'
    : ''
  return {
    level: 'failure',
    parts: [new Viewer(0).show((line ? `Line ${line}: ` : '') + text + hint, 'local', String)],
  }
}
