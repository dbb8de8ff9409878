import * as main from 'pipefold'
import * as asynchronous from 'pipefold/async'
import * as fpTs from 'pipefold/fp-ts'
import type { Message, Program, Report, Result } from '../report.js'
import { chartOf } from './chart.js'
import { lazyTableOf, MOST_ROWS, tableOf } from './table.js'
import { cut, firstOf, isLazy, tagOf, textOf } from './text.js'
import { Probe, watchedPipe } from './watch.js'

const MOST_RESULTS = 20

const AsyncFunction = (async () => {}).constructor as FunctionConstructor

export const errorText = (error: unknown): string =>
  error instanceof Error
    ? cut(`${error.name}: ${error.message}`, 600)
    : `The code threw ${textOf(error)}`

/** Runs a program from `instrument`, with `data` as the module of that name. */
export async function execute(
  program: Program,
  data: object,
  say: (message: Message) => void,
): Promise<Report> {
  const modules = new Map(
    Object.entries({
      pipefold: main,
      'pipefold/async': asynchronous,
      'pipefold/fp-ts': fpTs,
      data,
    }),
  )
  const watched = new Map<number, Probe[]>()
  const results: (() => Result)[] = []
  const fail = (error: unknown, line?: number): void =>
    say({ level: 'error', text: (line ? `Line ${line}: ` : '') + errorText(error) })

  function load(name: string): object {
    if (!modules.has(name))
      throw Error(`The playground cannot import ${name}. It has ${[...modules.keys()].join(', ')}.`)
    return modules.get(name)!
  }

  function show(line: number, value: unknown): void {
    if (results.length >= MOST_RESULTS) return
    if (isLazy(value) || tagOf(value) === 'Generator') {
      // It is read only at the end, since the rest of the program may read it too.
      results.push(() => ({
        line,
        table: lazyTableOf(firstOf(value as Iterable<unknown>, MOST_ROWS + 1)),
      }))
    } else {
      const result = { line, table: tableOf(value), chart: chartOf(value) }
      results.push(() => result)
    }
  }

  /** Only the first run of each pipe is watched. */
  const watch = (site: number, pipe: (...parts: unknown[]) => unknown) =>
    pipe !== main.pipe || watched.has(site)
      ? pipe
      : (source: unknown, ...steps: never[]): unknown => {
          watched.set(
            site,
            program.pipes[site].steps.map((code) => new Probe(code)),
          )
          return watchedPipe(watched.get(site)!, source, steps)
        }

  try {
    await AsyncFunction(
      'require',
      'exports',
      '__playground',
      program.script,
    )(load, {}, { show, watch, fail })
  } catch (error) {
    fail(error)
  }
  const finished = results.flatMap((finish) => {
    try {
      return [finish()]
    } catch (error) {
      fail(error)
      return []
    }
  })
  const pipes = [...watched]
    .sort(([a], [b]) => a - b)
    .slice(0, MOST_RESULTS)
    .map(([site, probes]) => ({
      line: program.pipes[site].line,
      steps: probes.map((probe) => probe.report()),
    }))
  return { results: finished, pipes }
}
