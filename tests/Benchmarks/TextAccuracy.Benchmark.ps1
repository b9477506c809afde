# Best matches between tables of names, and the kinds of line in logs, both with no settings.
. "$PSScriptRoot/Common.ps1"
[string] $names = Get-DataPath 'names'
[string] $logs = Get-DataPath 'logs'

function Format-Share([double[]] $Shares) { ($Shares | Measure-Object -Average).Average.ToString('.000', [cultureinfo]::InvariantCulture) }

function Measure-Join([hashtable] $Options) {
    foreach ($file in Get-ChildItem "$names/ref") {
        $right = @{}
        Import-Csv $file | ForEach-Object { $right[$_.id_r] += , $_.id_l }
        $candidates = Import-Csv "$names/in/$($file.BaseName).left.csv"
        $found = Import-Csv "$names/in/$($file.BaseName).right.csv" | Where-Object { $right.ContainsKey($_.id) } |
            Find-SimilarText -Candidate $candidates -Property title @Options
        $found.Where({ $_.Match.id -in $right[$_.InputObject.id] }).Count / $found.Count
    }
}

Show-Table 'Names: the share of rows whose best match is the right one.' $(foreach ($options in @{}, @{ MinSimilarity = 0 }, @{ Method = 'EditDistance'; MinSimilarity = 0 }) {
        [double[]] $shares = Measure-Join $options
        [pscustomobject] @{ Options = "$($options.Keys.ForEach({ "-$_ $($options[$_])" }))"; Right = Format-Share $shares }
    })

$accuracies = foreach ($file in Get-ChildItem "$logs/in") {
    [string[]] $events = (Get-Content "$logs/ref/$($file.BaseName).tsv") -replace '\t.*'
    $sizes = $events | Group-Object -AsHashTable -CaseSensitive
    $exact = Get-Content $file | Get-TextTemplate | Where-Object {
        [string[]] $own = $_.LineNumber.ForEach({ $events[$_ - 1] }) | Select-Object -Unique
        $own.Length -eq 1 -and $sizes[$own[0]].Count -eq $_.Count
    }
    [pscustomobject] @{ Log = $file.BaseName; Accuracy = ($exact | Measure-Object Count -Sum).Sum / $events.Length }
}
Show-Table "Logs: the share of lines whose group is exactly their event. The mean is $(Format-Share $accuracies.Accuracy)." $accuracies
