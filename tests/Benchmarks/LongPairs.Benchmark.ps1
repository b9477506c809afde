# One pair of DNA with traceback, beside the fastest exact peer.
. "$PSScriptRoot/Common.ps1"
Import-Helper

$affine = New-ScoringScheme -Mismatch 4 -GapOpen 6 -GapExtend 2
# Most of a short call is the shell's own work, which the runtime optimises only after some thousand calls.
$call = Measure-Best { Invoke-PairwiseAlignment 'ACGT', 'ACCT' -Scoring $affine -ThrottleLimit 1 } 20000
"`nA call that aligns four letters takes $(Format-Figure (1000 * $call.Seconds)) ms."

foreach ($job in @{ Scheme = New-ScoringScheme; Lengths = 1e4, 1e5, 1e6 }, @{ Scheme = $affine; Lengths = 1e4, 1e5 }) {
    Show-Table "Times the peer's speed under $($job.Scheme), by length and divergence" $(foreach ($length in $job.Lengths) {
            $row = [ordered] @{ Length = [int] $length }
            foreach ($divergence in 0.001, 0.01, 0.05, 0.15) {
                [string] $first = [Workloads]::Random($length, 'ACGT', 1)
                [string[]] $pair = $first, [Workloads]::Mutate($first, $divergence, 2)
                $pair | Export-Sequence "$Scratch/pair.fasta"
                [int] $repeats = [Math]::Clamp(1e8 / ($length * $length * $divergence), 1.0, 200.0)

                # Parasail's table and WFA2's plain mode do not fit in memory for the larger jobs, and a full table is no rival on close pairs.
                [string[]] $kernels = $job.Scheme -ne $affine ? 'edlib' : @(
                    'wfa-low'
                    if ($length * $divergence -le 1500) { 'wfa' }
                    if ($length -le 1e4 -and $divergence -ge 0.05) { 'parasail_nw_trace_scan_sat', 'parasail_nw_trace_striped_sat' }
                )
                $peer = $kernels | ForEach-Object { Invoke-PairPeer $_ "$Scratch/pair.fasta" ($_ -like 'parasail*' ? 3 : $repeats) } | Sort-Object Seconds | Select-Object -First 1
                $ours = Measure-Best { Invoke-PairwiseAlignment $pair -Scoring $job.Scheme -ThrottleLimit 1 } $repeats
                Assert-Same $ours.Result.Score $peer.Sum "$length at $divergence"
                $row["$(100 * $divergence)%"] = "$(Format-Figure ($peer.Seconds / $ours.Seconds)) ($(Format-Figure (1000 * $ours.Seconds)) ms, $($peer.Kernel -replace '_.*'))"
            }
            [pscustomobject] $row
        })
}
