# Neighbour joining of 10,000 rows from a matrix file, beside quicktree.
. "$PSScriptRoot/Common.ps1"
if (-not (Get-Command quicktree -ErrorAction Ignore)) { 'Skipped: no quicktree.'; return }
Import-Helper

[Workloads]::Outbreak(10000, 3000, 30, 0) | ConvertTo-Alignment | Get-PairwiseDistance -Method Differences -AsMatrix | Export-DistanceMatrix "$Scratch/matrix.phy" -Format Phylip
$ours = Measure-Best { Import-DistanceMatrix "$Scratch/matrix.phy" | New-GuideTree -Method NeighborJoining -ThrottleLimit 1 } 1
$theirs = Measure-Best { quicktree -in m "$Scratch/matrix.phy" > "$Scratch/quicktree.nwk" } 1

# Rooted alike, equal trees have equal clades. Branches shorter than a change are ties, which each program breaks in its own way.
function Get-Clade([object] $Tree) { [Workloads]::Clades(($Tree | New-GuideTree -Outgroup Seq1).Newick, 1) }
[string[]] $own = Get-Clade $ours.Result
[string[]] $other = Get-Clade (Import-GuideTree "$Scratch/quicktree.nwk")
Show-Table 'Neighbour joining on one thread, with reading the matrix' ([pscustomobject] @{
        Seconds   = Format-Figure $ours.Seconds
        Quicktree = Format-Figure $theirs.Seconds
        Ratio     = Format-Figure ($theirs.Seconds / $ours.Seconds)
        Clades    = $own.Count
        Theirs    = $other.Count
        Shared    = @([Linq.Enumerable]::Intersect($own, $other)).Count
    })
