# All pairs of one protein family beside parasail and edlib.
. "$PSScriptRoot/Common.ps1"
[string] $family = Get-DataPath 'balifam1000/in/PF00218.fasta'

function Get-UpperSum([MsaTools.DistanceMatrix] $Matrix) {
    [double] $sum = 0
    for ($row = 0; $row -lt $Matrix.Count; $row++) { $sum += [Linq.Enumerable]::Sum($Matrix.Scores[$row]) - $Matrix.Scores[$row][$row] }
    $sum / 2
}

# The first call and the best later call in a new shell.
function Measure-NewShell([string] $Command, [string] $Avx512) {
    $env:DOTNET_EnableAVX512F = $env:DOTNET_EnableAVX512 = $Avx512
    [double[]] $seconds = Invoke-Pwsh -Command "Import-Module '$Manifest'; `$ProgressPreference = 'SilentlyContinue'; 1..3 | % { (Measure-Command { $Command -ThrottleLimit 1 }).TotalSeconds.ToString([cultureinfo]::InvariantCulture) }"
    $env:DOTNET_EnableAVX512F = $env:DOTNET_EnableAVX512 = $null
    $seconds[0], [Math]::Min($seconds[1], $seconds[2])
}

Import-Helper
[double] $peak = [Runtime.Intrinsics.Vector512]::IsHardwareAccelerated ? (1..5 | ForEach-Object { [Workloads]::PeakBitRate() } | Measure-Object -Maximum).Maximum : 0
# Bits a cell: nine operations on a byte for affine gaps, and twenty on a bit for unit cost.
$jobs = @(
    @{ Name = 'BLOSUM62 10/1'; Bits = 72; Kernels = 'parasail_nw_scan_profile_16', 'parasail_nw_striped_profile_16'
        Command = "Get-PairwiseDistance -Path '$family' -AsMatrix -Scoring (New-ScoringScheme BLOSUM62 -GapOpen 10 -GapExtend 1)" }
    @{ Name = 'unit cost'; Bits = 20; Kernels = 'edlib'; Command = "Get-PairwiseDistance -Path '$family' -AsMatrix" }
)
[double[]] $lengths = Import-Sequence $family | ForEach-Object Length
[double] $cells = ([Math]::Pow([Linq.Enumerable]::Sum($lengths), 2) - ($lengths | ForEach-Object { $_ * $_ } | Measure-Object -Sum).Sum) / 2
Show-Table "All pairs, in seconds and as times the peer's speed. 512-bit vectors: $([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated)" $(foreach ($job in $jobs) {
        $peer = $job.Kernels | ForEach-Object { Invoke-PairPeer $_ $family } | Sort-Object Seconds | Select-Object -First 1
        $one = Measure-Best ([scriptblock]::Create("$($job.Command) -ThrottleLimit 1")) 5
        $all = Measure-Best ([scriptblock]::Create($job.Command)) 5
        foreach ($result in $one.Result, $all.Result) {
            Assert-Same (Get-UpperSum $result) $peer.Sum $job.Name
        }
        [pscustomobject] @{
            Job        = $job.Name
            Peer       = $peer.Kernel
            Sum        = $peer.Sum
            PeerTime   = Format-Figure $peer.Seconds
            OneThread  = Format-Figure $one.Seconds
            Ratio      = Format-Figure ($peer.Seconds / $one.Seconds)
            No512      = Format-Figure ($peer.Seconds / (Measure-NewShell $job.Command '0')[1])
            FirstCall  = Format-Figure ($peer.Seconds / (Measure-NewShell $job.Command '1')[0])
            ThreadGain = Format-Figure ($one.Seconds / $all.Seconds)
            GigaCells  = Format-Figure ($cells / $one.Seconds / 1e9)
            PeakShare  = if ($peak) { Format-Figure ($job.Bits * $cells / $one.Seconds / $peak) }
        }
    })
