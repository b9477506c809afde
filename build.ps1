#Requires -Version 7.4
<#
.SYNOPSIS
Builds, checks and measures MsaTools. It needs only the .NET SDK.
.PARAMETER Task
What to do. Each task builds first.
.PARAMETER DataPath
The folder of public benchmark data that docs/benchmarks.md describes. Without it, whatever needs it is skipped.
.PARAMETER Suite
The benchmarks to run, by the names of the scripts in tests/Benchmarks.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Manual', 'Interop', 'Platforms', 'Windows', 'Compatibility', 'Slurm', 'Fuzz', 'Package', 'Install', 'Benchmark')]
    [string] $Task = 'Build',
    [string] $DataPath = $env:MSATOOLS_DATA,
    [string[]] $Suite = '*'
)

$ErrorActionPreference = 'Stop'
$env:MSATOOLS_DATA = if ($DataPath -and (Test-Path -LiteralPath $DataPath)) { Convert-Path -LiteralPath $DataPath }
. "$PSScriptRoot/.build/Common.ps1"

& "$PSScriptRoot/.build/Build.ps1"
switch ($Task) {
    'Build' { }
    'Benchmark' {
        foreach ($script in $Suite -split ',' | ForEach-Object { Get-ChildItem "$PSScriptRoot/tests/Benchmarks/$_.Benchmark.ps1" }) {
            Invoke-Pwsh -File $script.FullName
        }
    }
    # A new shell for each, because a shell cannot unload the module that the next build replaces.
    default {
        try { Invoke-Pwsh -File "$PSScriptRoot/.build/$Task.ps1" }
        catch { exit 1 } # The task has said what failed, and its last line stays last.
    }
}
