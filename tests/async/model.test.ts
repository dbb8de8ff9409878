import { join } from 'node:path'
import { node } from '../support/process.js'

test('10,000 random pipelines keep the rules in any order of events', () => {
  const endings = JSON.parse(node([join(__dirname, 'model.mjs'), '10000']))
  for (const ending of ['succeeded', 'failed', 'aborted', 'hung'])
    expect(endings[ending]).toBeGreaterThan(300)
})
