import console from 'node:console'
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module'
import { relative } from 'node:path'
import type { PipeReport } from '../options.js'

/** The line and column of an offset, in the user's file if `map` leads back to it. */
export function positionOf(
  code: string,
  offset: number,
  map: SourceMapPayload | undefined,
): { line: number; column: number } {
  const lines = code.slice(0, offset).split('\n')
  const [line, column] = [lines.length - 1, lines[lines.length - 1].length]
  const entry: Partial<SourceMapping> = map?.mappings
    ? new SourceMap(map).findEntry(line, column)
    : {}
  return { line: (entry.originalLine ?? line) + 1, column: (entry.originalColumn ?? column) + 1 }
}

export function printReport({ file, line, column, compiled, left }: PipeReport): void {
  const outcome = !compiled ? 'left as it is' : left.length ? 'partly compiled' : 'compiled'
  const reasons = left.map(({ step, reason }) => `\n  ${step}: ${reason}`)
  console.log(`pipefold: ${relative('.', file)}:${line}:${column} ${outcome}${reasons.join('')}`)
}
