BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $tables = 'accounts', 'invoices', 'orders', 'products', 'users'
    $steps = @('Backup started', 'Snapshot {0} created') + $tables.ForEach({ "Copying table $_", 'Copied {0} rows' }) + 'Upload ended with exit code 0', 'Backup finished'

    # Writes 30 runs with other days, hosts and numbers. Some have steps of their own.
    function Write-Run([hashtable] $Odd) {
        $random = [Random]::new(1)
        foreach ($night in 1..30) {
            $second = 0
            ($Odd[$night] ?? $steps).ForEach({
                    '2025-03-{0:00} 02:00:{1:00} {2} job[{3}]: {4}' -f $night, ++$second, ('alpha', 'bravo')[$night % 2], (700 + $night), ($_ -f $random.Next(1000, 9999))
                }) | Set-Content ('run{0:00}.log' -f $night)
        }
        Get-ChildItem run*.log
    }
}
AfterAll { Set-Location $Root }

Describe 'Runs aligned by event' {
    It 'differ in nothing but their steps, for <_>' -ForEach 'Invoke-CenterStar', 'Invoke-ExactSPAlignment', 'Invoke-ProgressiveAlignment' {
        $runs = Write-Run @{ 17 = $steps -replace 'code 0', 'code 23' } | & $_ -Unit Event
        $runs.Length | Should -Be $steps.Count
        ($runs | Measure-SPScore -Scoring (New-ScoringScheme -CaseSensitive)).Score | Should -Be 29
        $difference = $runs | Get-AlignmentDifference
        "$(Split-Path $difference.Name -Leaf) $($difference.Kind) $($difference.RowPosition)" | Should -Be 'run17.log Substitution 13'
        $difference.Observed | Should -BeExactly (Get-Content run17.log)[12]
        $runs.Rows[16].Cells | Should -Be (Get-Content run17.log)
    }

    It 'are at a distance only from the odd one' {
        $pairs = Write-Run @{ 9 = $steps[1..13] } | Get-PairwiseDistance -Unit Event | Where-Object Distance
        $pairs | Should -HaveCount 29
        $pairs.Where({ "$($_.First) $($_.Second)" -notlike '*run09*' }) | Should -BeNullOrEmpty
        (Get-ChildItem run0[1-3].log | Get-PairwiseDistance -Unit Event -Reference run09.log).Distance | Should -Be 1, 1, 1
    }

    It 'name the step that was skipped or repeated, among steps of one kind' {
        $runs = Write-Run @{ 1 = $steps[0..3 + 6..13]; 8 = $steps[0..7 + 10..13]; 20 = $steps[0..7 + 6..13] } | Invoke-CenterStar -Unit Event
        ($runs | Get-AlignmentDifference).ForEach({ "$($_.Kind) $([regex]::Match($_.Reference + $_.Observed, 'table \w+'))" }) |
            Should -Be 'Deletion table invoices', 'Deletion table products', 'Insertion table orders'
        ($runs | Get-AlignmentDifference).RowPosition | Should -Be 4, 8, 9
        $runs | Out-String -Width 200 | Should -Match 'table invoices.*29 of 30\s+! \(no line\)\s+run01.log\s'
        ($runs | Get-Consensus).Residues | Should -BeExactly ((Get-Content run02.log) -join "`n")
    }

    It 'show a run that broke off in a few lines' {
        $view = Write-Run @{ 5 = $steps[0..1] } | Invoke-CenterStar -Unit Event | Out-String -Width 200 -Stream
        $view -match 'no line' | Should -HaveCount 3
        "$view" | Should -Match 'for 12 lines in all'
    }

    It 'keep their kinds when stored, cut and joined' {
        $files = Write-Run @{ 3 = $steps[1..13] }
        $runs = $files[0..28] | Invoke-ExactSPAlignment -Unit Event
        $runs | Export-Clixml runs.xml
        (Import-Clixml runs.xml | ConvertTo-Alignment -WarningAction Stop).IsOptimal | Should -BeTrue
        ($runs.Rows[0..1] | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-Alignment).Score | Should -Be 0
        ($runs | Merge-Alignment -Sequence $files[29]).Score | Should -Be 29
        (Import-Clixml "$PSScriptRoot/Fixtures/0.5/events.xml" | Get-AlignmentDifference).Kind | Should -Be 'Deletion', 'Substitution'
    }
}
