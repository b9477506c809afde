# Scores the everyday aligner against references, on one thread, beside a peer in the same run.
. "$PSScriptRoot/Common.ps1"

$peers = @{
    kalign              = { param([string] $In, [string] $Out) $null = '' | kalign -n 1 -i $In -o $Out 2>&1 }
    famsa               = { param([string] $In, [string] $Out) $null = famsa -t 1 $In $Out 2>&1 }
    'famsa -medoidtree' = { param([string] $In, [string] $Out) $null = famsa -t 1 -medoidtree $In $Out 2>&1 }
    mafft               = { param([string] $In, [string] $Out) mafft --anysymbol --quiet $In > $Out }
    muscle              = { param([string] $In, [string] $Out) $null = muscle -align $In -output $Out -threads 1 2>&1 }
    'dialign2-2'        = { param([string] $In, [string] $Out) $null = dialign2-2 -fa -fn $Out $In; Move-Item "$Out.fa" $Out -Force }
}
function Format-Mean([object[]] $Results) { $Results ? (('Q', 'TC').ForEach({ ($Results | Measure-Object $_ -Average).Average.ToString('.000', [cultureinfo]::InvariantCulture) }) -join ' / ') : '' }

function Show-Accuracy([hashtable[]] $Jobs) {
    Show-Table 'Mean Q / TC. Where the peer runs on every tenth set only, its figures and the ratio are for those.' $(foreach ($job in $Jobs) {
            [string] $folder = Get-DataPath $job.Folder
            [int] $index = 0
            [string[]] $paths = Convert-Path "$folder/in/$($job.Sets ?? '*')"
            [Array]::Sort($paths, [StringComparer]::Ordinal)
            $runs = foreach ($file in Get-Item -LiteralPath $paths) {
                [string] $reference = "$folder/ref/$($file.BaseName).afa"
                $ours = Measure-Best { Invoke-ProgressiveAlignment -Path $file -Strategy $job.Strategy -Codon:([bool] $job.Codon) -ThrottleLimit 1 -WarningAction Ignore } 1
                $theirs = if ($index++ % ($job.Every ?? 1) -eq 0 -and $job.Peer -and (Get-Command $job.Peer.Split()[0] -ErrorAction Ignore)) { Measure-Best { & $peers[$job.Peer] $file "$Scratch/peer.fasta" } 1 }
                [pscustomobject] @{
                    Seconds     = $ours.Seconds
                    Ours        = $ours.Result | Compare-Alignment -Reference $reference
                    PeerSeconds = $theirs.Seconds
                    Theirs      = if ($theirs) { Compare-Alignment -Path "$Scratch/peer.fasta" -Reference $reference }
                }
            }
            $timed = $runs | Where-Object Theirs
            [pscustomobject] @{
                Benchmark = $job.Folder
                Strategy  = $job.Strategy
                Accuracy  = Format-Mean $runs.Ours
                LeastQ    = ($runs.Ours | Measure-Object Q -Minimum).Minimum.ToString('.000', [cultureinfo]::InvariantCulture)
                Seconds   = Format-Figure ($runs | Measure-Object Seconds -Sum).Sum
                Peer      = $timed ? $job.Peer : "no $($job.Peer ?? 'peer')"
                Theirs    = Format-Mean $timed.Theirs
                OursThere = if ($job.Every) { Format-Mean $timed.Ours }
                TimeRatio = if ($timed) { Format-Figure (($timed | Measure-Object Seconds -Sum).Sum / ($timed | Measure-Object PeerSeconds -Sum).Sum) }
            }
        })
}
