import { useState } from 'react'
import { codeOf } from './code'
import { airportsUrl, flightsUrl } from './data'
import type { Span } from './queries'
import type { View } from './view'

export function CodePanel({ view, span }: { view: View; span: Span }) {
  const code = codeOf(view, span)
  const [last, setLast] = useState({ code: '', outcome: '' })
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code)
      setLast({ code, outcome: 'Copied.' })
    } catch {
      setLast({ code, outcome: 'Select the code to copy it.' })
    }
  }
  return (
    <section>
      <div className="heading">
        <h2>The code for this view</h2>
        <span aria-live="polite" className="note">
          {last.code === code && last.outcome}
        </span>
        <button onClick={copy}>Copy</button>
      </div>
      <pre tabIndex={0}>{code}</pre>
      <p className="note">
        It runs in Node, beside{' '}
        <a href={flightsUrl} download="flights-20k.json">
          flights-20k.json
        </a>{' '}
        and{' '}
        <a href={airportsUrl} download="airports.csv">
          airports.csv
        </a>
        .
      </p>
    </section>
  )
}
