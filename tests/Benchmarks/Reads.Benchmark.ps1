# The consensus of noisy reads beside abPOA's, as edits from the template, on one thread.
. "$PSScriptRoot/Common.ps1"

[string] $folder = Get-DataPath reads
[bool] $hasPeer = [bool] (Get-Command abpoa -ErrorAction Ignore)
function Measure-Edit([string] $Found, [string] $Template) { ($Found, $Template | Get-PairwiseDistance).Distance }

$runs = foreach ($file in Get-ChildItem "$folder/in") {
    [string] $template = (Import-Sequence "$folder/ref/$($file.Name)").Residues
    $ours = Measure-Best { Invoke-ProgressiveAlignment -Path $file -ThrottleLimit 1 | Get-Consensus } 1
    $theirs = if ($hasPeer) { Measure-Best { (abpoa $file 2>$null)[1] } 1 }
    [pscustomobject] @{
        Edits       = Measure-Edit $ours.Result.Residues $template
        Seconds     = $ours.Seconds
        PeerEdits   = $theirs ? (Measure-Edit $theirs.Result $template) : 0
        PeerSeconds = $theirs ? $theirs.Seconds : 0
    }
}
$sums = $runs | Measure-Object Edits, Seconds, PeerEdits, PeerSeconds -Sum
Show-Table "Sums over $($runs.Count) sets.$($hasPeer ? '' : ' abPOA is absent.')" ($sums | Select-Object Property, Sum)
