# Near-duplicates, joins, log templates and drift on one thread, beside loops over Quickenshtein and beside Get-Content.
. "$PSScriptRoot/Common.ps1"
[string] $project = "$Root/tests/MsaTools.Core.Tests"
Invoke-Checked dotnet 'restore', $project, '--verbosity', 'quiet'
$restored = (dotnet msbuild $project '-getProperty:NuGetPackageRoot,QuickenshteinVersion' | ConvertFrom-Json).Properties
[string] $peer = (Get-Item "$($restored.NuGetPackageRoot)/quickenshtein/$($restored.QuickenshteinVersion)/lib/netcoreapp*/*.dll")[0]
Add-Type -Path $peer
Add-Type -Path "$PSScriptRoot/peers/TextLoops.cs" -ReferencedAssemblies $peer, 'System.Linq', 'System.Collections' -CompilerOptions '-optimize', '-nowarn:1701'

function New-Row([string] $Job, [double] $Seconds, [double] $PeerSeconds) {
    [pscustomobject] @{ Job = $Job; Seconds = Format-Figure $Seconds; Peer = Format-Figure $PeerSeconds; TimesItsSpeed = Format-Figure ($PeerSeconds / $Seconds) }
}

# The loops would take many minutes, so each runs on a hundredth of its pairs.
[string[]] $hosts = [TextLoops]::Hosts(50000)
$loop = Measure-Best { [TextLoops]::PairsWithinOne($hosts[0..4999]) } 2
$pairs = Measure-Best { $hosts | Get-PairwiseDistance -MaxDistance 1 -ThrottleLimit 1 }
Assert-Same @($hosts[0..4999] | Get-PairwiseDistance -MaxDistance 1).Count $loop.Result 'Pairs within one edit'

[string[]] $people = [TextLoops]::People(100000)
[string[]] $mistyped = [TextLoops]::Mistyped($people)
$join = Measure-Best { [TextLoops]::BestDistances($mistyped[0..99], $people) } 2
Show-Table 'Beside a C# loop over Quickenshtein with a length check.' @(
    New-Row "$($pairs.Result.Count) pairs within one edit among 50,000 host names" $pairs.Seconds (100 * $loop.Seconds)
    foreach ($options in @{}, @{ Method = 'EditDistance' }, @{ MaxDistance = 2 }) {
        $ours = Measure-Best { $mistyped | Find-SimilarText -Candidate $people -ThrottleLimit 1 @options }
        [int] $right = (0..9999).Where({ $ours.Result[$_].Match -eq $people[10 * $_] }).Count
        New-Row "10,000 names joined to 100,000, $right right $($options.Keys.ForEach({ "-$_ $($options[$_])" }))" $ours.Seconds (100 * $join.Seconds)
    }
)

[string] $text = "$Scratch/text.txt"
Show-Table 'In a new shell.' @(
    foreach ($count in 250000, 1000000) {
        [IO.File]::WriteAllLines($text, [TextLoops]::Hosts($count))
        Measure-Job "pairs within one edit, $count host names" @() "[IO.File]::ReadAllLines('$text') | Get-PairwiseDistance -MaxDistance 1 | Measure-Object"
    }
    [string[]] $lines = Get-Content "$(Get-DataPath 'logs')/raw/*"
    [IO.File]::WriteAllLines($text, [string[]] (0..999999).ForEach({ $lines[$_ % $lines.Length] }))
    Measure-Job 'Get-Content alone, a million lines' @() "Get-Content '$text' | Out-Null"
    Measure-Job 'Get-TextTemplate -Path' @() "Get-TextTemplate -Path '$text' | Out-Null"
    Measure-Job 'the same on all cores' @() "Get-TextTemplate -Path '$text' -ThrottleLimit $([Environment]::ProcessorCount) | Out-Null"

    Get-TextTemplate -Path "$(Get-DataPath 'logs')/raw/*" | Where-Object Count -GT 1 | Export-Clixml "$Scratch/kinds.xml"
    Measure-Job 'one thread, against stored kinds without the rare ones' @() "Get-TextTemplate -Path '$text' -Baseline '$Scratch/kinds.xml' | Out-Null"

    # Switches of 500 lines, of which a third are each host's own.
    Reset-Folder "$Scratch/fleet"
    [string] $ports = (1..83).ForEach({ "interface Gi0/$_`n description link $_ of {0}`n ip address 10.$_.{1} 255.255.255.0`n speed 1000`n no shutdown`n!" }) -join "`n"
    foreach ($count in 500, 2000) {
        1..$count | ForEach-Object { [IO.File]::WriteAllText("$Scratch/fleet/sw$_.cfg", ("hostname {0}`n$ports" -f "sw$_", "$($_ -shr 8).$($_ % 256)")) }
        Measure-Job "drift among $count files" @() "Get-TextDrift '$Scratch/fleet/*' | Out-Null"
    }
    foreach ($count in 250, 500) {
        [string] $rows = "foreach (`$h in 1..$count) { foreach (`$k in 1..300) { [pscustomobject] @{ PSComputerName = 'h' + `$h; Name = 's' + `$k; On = (31 * `$h + `$k) % 4001 -gt 0 } } }"
        Measure-Job "drift among $count hosts of 300 objects" @() "& { $rows } | Get-TextDrift -Key Name | Out-Null"
    }
)
Remove-Item $text, "$Scratch/fleet" -Recurse
