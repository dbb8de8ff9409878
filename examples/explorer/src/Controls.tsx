import { ADDITIVE } from './queries'
import { Select } from './Select'
import {
  type Change,
  type Choices,
  DELAYS,
  FIELDS,
  isIn,
  type Level,
  MEASURES,
  MOST_LEVELS,
  namesIn,
  SHOWS,
  toggled,
  TOPS,
  type View,
} from './view'

function Levels({ axis, view, change }: { axis: 'rows' | 'columns'; view: View; change: Change }) {
  const levels = view[axis]
  const noun = axis === 'rows' ? 'Row' : 'Column'
  const set = (changed: Level[]) => change({ [axis]: changed })
  const unused = namesIn(FIELDS).filter((key) => !levels.some((level) => level.key === key))
  const next =
    unused.find((key) => ![...view.rows, ...view.columns].some((level) => level.key === key)) ??
    unused[0]
  return (
    <fieldset>
      <legend>{noun}s</legend>
      {levels.map((level, at) => {
        const name = `${noun} level ${at + 1}`
        return (
          <div key={at} className="line">
            <Select
              label={name}
              value={level.key}
              options={Object.entries(FIELDS).filter(
                ([key]) => key === level.key || unused.some((each) => each === key),
              )}
              onChange={(key) => isIn(FIELDS, key) && set(levels.with(at, { ...level, key }))}
            />
            <Select
              label={`${name}: how many`}
              value={`${level.top}`}
              options={[['0', 'All'], ...TOPS.map((top) => [`${top}`, `Top ${top}`])]}
              onChange={(top) => set(levels.with(at, { ...level, top: +top }))}
            />
            <button
              aria-label={`${name}: move up`}
              disabled={!at}
              onClick={() => set(levels.toSpliced(at - 1, 2, level, levels[at - 1]))}
            >
              ↑
            </button>
            <button aria-label={`${name}: remove`} onClick={() => set(levels.toSpliced(at, 1))}>
              ×
            </button>
          </div>
        )
      })}
      <button
        disabled={levels.length === MOST_LEVELS[axis]}
        onClick={() => set([...levels, { key: next, top: 0 }])}
      >
        Add a {noun.toLowerCase()} level
      </button>
      {levels.some(({ top }) => top) && (
        <p className="note">
          Top by {MEASURES[view.measures[0]].toLowerCase()}, the first measure.
        </p>
      )}
    </fieldset>
  )
}

export function Controls({
  view,
  change,
  choices,
}: {
  view: View
  change: Change
  choices: Choices
}) {
  const { measures } = view
  return (
    <div className="controls">
      <Levels axis="rows" view={view} change={change} />
      <Levels axis="columns" view={view} change={change} />
      <fieldset>
        <legend>Measures</legend>
        <div className="line wraps">
          {namesIn(MEASURES).map((name) => (
            <label key={name}>
              <input
                type="checkbox"
                checked={measures.includes(name)}
                disabled={measures.length === 1 && measures[0] === name}
                onChange={() => change({ measures: toggled(measures, name) })}
              />
              {MEASURES[name]}
            </label>
          ))}
        </div>
        <Select
          label="Show"
          value={view.show}
          options={Object.entries(SHOWS)}
          onChange={(show) => isIn(SHOWS, show) && change({ show })}
        />
        {view.show !== 'values' && measures.some((name) => !ADDITIVE.includes(name)) && (
          <p className="note">Only flights and miles add up. The others stay values.</p>
        )}
      </fieldset>
      <fieldset>
        <legend>Filters</legend>
        <Select
          label="Filter by origin state"
          value={view.state}
          options={[
            ['', 'From any state'],
            ...choices.states.map((state) => [state, `From ${state}`]),
          ]}
          onChange={(state) => change({ state })}
        />
        <Select
          label="Filter by month"
          value={view.month}
          options={[['', 'In any month'], ...choices.months.map((month) => [month, `In ${month}`])]}
          onChange={(month) => change({ month })}
        />
        <Select
          label="Filter by delay"
          value={view.delay}
          options={[
            ['', 'With any delay'],
            ...DELAYS.map((delay) => [delay, `At least ${delay} minutes late`]),
          ]}
          onChange={(delay) => change({ delay })}
        />
      </fieldset>
    </div>
  )
}
