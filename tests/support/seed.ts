import fc from 'fast-check'

fc.configureGlobal({ seed: 20260101, numRuns: 50 })

// Every expect captures a stack, and jest's limit of 100 frames makes that a large part of a run.
Error.stackTraceLimit = 12
