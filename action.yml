name: kt-explain
description: Explains Kotlin type errors in annotations, with no JVM and no build
branding:
  icon: help-circle
  color: purple

inputs:
  paths:
    description: Files and folders to check, one on each line
    default: .
  working-directory:
    description: The folder to run in
    default: .
  fail-on:
    description: "What fails the step: error, warning or never"
    default: error
  exclude:
    description: Patterns as in .gitignore, one on each line
  classpath:
    description: Jars, class folders or @FILE, one on each line
  config:
    description: The configuration file, if not the nearest kt-explain.json
  baseline:
    description: A file of findings to leave out
  log:
    description: A kotlinc, Gradle or Maven log whose errors are to be explained
  sarif:
    description: A file to write a SARIF report to

runs:
  using: composite
  steps:
    - name: Build kt-explain
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/prepare.js"
    - name: Run kt-explain
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUTS: ${{ toJSON(inputs) }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.js"
