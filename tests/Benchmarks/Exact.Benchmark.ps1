# The exact solver on BAliBASE Reference 1, with its default limits.
. "$PSScriptRoot/Common.ps1"
[string] $folder = Get-DataPath 'exact'
$schemes = @(
    New-ScoringScheme PAM250 -GapOpen 0 -GapExtend 8
    New-ScoringScheme BLOSUM62 -GapModel QuasiNatural
)
foreach ($scheme in $schemes) {
    $rows = foreach ($set in Import-Csv "$folder/expected.tsv" -Delimiter "`t") {
        $result = Invoke-ExactSPAlignment -Path "$folder/in/$($set.set).fasta" -Scoring $scheme -WarningAction Ignore
        [bool] $isKnown = $scheme.Matrix -eq 'PAM250' -and $set.optimum
        if ($isKnown) {
            Assert-Same $result.Score $set.optimum $set.set
            if ($result.Bound -lt [double] $set.optimum) { throw "$($set.set): the bound is on the wrong side of the optimum." }
        }
        [pscustomobject] @{
            Set     = $set.set
            Count   = $result.Count
            Score   = $result.Score
            Gap     = $result.Bound - $result.Score
            Nodes   = $result.Statistics.NodesExpanded
            MB      = [int] ($result.Statistics.PeakMemory / 1MB)
            Seconds = [Math]::Round($result.Statistics.Seconds, 2)
            PAStar  = if ($isKnown) { $set.pastar_cpu_s }
            Sweep   = if ($isKnown) { $set.sweep_cpu_s }
        }
    }
    Show-Table "Exact alignment under $scheme" $rows
    $proven = @($rows | Where-Object Gap -EQ 0)
    "Proven: $($proven.Count) of $($rows.Count), in $(Format-Figure ($proven | Measure-Object Seconds -Sum).Sum) s."
}
