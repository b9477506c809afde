#Requires -Version 7.4
# One step of a job from Submit-Job.ps1, in the job's folder. Each file appears only once it is whole.
param([Parameter(Mandatory)] [ValidateSet('Split', 'Part', 'Join')] [string] $Step)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path (Split-Path $PSScriptRoot) 'MsaTools.psd1')
[hashtable] $plan = Import-Clixml plan.xml
[hashtable] $setting = $plan.Setting
[int] $count = $plan.PartitionCount
[int] $task = $env:SLURM_ARRAY_TASK_ID
$PSDefaultParameterValues['*:ThrottleLimit'] = [int] ($env:SLURM_CPUS_PER_TASK ?? 1)

function Select-Setting([string[]] $Names) {
    [hashtable] $chosen = @{}
    $setting.Keys.Where({ $_ -in $Names }).ForEach({ $chosen[$_] = $setting[$_] })
    $chosen
}

# All sequences are turned against the same first one, so that happens before they are parted.
[hashtable] $forSplit = Select-Setting Circular, AdjustDirection, Format
[hashtable] $forPart = Select-Setting $setting.Keys.Where({ -not $forSplit.ContainsKey($_) })
[hashtable] $forJoin = Select-Setting Scoring, Alphabet, Band, Pattern

switch ("$($plan.Job) $Step") {
    'Alignment Split' {
        Split-Sequence -LiteralPath $plan.Path -PartitionCount $count @forSplit | Export-Sequence -Path { "$($_.Partition).fasta" }
        Set-Content split.done $count
    }
    'Alignment Part' { Invoke-ProgressiveAlignment -Path "$task.fasta" @forPart | Export-Alignment "$task.afa" }
    'Alignment Join' { Merge-Alignment -Path (1..$count).ForEach({ "$_.afa" }) @forJoin | Export-Alignment result.afa }
    'Distances Part' {
        Set-Content "$task.tmp" @()
        Get-PairwiseDistance -LiteralPath $plan.Path -Partition $task -PartitionCount $count @setting |
            Select-Object First, Second, Distance, Score | Export-Csv "$task.tmp"
        Move-Item "$task.tmp" "$task.csv" -Force
    }
    'Distances Join' {
        Set-Content result.tmp '"First","Second","Distance","Score"'
        1..$count | ForEach-Object { Get-Content "$_.csv" | Select-Object -Skip 1 } | Add-Content result.tmp
        Move-Item result.tmp result.csv -Force
    }
}
