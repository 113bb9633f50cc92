name: h3mkit
description: Lint Heroes of Might and Magic III maps, and show what a pull request changes in them
branding:
  icon: map
  color: green

inputs:
  paths:
    description: Maps, campaigns, folders or archives, one on a line
    default: .
  fail-on:
    description: Fail for findings from this severity up (error, warning or note). Without it, .h3mlint.toml decides
    default: ""
  min-severity:
    description: Report findings from this severity up (error, warning or note). Without it, .h3mlint.toml decides
    default: ""
  report-name:
    description: The name of the artifact with the HTML reports. It must differ between the jobs of a run
    default: map-report

# Inputs reach the scripts only through the environment, so that no shell reads them as code.
runs:
  using: composite
  steps:
    - name: Name the build
      id: build
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/install.sh" key
    - name: Restore the build
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/h3mkit-bin
        key: ${{ steps.build.outputs.key }}
    - name: Install h3mkit
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/install.sh" commands
    # Here and not at the end of the job, where a failed check would prevent it.
    - name: Save the build
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/h3mkit-bin
        key: ${{ steps.build.outputs.key }}
    - name: Check the maps
      id: check
      shell: bash
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_MIN_SEVERITY: ${{ inputs.min-severity }}
        BASE_COMMIT: ${{ github.event.pull_request.base.sha }}
        HEAD_COMMIT: ${{ github.event.pull_request.head.sha }}
      run: python3 "$GITHUB_ACTION_PATH/action/check_maps.py"
    - name: Keep the reports
      if: ${{ !cancelled() && steps.check.outputs.reports != '' }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.report-name }}
        path: ${{ steps.check.outputs.reports }}
        if-no-files-found: ignore
