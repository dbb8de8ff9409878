import console from 'node:console'
import { relative } from 'node:path'
import type { SiteOutcome } from '../generate/draft.js'
import type { CompilerOptions, PipeReport } from '../options.js'
import { originsIn, positionAt, type RawMap } from '../rewrite/sourceMaps.js'

const MOST_NAMED = 5

const verdictOf = ({ compiled, left }: SiteOutcome): string =>
  !compiled ? 'left as it is' : left.length ? 'partly compiled' : 'compiled'

/** Tells the user what became of each pipe and flow, and with `report: true` what that comes to. */
export class Report {
  /** By module, so that one that is compiled again counts once. */
  private readonly outcomes = new Map<string, SiteOutcome[]>()

  constructor(
    private readonly option: true | NonNullable<Exclude<CompilerOptions['report'], boolean>>,
  ) {}

  /** `map` leads from `code` back to the user's file. */
  add(id: string, code: string, outcomes: SiteOutcome[], map: RawMap | undefined): void {
    this.outcomes.set(id, outcomes)
    const originOf = map?.mappings ? originsIn(map) : undefined
    for (const outcome of outcomes) {
      const [line, column] = positionAt(code, outcome.offset)
      const origin = originOf?.(line, column)
      const { compiled, left } = outcome
      const position = {
        line: (origin?.originalLine ?? line) + 1,
        column: (origin?.originalColumn ?? column) + 1,
      }
      const pipe: PipeReport = { file: id.split('?')[0], ...position, compiled, left }
      if (this.option !== true) this.option(pipe)
      else {
        const reasons = left.map(({ step, reason }) => `\n  ${step}: ${reason}`).join('')
        console.log(
          `pipefold: ${relative('.', pipe.file)}:${pipe.line}:${pipe.column} ${outcome.isFlow ? 'flow ' : ''}${verdictOf(outcome)}${reasons}`,
        )
      }
    }
  }

  printTotals(): void {
    if (this.option !== true) return
    const all = [...this.outcomes.values()].flat()
    const count = (verdict: string): number =>
      all.filter((each) => verdictOf(each) === verdict).length
    const counts = new Map<string, number>()
    for (const { step } of all.flatMap(({ left }) => left))
      counts.set(step, (counts.get(step) ?? 0) + 1)
    const most = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMED)
    const totals = `${count('compiled')} compiled, ${count('partly compiled')} partly compiled, ${count('left as it is')} left`
    const named = most.map(([step, times]) => `${step} (${times})`).join(', ')
    console.log(
      `pipefold: of ${all.length} in all, ${totals}${named && `. Most often left: ${named}`}`,
    )
  }
}
