import { defineConfig } from 'vite'

export default defineConfig({
  // Relative addresses let the build be served under any path.
  base: './',
  server: { host: '127.0.0.1' },
  build: { chunkSizeWarningLimit: 700 },
})
