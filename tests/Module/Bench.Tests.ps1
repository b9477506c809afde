BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $gene = Get-RandomText 900 11
    function Get-OtherStrand($Text) { -join $Text[($Text.Length - 1)..0].ForEach({ 'TGCAN'['ACGTN'.IndexOf($_)] }) }
}
AfterAll { Set-Location $Root }

Describe 'Sequences from the bench' {
    It 'places pieces under -Strategy <_>, and along a given tree' -ForEach 'Auto', 'Fast', 'Accurate', 'Segment' {
        $records = [ordered] @{ gene = $gene; head = $gene.Substring(40, 100); tail = $gene.Substring(700, 90) }
        foreach ($tree in @{}, @{ GuideTree = '((head,tail),gene);' }) {
            $result = $records | Invoke-ProgressiveAlignment -Strategy $_ @tree -WarningAction Stop
            $result.Rows.GapColumns | Should -Be '', '1-40,141-900', '1-700,791-900'
        }
    }

    It 'warns of pieces in <_> only where end gaps are charged' -ForEach 'Invoke-CenterStar', 'Invoke-PairwiseAlignment', 'Invoke-ExactSPAlignment', 'Invoke-ProgressiveAlignment' {
        $command = $_
        $records = [ordered] @{ gene = $gene; read = $gene.Substring(300, 100) }
        Get-WarningText { $records | & $command -Scoring NUC.4.4 } | Should -Match "'read' may be only part of .*'gene'.*-FreeEndGaps"
        Get-WarningText { $records | & $command -Scoring (New-ScoringScheme NUC.4.4 -FreeEndGaps) } | Should -BeNullOrEmpty
        Get-WarningText { 'web-01', ('web-01.' * 20) | & $command } | Should -BeNullOrEmpty
    }

    It 'names a sequence that shares nothing with the others' {
        $records = [ordered] @{ a = $gene; b = $gene.Remove(300, 4); vector = Get-RandomText 900 12 }
        Get-WarningText { $records | Invoke-ProgressiveAlignment } | Should -Match "links 'vector' to the other"
    }

    It 'finds the direction of a reverse primer' {
        $records = [ordered] @{ gene = $gene; reverse = Get-OtherStrand $gene.Substring(500, 20) }
        $row = ($records | Invoke-ProgressiveAlignment -AdjustDirection).Rows[1]
        $row.IsReversed, $row.GapColumns | Should -Be $true, '1-500,521-900'
    }

    It 'finds the direction of a genome whose ends are inverted repeats' {
        $genome = $gene + (Get-RandomText 3000 13) + (Get-OtherStrand $gene)
        Get-WarningText { $genome, (Get-OtherStrand $genome) | Invoke-ProgressiveAlignment } | Should -Match "'Seq2' may be reverse"
    }

    It 'takes the direction of the alignment in Merge-Alignment, however many run against it' {
        $reference = @{ gene = $gene } | ConvertTo-Alignment
        $added = [ordered] @{ one = Get-OtherStrand $gene.Substring(0, 500); two = Get-OtherStrand $gene.Substring(400) }
        Get-WarningText { $reference | Merge-Alignment -Sequence $added } | Should -Match "'one', 'two' may be reverse-complemented"
        $result = $reference | Merge-Alignment -Sequence $added -AdjustDirection -WarningAction Stop
        $result.Rows.IsReversed | Should -Be $false, $true, $true
        $result.Rows.GapColumns | Should -Be '', '501-900', '1-400'
    }

    It 'warns of the other strand in distances by -Method <_>, and its advice works' -ForEach 'Score', 'Identity', 'Kmer' {
        $method = $_
        $records = [ordered] @{ a = $gene; b = $gene; c = Get-OtherStrand $gene }
        Get-WarningText { $records | Get-PairwiseDistance -Method $method } | Should -Match "^'c' may be reverse-complemented"
        $flipped = $records | Invoke-ProgressiveAlignment -AdjustDirection
        ($flipped | Get-PairwiseDistance -Method $method -WarningAction Stop).Distance | Should -Be 0, 0, 0
    }

    It 'looks at the strand of <Length> bases in distances: <Warns>' -ForEach @{ Length = 99; Warns = $false }, @{ Length = 100; Warns = $true } {
        $short = $gene.Substring(0, $Length)
        [bool] (Get-WarningText { $short, (Get-OtherStrand $short) | Get-PairwiseDistance -AsMatrix }) | Should -Be $Warns
    }

    It 'flips a whole alignment in Merge-Alignment' {
        $other = Get-OtherStrand $gene
        $second = [ordered] @{ b = $other; c = '-' * 100 + $other.Substring(100) } | ConvertTo-Alignment
        $result = (@{ a = $gene } | ConvertTo-Alignment), $second | Merge-Alignment -AdjustDirection
        $result.Rows.Aligned | Should -Be $gene, $gene, ($gene.Substring(0, 800) + '-' * 100)
    }

    It 'counts N as no difference by -Method <_>' -ForEach 'Identity', 'Kimura', 'Kmer' {
        $masked = $gene.Substring(0, 300) + 'N' * 200 + $gene.Substring(500)
        ($gene, $masked | Get-PairwiseDistance -Method $_ -WarningAction Stop).Distance | Should -Be 0
        Get-WarningText { $gene, $masked | Get-PairwiseDistance } | Should -Match "runs of N in 'Seq2'.*-Method Differences and Identity"
    }
}
