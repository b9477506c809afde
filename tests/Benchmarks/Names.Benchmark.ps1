# Edit distances of short names on one thread, beside RapidFuzz.
. "$PSScriptRoot/Common.ps1"
if (-not ($python = Find-Python rapidfuzz, numpy)) { return 'Skipped: no Python with rapidfuzz and numpy.' }
Import-Helper

function Invoke-RapidFuzz([string[]] $Files) {
    [double[]] $figures = -split (Invoke-Checked $python (@("$PSScriptRoot/peers/fuzz_times.py") + $Files))
    [pscustomobject] @{ Sum = $figures[0]; Seconds = $figures[1] }
}

# Host names of about 28 characters, and their first parts of about 8.
[string[]] $hosts = [Workloads]::Names(100000)
$kinds = [ordered] @{ 'host names' = $hosts; 'short names' = [string[]] ($hosts -replace '\..*') }
Show-Table 'Beside RapidFuzz.' @(
    foreach ($kind in $kinds.Keys) {
        [string[]] $names = $kinds[$kind][0..4999]
        [IO.File]::WriteAllLines("$Scratch/names.txt", $names)
        Measure-Paired "a matrix of 5,000 $kind, beside cdist" `
            -Ours { Get-PairwiseDistance $names -AsMatrix -ThrottleLimit 1 } `
            -Theirs { Invoke-RapidFuzz "$Scratch/names.txt" } `
            -Check { Assert-Same ($args[0].Distances.ForEach({ [Linq.Enumerable]::Sum($_) }) | Measure-Object -Sum).Sum $args[1].Sum $kind }

        $names = $kinds[$kind]
        [string[]] $queries = (1..200).ForEach({ $names[499 * $_].Remove(1, 1).Insert(3, 'x') })
        [IO.File]::WriteAllLines("$Scratch/names.txt", $names)
        [IO.File]::WriteAllLines("$Scratch/queries.txt", $queries)
        $index = New-TextIndex $names
        Measure-Paired "200 calls against an index of 100,000 $kind, beside extractOne" `
            -Ours { foreach ($query in $queries) { Find-SimilarText $query $index -Method EditDistance -ThrottleLimit 1 } } `
            -Theirs { Invoke-RapidFuzz "$Scratch/names.txt", "$Scratch/queries.txt" } `
            -Check { Assert-Same ([Math]::Round(($args[0] | Measure-Object Similarity -Sum).Sum, 2)) ([Math]::Round($args[1].Sum, 2)) $kind }
    }
)
