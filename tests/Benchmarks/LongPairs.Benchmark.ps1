# One pair of DNA with traceback, beside the fastest exact peer.
. "$PSScriptRoot/Common.ps1"
Import-Helper

$affine = New-ScoringScheme -Mismatch 4 -GapOpen 6 -GapExtend 2
foreach ($job in @{ Scheme = New-ScoringScheme; Lengths = 1e4, 1e5, 1e6 }, @{ Scheme = $affine; Lengths = 1e4, 1e5 }) {
    Show-Table "Times the peer's speed under $($job.Scheme), by length and divergence" $(foreach ($length in $job.Lengths) {
            $row = [ordered] @{ Length = [int] $length }
            foreach ($divergence in 0.001, 0.01, 0.05, 0.15) {
                [string] $first = [Workloads]::Random($length, 'ACGT', 1)
                [string[]] $pair = $first, [Workloads]::Mutate($first, $divergence, 2)
                $pair | Export-Sequence "$Scratch/pair.fasta"
                [int] $repeats = [Math]::Clamp(2e8 / ($length * $length * $divergence), 1.0, 40.0)

                # Parasail's table and WFA2's plain mode do not fit in memory for the larger jobs.
                [string[]] $kernels = $job.Scheme -ne $affine ? 'edlib' : @(
                    'wfa-low'
                    if ($length * $divergence -le 5000) { 'wfa' }
                    if ($length -le 1e4) { 'parasail_nw_trace_scan_sat', 'parasail_nw_trace_striped_sat' }
                )
                $peer = $kernels | ForEach-Object { Invoke-PairPeer $_ "$Scratch/pair.fasta" $repeats } | Sort-Object Seconds | Select-Object -First 1
                $scheme = $job.Scheme
                $ours = Measure-Best { Invoke-PairwiseAlignment $pair -Scoring $scheme -ThrottleLimit 1 } $repeats
                Assert-Same $ours.Result.Score $peer.Sum "$length at $divergence"
                $row["$(100 * $divergence)%"] = "$(Format-Figure ($peer.Seconds / $ours.Seconds)) ($(Format-Figure (1000 * $ours.Seconds)) ms, $($peer.Kernel -replace '_.*'))"
            }
            [pscustomobject] $row
        })
}
