. "$PSScriptRoot/../../.build/Common.ps1"
Import-Module $Manifest
$ProgressPreference = 'SilentlyContinue'
[string] $Scratch = (New-Item -ItemType Directory -Force "$Artifacts/benchmarks").FullName

# Ends the benchmark, saying why, where the data is absent.
function Get-DataPath([string] $Child) {
    if ($env:MSATOOLS_DATA -and (Test-Path "$env:MSATOOLS_DATA/$Child")) { return Convert-Path "$env:MSATOOLS_DATA/$Child" }
    Write-Host "Skipped: -DataPath names no folder with $Child."
    exit 0
}

# The least time of several runs, and the last result.
function Measure-Best([scriptblock] $Timed, [int] $Repeats = 3) {
    [double] $best = [double]::MaxValue
    for ($run = 0; $run -lt $Repeats; $run++) {
        [long] $start = [Diagnostics.Stopwatch]::GetTimestamp()
        $result = & $Timed
        $best = [Math]::Min($best, ([Diagnostics.Stopwatch]::GetTimestamp() - $start) / [Diagnostics.Stopwatch]::Frequency)
    }
    [pscustomobject] @{ Seconds = $best; Result = $result }
}

# Five runs of ours, each beside one of the peer, which gives its own Seconds. The figures are medians.
function Measure-Paired([string] $Job, [scriptblock] $Ours, [scriptblock] $Theirs, [scriptblock] $Check = {}) {
    $null = & $Ours
    $runs = foreach ($run in 1..5) {
        $peerRun = & $Theirs
        $ownRun = Measure-Best $Ours 1
        [pscustomobject] @{ Seconds = $ownRun.Seconds; Peer = $peerRun.Seconds; Ratio = $peerRun.Seconds / $ownRun.Seconds }
    }
    & $Check $ownRun.Result $peerRun
    function Get-Median([string] $Name) { Format-Figure ($runs.$Name | Sort-Object)[2] }
    [pscustomobject] @{ Job = $Job; Seconds = Get-Median Seconds; Peer = Get-Median Peer; TimesItsSpeed = Get-Median Ratio }
}

# Runs peers/pairs.c, building it first. Ends the benchmark where that cannot be done.
function Invoke-PairPeer([string] $Kernel, [string] $File, [string[]] $Repeats = @()) {
    if (-not $script:peerIsBuilt) {
        if (Get-Command cc -ErrorAction Ignore) { cc -O2 -I/usr/include/wfa2lib -o "$Scratch/pairs" "$PSScriptRoot/peers/pairs.c" -lparasail -ledlib -lwfa2 -lm | Out-Host }
        if (-not (Test-Path "$Scratch/pairs")) {
            Write-Host 'Skipped: the peers need cc, libparasail-dev, libedlib-dev and libwfa2-dev.'
            exit 0
        }
        $script:peerIsBuilt = $true
    }
    [string[]] $fields = -split (Invoke-Checked "$Scratch/pairs" (@($Kernel, $File) + $Repeats))
    [pscustomobject] @{ Kernel = $Kernel; Sum = [long] $fields[0]; Seconds = [double] $fields[1] }
}

function Assert-Same([double] $Ours, [double] $Theirs, [string] $What) {
    if ($Ours -ne $Theirs) { throw "${What}: MsaTools gives $Ours, the peer $Theirs." }
}

function Format-Figure([double] $Value) { $Value.ToString($(if ($Value -ge 100) { '0' } else { 'G3' }), [cultureinfo]::InvariantCulture) }

function Show-Table([string] $Title, [object[]] $Rows) { "`n$Title"; ($Rows | Format-Table * -AutoSize | Out-String -Width 200).TrimEnd() }

function Import-Helper { Add-Type -Path "$PSScriptRoot/peers/Workloads.cs" -CompilerOptions '-optimize' }

# Time and peak memory of a command, on one thread in a new shell. It finds the sequences in the file $in.
function Measure-Job([string] $Name, [string[]] $Sequences, [string] $Command) {
    if ($Sequences) { $Sequences | Export-Sequence "$Scratch/scale.fasta" }
    [string] $script = "Import-Module '$Manifest'; `$ProgressPreference = `$WarningPreference = 'SilentlyContinue'; `$in = '$Scratch/scale.fasta';" +
    "`$PSDefaultParameterValues['*:ThrottleLimit'] = 1; [int] (Measure-Command { $Command }).TotalMilliseconds; [int] ((Get-Process -Id `$PID).PeakWorkingSet64 / 1MB)"
    [int[]] $figures = Invoke-Pwsh -Command $script
    [pscustomobject] @{ Job = $Name; Seconds = Format-Figure ($figures[0] / 1000); PeakMB = $figures[1] }
}
