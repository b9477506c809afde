#Requires -Version 7.4
<#
.SYNOPSIS
Submits an alignment, or all pair distances, as a Slurm job array.
.DESCRIPTION
Given again, it submits only the steps whose files are missing. It returns the Slurm id of each step.
.PARAMETER Job
What to compute.
.PARAMETER Path
The sequences.
.PARAMETER Folder
Where the parts, the logs and the result go. Every node must see it at the same path.
.PARAMETER PartitionCount
The number of tasks in the array.
.PARAMETER Setting
Parameters for Invoke-ProgressiveAlignment or Get-PairwiseDistance.
.PARAMETER SbatchArgument
Options for sbatch, such as a queue, cores and memory.
.PARAMETER PwshCommand
The command that starts PowerShell on a node.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [ValidateSet('Alignment', 'Distances')] [string] $Job,
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Folder,
    [Parameter(Mandatory)] [ValidateRange(2, 100000)] [int] $PartitionCount,
    [hashtable] $Setting = @{},
    [string[]] $SbatchArgument = @(),
    [string[]] $PwshCommand = 'pwsh'
)

$ErrorActionPreference = 'Stop'

# A setting is taken only where the parts give what the whole job would.
[string[]] $taken = $Job -eq 'Alignment' ?
@('AdjustDirection', 'Alphabet', 'Band', 'Circular', 'Format', 'MaxIterations', 'Pattern', 'RebuildTree', 'Scoring', 'Strategy', 'ThrottleLimit') :
@('Format', 'MaxDistance', 'Method', 'Reference', 'Scoring', 'ThrottleLimit')
[hashtable] $reasons = @{
    Codon       = 'the parts are merged base by base, which breaks reading frames'
    GeneticCode = 'the parts are merged base by base, which breaks reading frames'
    GuideTree   = 'the parts are not cut or joined along that tree'
    Unit        = 'the parts are FASTA files, which hold letters only'
    AsMatrix    = 'each task gives a list of pairs'
}
foreach ($name in $Setting.Keys.Where({ $_ -notin $taken })) {
    throw "A job in parts cannot take the setting $name`: $($reasons[$name] ?? "it takes only $($taken -join ', ')")."
}
if ("$($Setting.Strategy)" -like 'S*') { throw 'A job in parts cannot take the Segment strategy: merging would align the stretches that it leaves apart.' }
if (-not (Get-Command sbatch -ErrorAction Ignore)) { throw 'There is no sbatch here. Run this on a login node of the cluster.' }
$Path = Convert-Path -LiteralPath $Path
$Folder = (New-Item -ItemType Directory -Force (Join-Path $Folder 'logs')).Parent.FullName

# Parts of another input, or of another count, would join into a wrong result.
[string] $planFile = Join-Path $Folder 'plan.xml'
[string] $settings = $Setting.GetEnumerator() | Sort-Object Key | Select-Object Key, Value | ConvertTo-Json -Compress -Depth 4
[string] $identity = "$Job $PartitionCount $((Get-FileHash -LiteralPath $Path).Hash) $settings"
if ((Test-Path -LiteralPath $planFile) -and (Import-Clixml -LiteralPath $planFile).Identity -cne $identity) {
    throw "$Folder holds a job with another input, count or settings. Name an empty folder."
}
@{ Identity = $identity; Job = $Job; Path = $Path; PartitionCount = $PartitionCount; Setting = $Setting } | Export-Clixml -LiteralPath $planFile -Depth 4

[string[]] $command = $PwshCommand + '-NoProfile', '-NonInteractive', '-File', (Join-Path $PSScriptRoot 'Invoke-Step.ps1')
[string] $quoted = $command.ForEach({ "'" + $_.Replace("'", "'\''") + "'" }) -join ' '
[string] $ending = $Job -eq 'Alignment' ? 'afa' : 'csv'
[int[]] $missing = @((1..$PartitionCount).Where({ -not (Test-Path -LiteralPath "$Folder/$_.$ending") }))
[hashtable[]] $steps = @(
    if ($Job -eq 'Alignment' -and -not (Test-Path -LiteralPath "$Folder/split.done")) { @{ Name = 'Split'; Options = '--output=logs/split.log' } }
    if ($missing) { @{ Name = 'Part'; Options = '--output=logs/%a.log', "--array=$($missing -join ',')" } }
    if (-not (Test-Path -LiteralPath "$Folder/result.$ending")) { @{ Name = 'Join'; Options = '--output=logs/join.log' } }
)

[string[]] $after = @()
foreach ($step in $steps) {
    [string[]] $options = @('--parsable', "--job-name=msa-$($step.Name)", "--chdir=$Folder") + $step.Options + $after + $SbatchArgument
    [string] $answer = sbatch @options --wrap "$quoted $($step.Name)"
    if ($LASTEXITCODE -ne 0) { throw "sbatch refused the step $($step.Name)." }
    [string] $id = $answer.Split(';')[0]
    $after = "--dependency=afterok:$id", '--kill-on-invalid-dep=yes'
    [pscustomobject] @{ Step = $step.Name; JobId = $id; Tasks = $step.Name -eq 'Part' ? $missing : $null }
}
