# Best matches, joins, groups and the kinds of line in logs, all with no settings.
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

Show-Table 'Joins in which half of the inputs have no partner. The set people took no part in fitting.' $(
    foreach ($file in Get-ChildItem "$(Get-DataPath 'joins')/*.input.csv") {
        $candidates = Import-Csv $file.FullName.Replace('.input.', '.candidates.')
        $ids = [Collections.Generic.HashSet[string]] $candidates.Id
        $found = Import-Csv $file | Find-SimilarText -Candidate $candidates -Property Text
        [int] $partnered = $found.Where({ $ids.Contains($_.InputObject.Id) }).Count
        $likely, $sure = $found.Where({ $_.Confidence -ge 0.5 }), $found.Where({ $_.Confidence -ge 0.9 })
        [scriptblock] $isRight = { $_.Match.Id -eq $_.InputObject.Id }
        [pscustomobject] @{
            Set              = $file.Name.Split('.')[0]
            'F1 from 0.5'    = Format-Share (2 * $likely.Where($isRight).Count / ($likely.Count + $partnered))
            'Right from 0.9' = Format-Share ($sure.Where($isRight).Count / $sure.Count)
        }
    })

function Measure-Pair([object[]] $Groups) { ($Groups.ForEach({ $_.Count * ($_.Count - 1) / 2 }) | Measure-Object -Sum).Sum }

Show-Table 'Groups: F1 over the pairs of rows.' $(foreach ($file in Get-ChildItem (Get-DataPath 'groups'), "$(Get-DataPath 'tables')/*.group.csv") {
        $rows = Import-Csv $file
        $groups = $rows | Group-SimilarText -Property ($rows[0].PSObject.Properties.Name -ne 'Id')
        [double] $right = Measure-Pair $groups.ForEach({ $_.Group | Group-Object Id })
        [pscustomobject] @{ Set = $file.BaseName; F1 = Format-Share (2 * $right / ((Measure-Pair $groups) + (Measure-Pair ($rows | Group-Object Id)))) }
    })

function Get-Event([string] $Name) { (Get-Content "$logs/ref/$Name.tsv") -replace '\t.*' }

function Measure-Log([string] $Folder, [string] $Name) {
    [string[]] $events = Get-Event $Name
    $sizes = $events | Group-Object -AsHashTable -CaseSensitive
    $kinds = Get-TextTemplate -Path "$logs/$Folder/$Name.txt"
    $exact = $kinds | Where-Object {
        [string[]] $own = $_.LineNumber.ForEach({ $events[$_ - 1] }) | Select-Object -Unique
        $own.Length -eq 1 -and $sizes[$own[0]].Count -eq $_.Count
    }
    [pscustomobject] @{ Log = $Name; Kinds = 2 * @($exact).Count / ($kinds.Count + $sizes.Count); Lines = ($exact | Measure-Object Count -Sum).Sum / $events.Length }
}

[string[]] $logNames = (Get-ChildItem "$logs/raw").BaseName
foreach ($folder in 'raw', 'in') {
    $scores = $logNames.ForEach({ Measure-Log $folder $_ })
    Show-Table ("Logs, $folder`: F1 over the kinds, and the share of lines whose group is exactly their event. Android and HPC were set aside. " +
        "The means are $(Format-Share $scores.Kinds) and $(Format-Share $scores.Lines).") $scores
}

Show-Table "Each raw log's second half against its first. A new event is found if all its lines are New, and a known one is false if any is." $(
    foreach ($name in $logNames) {
        [string[]] $lines = Get-Content "$logs/raw/$name.txt"
        [string[]] $events = Get-Event $name
        [int] $half = $lines.Length / 2
        $kinds = $lines[$half..($lines.Length - 1)] | Get-TextTemplate -Baseline ($lines[0..($half - 1)] | Get-TextTemplate)
        $flagged = [Collections.Generic.HashSet[int]] [int[]] @($kinds.Where({ $_.Status -eq 'New' }).ForEach({ $_.LineNumber }))
        $known, $new = @(1..($lines.Length - $half) | Group-Object { $events[$half + $_ - 1] }).Where({ $_.Name -cin $events[0..($half - 1)] }, 'Split')
        [pscustomobject] @{
            Log   = $name
            New   = $new.Count
            Found = $new.Where({ $flagged.IsSupersetOf([int[]] $_.Group) }).Count
            Known = $known.Count
            False = $known.Where({ $flagged.Overlaps([int[]] $_.Group) }).Count
        }
    })
