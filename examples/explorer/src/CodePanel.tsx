import { useEffect, useRef, useState } from 'react'
import { codeOf } from './code'
import { airportsUrl, flightsUrl } from './data'
import type { Span } from './queries'
import type { View } from './view'

const LINE_HEIGHT = 16

export function CodePanel({ view, span }: { view: View; span: Span }) {
  const code = codeOf(view, span)
  const [last, setLast] = useState({ code: '', outcome: '' })
  // Start at the pivot, below the lines that read the files.
  const listing = useRef<HTMLPreElement>(null)
  useEffect(() => {
    const line = code.split('\n').findIndex((text) => text.startsWith('const table'))
    listing.current?.scrollTo(0, line * LINE_HEIGHT)
  }, [])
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
      <pre ref={listing} tabIndex={0} style={{ lineHeight: `${LINE_HEIGHT}px` }}>
        {code}
      </pre>
      <p className="note">
        It is a whole program for Node, and reads{' '}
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
