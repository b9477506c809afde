# What every test file starts with: the built module, a scratch location, and a few helpers.
. "$PSScriptRoot/../../.build/Common.ps1"
Import-Module $Manifest
$ProgressPreference = 'SilentlyContinue'
[string] $Globins = "$Root/docs/samples/globins45.fasta"
Set-Location $TestDrive

# The id of the first error that a script raises, without the cmdlet's name.
function Get-ErrorId([scriptblock] $Script) {
    try { $null = & $Script } catch { ($_.FullyQualifiedErrorId -split ',')[0] }
}

function Get-WarningText([scriptblock] $Script) { "$(& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] })" }

function Get-RandomText([int] $Length, [int] $Seed, [string] $Letters = 'ACGT') {
    $random = [Random]::new($Seed)
    -join (1..$Length).ForEach({ $Letters[$random.Next($Letters.Length)] })
}
