- id: kt-explain
  name: kt-explain
  description: Explains Kotlin type errors, with no JVM and no build
  entry: kt-explain
  language: node
  files: '\.kts?$'
  require_serial: true
