# Runs the Pester suite in this shell, and returns its result.
. "$PSScriptRoot/Common.ps1"

Import-Module (Get-PesterPath)
$ErrorActionPreference = 'Continue'
Invoke-Pester -Path "$Root/tests/Module" -PassThru
