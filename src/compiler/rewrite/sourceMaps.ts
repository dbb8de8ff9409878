import { SourceMap as Reader, type SourceMapPayload, type SourceMapping } from 'node:module'
import type { DecodedSourceMap, SourceMapSegment } from 'magic-string'

/** A source map, as every tool takes it. */
export interface RawMap {
  version: number
  sources: string[]
  sourcesContent?: string[]
  sourceRoot?: string
  names: string[]
  mappings: string
}

/** The line and column of an offset, both from 0. */
export function positionAt(code: string, offset: number): [number, number] {
  const lines = code.slice(0, offset).split('\n')
  return [lines.length - 1, lines[lines.length - 1].length]
}

/** Gives a look-up of where a position came from. */
export function originsIn(
  map: RawMap,
): (line: number, column: number) => SourceMapping | undefined {
  const reader = new Reader(map as SourceMapPayload)
  return (line, column) => {
    const entry: Partial<SourceMapping> = reader.findEntry(line, column)
    return entry.generatedLine === line && entry.originalSource !== undefined
      ? (entry as SourceMapping)
      : undefined
  }
}

/** The map that leads on through `earlier`, which an earlier tool made, to the user's files. */
export function chained(map: DecodedSourceMap, earlier: RawMap): DecodedSourceMap {
  const originOf = originsIn(earlier)
  const mappings = map.mappings.map((line) =>
    line.map((segment): SourceMapSegment => {
      const origin = segment.length > 1 && originOf(segment[2]!, segment[3]!)
      return origin
        ? [
            segment[0],
            earlier.sources.indexOf(origin.originalSource),
            origin.originalLine,
            origin.originalColumn,
          ]
        : [segment[0]]
    }),
  )
  return {
    ...map,
    sources: earlier.sources,
    sourcesContent: earlier.sourcesContent!,
    names: [],
    mappings,
  }
}
