# The exact solver on BAliBASE Reference 1, and its bound on larger sets.
. "$PSScriptRoot/Common.ps1"
[string] $folder = Get-DataPath 'exact'
$schemes = @(
    New-ScoringScheme PAM250 -GapOpen 0 -GapExtend 8
    New-ScoringScheme BLOSUM62 -GapModel QuasiNatural
    New-ScoringScheme BLOSUM62
)
Show-Table "The share of the gap to the pairwise bound that is left after 8 s on one thread, under $($schemes[0])" $(
    foreach ($name in 'BB11007', 'BB11019', 'BB11031', 'BB11033', 'BB12001', 'BB11005', 'BB20001', 'BB30017', 'BB20007') {
        [string] $path = "$(Get-DataPath 'balibase3')/in/$name.fasta"
        if (-not (Test-Path $path)) { continue }
        $result = Invoke-ExactSPAlignment -Path $path -Scoring $schemes[0] -TimeoutSeconds 8 -ThrottleLimit 1 -MemoryLimit 8GB -WarningAction Ignore
        [double] $pairs = (Get-PairwiseDistance -Path $path -Scoring $schemes[0] | Measure-Object Score -Sum).Sum
        [pscustomobject] @{ Set = $name; Count = $result.Count; Score = $result.Score; Bound = $result.Bound; Left = Format-Figure (($result.Bound - $result.Score) / ($pairs - $result.Score)) }
    })
foreach ($scheme in $schemes) {
    $rows = foreach ($set in Import-Csv "$folder/expected.tsv" -Delimiter "`t") {
        $result = Invoke-ExactSPAlignment -Path "$folder/in/$($set.set).fasta" -Scoring $scheme -MemoryLimit 8GB -WarningAction Ignore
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
