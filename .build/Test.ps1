# Runs xunit on the engine and Pester on the built module, and closes with their joint count.
. "$PSScriptRoot/Common.ps1"

[string] $project = "$Root/tests/MsaTools.Core.Tests"
[string] $report = "$Artifacts/test-results/engine.trx"
Remove-Item -LiteralPath $report -ErrorAction Ignore
dotnet test $project --configuration Release --nologo --logger "trx;LogFileName=$report"
[bool] $engineRan = $LASTEXITCODE -eq 0
$engine = if (Test-Path -LiteralPath $report) { ([xml] (Get-Content -LiteralPath $report -Raw)).TestRun.ResultSummary.Counters }

$module = & "$PSScriptRoot/Pester.ps1"
if (-not $env:MSATOOLS_DATA) { 'The corpus tests were skipped: -DataPath names no data folder.' }

[int] $passed = [int] $engine.passed + $module.PassedCount
[int] $failed = [int] $engine.failed + $module.FailedCount + $module.FailedContainersCount
[bool] $bothRan = $engineRan -and [int] $engine.passed -gt 0 -and $module.PassedCount -gt 0 -and $module.Result -eq 'Passed'
if (-not $bothRan -and $failed -eq 0) {
    'A test suite did not run, or found no test.'
    $failed = 1
}
"$passed passed, $failed failed"
exit [int] ($failed -gt 0)
