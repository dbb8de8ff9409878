import * as main from 'pipefold'
import * as asynchronous from 'pipefold/async'
import * as fpTs from 'pipefold/fp-ts'
import { messageOf, type Program, type RunEvent } from '../report.js'
import { chartOf } from './chart.js'
import { failureOf, SCRIPT_NAME } from './errors.js'
import { lazyTableOf, MOST_ROWS, tableOf, UNREAD } from './table.js'
import { firstOf, isLazy, tagOf } from './text.js'
import { Probe, watchedPipe } from './watch.js'

const MOST_RESULTS = 20
const ONLY_THE_START =
  'Only the start has been read, so there is no chart. To read it all, end the pipe with toArray().'

type AnyFunction = (...args: unknown[]) => unknown

/** One run of a program from `instrument`, which calls the public methods as `__playground`. */
export class Execution {
  private readonly watched = new Map<number, Probe[]>()
  /** The lazy results. They are read only at the end, since the rest of the program may read them too. */
  private readonly unread: { place: number; line: number; values: Iterable<unknown> }[] = []
  /** The names of the key columns of every table so far, which a chart must not take for values. */
  private readonly keyNames = new Set<string>()
  private results = 0
  private line = 0

  constructor(
    private readonly program: Program,
    private readonly send: (event: RunEvent) => void,
  ) {}

  /** Runs the statements, with `data` as the module of that name. */
  async start(data: object): Promise<void> {
    const aggregateBy = this.notingKeys(main.aggregateBy as AnyFunction, 0)
    const aggregateFor = this.notingKeys(main.aggregateFor as AnyFunction, 1)
    const pipefold = { ...main, aggregateBy, aggregateFor }
    const modules = new Map(
      Object.entries({ pipefold, 'pipefold/async': asynchronous, 'pipefold/fp-ts': fpTs, data }),
    )
    function load(name: string): object {
      if (!modules.has(name))
        throw Error(
          `The playground cannot import ${name}. It has ${[...modules.keys()].join(', ')}.`,
        )
      return modules.get(name)!
    }
    const source = `(async (require, exports, __playground) => {\n${this.program.script}\n})\n//# sourceURL=${SCRIPT_NAME}`
    try {
      await (0, eval)(source)(load, {}, this)
    } catch (error) {
      this.fail(error)
    }
  }

  /** Reads the lazy results, and sends the last counts of the steps. */
  finish(): void {
    for (const { place, line, values } of this.unread) {
      this.reach(line)
      try {
        const elements = this.readStart(values)
        const chart =
          elements.length > MOST_ROWS
            ? { chartNote: ONLY_THE_START }
            : chartOf(elements, this.keyNames)
        this.send({ result: { place, line, table: lazyTableOf(elements), ...chart } })
      } catch (error) {
        this.fail(error)
      }
    }
    this.reach(this.line)
  }

  /** Called before each statement at the top level. */
  reach(line: number): void {
    this.line = line
    const pipes = [...this.watched]
      .sort(([a], [b]) => a - b)
      .map(([site, probes]) => ({
        line: this.program.pipes[site].line,
        steps: probes.map((probe) => probe.report()),
      }))
    this.send({ line, pipes })
  }

  fail(error: unknown): void {
    this.send({ message: failureOf(error, this.program, this.line) })
  }

  show(value: unknown): void {
    const [place, line] = [this.results++, this.line]
    if (place === MOST_RESULTS)
      this.send({
        message: messageOf(
          'note',
          `Only the first ${MOST_RESULTS} results are shown. Those from line ${line} on are left out.`,
        ),
      })
    if (place >= MOST_RESULTS) return
    if (isLazy(value) || /^Generator|Iterator/.test(tagOf(value))) {
      this.unread.push({ place, line, values: value as Iterable<unknown> })
      this.send({ result: { place, line, table: UNREAD } })
    } else
      this.send({
        result: { place, line, table: tableOf(value), ...chartOf(value, this.keyNames) },
      })
  }

  /** Only the first run of each pipe is watched. */
  watch(site: number, pipe: AnyFunction): unknown {
    if (pipe !== main.pipe || this.watched.has(site)) return pipe
    return (source: unknown, ...steps: never[]): unknown => {
      const probes = this.program.pipes[site].steps.map((code) => new Probe(code))
      this.watched.set(site, probes)
      return watchedPipe(probes, source, steps)
    }
  }

  /** Reads one element more than a table shows. If there is one, it tells the steps that were read. */
  private readStart(values: Iterable<unknown>): unknown[] {
    const probes = [...this.watched.values()].flat()
    const before = probes.map(({ readings }) => readings)
    const elements = firstOf(values, MOST_ROWS + 1)
    if (elements.length > MOST_ROWS)
      for (const probe of probes.filter(({ readings }, at) => readings > before[at]))
        probe.noteCut(values)
    return elements
  }

  private notingKeys(aggregate: AnyFunction, at: number): AnyFunction {
    return (...args) => {
      const step = aggregate(...args)
      const keys = args[at]
      for (const name of tagOf(keys) === 'Object' ? Object.keys(keys as object) : [keys].flat())
        this.keyNames.add(String(name))
      return step
    }
  }
}
