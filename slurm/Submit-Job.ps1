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
The number of tasks. More than the cluster allows in one array go into several.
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
. "$PSScriptRoot/Settings.ps1"
[hashtable] $resolved = Resolve-Setting $Job $Setting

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
foreach ($name in $resolved.Keys.Where({ $_ -notin $taken + [Management.Automation.Cmdlet]::CommonParameters })) {
    throw "A job in parts cannot take the setting $name`: $($reasons[$name] ?? "it takes only $($taken -join ', ')")."
}
if ("$($resolved.Strategy)" -like 'S*') { throw 'A job in parts cannot take the Segment strategy: merging would align the stretches that it leaves apart.' }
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

# An array's indexes must stay below the cluster's MaxArraySize, so each array counts from an offset.
[string[]] $config = if (Get-Command scontrol -ErrorAction Ignore) { scontrol show config }
[int] $perArray = "$config" -match 'MaxArraySize\s*=\s*(\d+)' ? [int] $Matches[1] - 1 : 1000
if ($perArray -lt 1) { throw 'This cluster allows no job arrays: its MaxArraySize is below 2.' }

# Rising numbers as Slurm writes them, such as 1-3,7.
function Join-Range([int[]] $Numbers) {
    @(for ($first = $last = 0; $first -lt $Numbers.Count; $first = ++$last) {
            while ($Numbers[$last + 1] -eq $Numbers[$last] + 1) { $last++ }
            $first -eq $last ? $Numbers[$first] : "$($Numbers[$first])-$($Numbers[$last])"
        }) -join ','
}

function Submit-Step([string] $Name, [string[]] $Options, [object[]] $After, [int] $Offset, [int[]] $Tasks) {
    if ($After) { $Options += "--dependency=afterok:$($After.JobId -join ':')", '--kill-on-invalid-dep=yes' }
    [string] $answer = sbatch --parsable "--job-name=msa-$Name" "--chdir=$Folder" @Options @SbatchArgument --wrap "$quoted $Name$(if ($Offset) { " $Offset" })"
    if ($LASTEXITCODE -ne 0) { throw "sbatch refused the step $Name." }
    [pscustomobject] @{ Step = $Name; JobId = $answer.Split(';')[0]; Tasks = $Tasks }
}

[object[]] $split = $parts = @()
if ($Job -eq 'Alignment' -and -not (Test-Path -LiteralPath "$Folder/split.done")) { ($split = Submit-Step Split '--output=logs/split.log') }
foreach ($array in $missing | Group-Object { $_ - 1 - ($_ - 1) % $perArray }) {
    [int] $offset = $array.Name
    [string[]] $options = "--output=logs/$(if ($offset) { "$offset+" })%a.log", "--array=$(Join-Range $array.Group.ForEach({ $_ - $offset }))"
    $parts += Submit-Step Part $options $split $offset $array.Group
    $parts[-1]
}
if (-not (Test-Path -LiteralPath "$Folder/result.$ending")) { Submit-Step Join '--output=logs/join.log' ($parts ? $parts : $split) }
