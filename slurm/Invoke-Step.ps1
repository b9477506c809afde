#Requires -Version 7.4
# One step of a job from Submit-Job.ps1, in the job's folder. Each file appears only once it is whole.
param([Parameter(Mandatory)] [ValidateSet('Split', 'Part', 'Join')] [string] $Step, [int] $Offset = 0)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/Settings.ps1"
[hashtable] $plan = Import-Clixml plan.xml
[hashtable] $setting = Resolve-Setting $plan.Job $plan.Setting
[int] $count = $plan.PartitionCount
[int] $task = $Offset + $env:SLURM_ARRAY_TASK_ID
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

# Version 0.3 parted them as they were, and its folders are not told from those of 0.4. Turning twice does no harm.
if ($setting.AdjustDirection -and $Step -ne 'Split' -and (Get-Content split.done) -notcontains 'turned') {
    $forPart.AdjustDirection = $forJoin.AdjustDirection = $true
}

switch ("$($plan.Job) $Step") {
    'Alignment Split' {
        Split-Sequence -LiteralPath $plan.Path -PartitionCount $count @forSplit | Export-Sequence -Path { "$($_.Partition).fasta" }
        Set-Content split.done $count, 'turned'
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
