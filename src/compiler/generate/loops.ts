import { block, not, when } from './code.js'
import type { Site } from './site.js'
import type { Buffering, Lines, Streaming } from './template.js'

/** What is done with each element that gets through. */
export interface Sink {
  /** Unless this holds, nothing is read. */
  guard?: string | undefined
  body(value: string, stop: () => string): Lines
}

/** Where in a loop a piece of code stands. */
interface Place {
  /** Whether nothing follows it in its loop, so that it may `continue`. */
  isLast: boolean
  /** Whether a plain `break` would leave only an inner loop. */
  isNested: boolean
}

/** The body of one loop, and the label that it needs, if any. */
function loopBody(
  site: Site,
  operators: Streaming[],
  sink: Sink,
  element: string,
): { label: string; body: Lines } {
  let label: string | undefined
  function from(index: number, value: string, place: Place): Lines {
    const stop = (): string =>
      place.isNested ? `break ${(label ??= site.local('reading'))}` : 'break'
    if (index === operators.length) return sink.body(value, stop)
    const next = (output: string): Lines => from(index + 1, output, place)
    return operators[index].body(value, {
      stop,
      next,
      nextIf: (test, output, first = []) =>
        place.isLast
          ? [`if (${not(test)}) continue`, ...first, ...next(output)]
          : when(test, [...first, ...next(output)]),
      nextThen: (output, after) => [
        ...from(index + 1, output, { ...place, isLast: false }),
        ...after,
      ],
      nextInLoop: (header, output, first = []) =>
        block(header, [...first, ...from(index + 1, output, { isLast: true, isNested: true })]),
    })
  }
  const body = from(0, element, { isLast: true, isNested: false })
  return { label: label ? `${label}: ` : '', body }
}

/** The loops that send `source` through `operators` to `sink`: one, and another after each that buffers. */
export function loops(
  site: Site,
  source: string,
  operators: (Streaming | Buffering)[],
  sink: Sink,
): Lines {
  const barrier = operators.map((operator) => 'arrange' in operator).lastIndexOf(true)
  const streaming = operators.slice(barrier + 1) as Streaming[]
  const { before, header, first, value } =
    barrier < 0
      ? headOver(site, source)
      : headAfter(site, source, operators.slice(0, barrier), operators[barrier] as Buffering)
  const { label, body } = loopBody(site, streaming, sink, value)
  const lines = [...before, ...block(label + header, [...first, ...body])]
  const guards = [sink, ...streaming].flatMap(({ guard }) => guard ?? [])
  return guards.length ? block(`if (${guards.join(' && ')})`, lines) : lines
}

type Head = ReturnType<Buffering['arrange']>

function headOver(site: Site, source: string): Head {
  const value = site.local('value')
  return { before: [], header: `for (const ${value} of ${source})`, first: [], value }
}

function headAfter(
  site: Site,
  source: string,
  earlier: (Streaming | Buffering)[],
  { arrange }: Buffering,
): Head {
  const rows = site.local('rows')
  const filling = loops(site, source, earlier, { body: (value) => [`${rows}.push(${value})`] })
  const head = arrange(rows)
  return { ...head, before: [`const ${rows} = []`, ...filling, ...head.before] }
}
