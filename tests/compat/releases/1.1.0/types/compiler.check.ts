import { expectTypeOf } from 'expect-type'
import { compiler, type PipeReport } from 'pipefold/compiler'

expectTypeOf<'vite' | 'rollup' | 'webpack' | 'esbuild'>().toExtend<keyof typeof compiler>()
compiler.vite({
  include: ['src/**', /\.ts$/],
  exclude: /legacy/,
  report: (pipe) => expectTypeOf(pipe).toEqualTypeOf<PipeReport>(),
})
// @ts-expect-error an unknown option
compiler.rollup({ verbose: true })
