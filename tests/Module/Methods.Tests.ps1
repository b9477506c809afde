BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $family = Import-Sequence "$Root/docs/samples/globins45.fasta"
    $words = [ordered] @{ en = 'night'; de = 'nacht'; sv = 'natt'; da = 'nat' }
    function Copy-Stored($Item) { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Item)) }
}
AfterAll { Set-Location $Root }

Describe 'Split-Sequence' {
    It 'puts every sequence in one part, and relatives together' {
        $parts = $family | Split-Sequence -PartitionCount 3
        $parts.Partition | Should -Be 1, 2, 3
        $parts.Sequences.Name | Sort-Object | Should -Be ($family.Name | Sort-Object)
        @($parts | Where-Object { $_.Sequences.Name -like 'MYG*' }).Count | Should -Be 1
    }

    It 'makes each part a job, live or stored' {
        $parts = $family | Split-Sequence -PartitionCount 2
        ($parts | Invoke-CenterStar).ForEach('Count') | Should -Be $parts.ForEach('Count')
        Copy-Stored $parts[0] | Invoke-CenterStar | Should -Be ($parts[0] | Invoke-CenterStar)
        $parts | Export-Sequence -Path { "part$($_.Partition).fasta" }
        Import-Sequence part2.fasta | Should -Be $parts[1].Sequences
    }

    It 'refuses more parts than sequences' { Get-ErrorId { 'a', 'b' | Split-Sequence -PartitionCount 3 } | Should -Be WrongSequenceCount }
}

Describe 'The tree objective' {
    It 'gives the score that Measure-TreeScore finds, and names the ancestors' {
        $result = $words | Invoke-TreeAlignment -Tree '((en,de)west,(sv,da)95);'
        $result.Score, $result.Guarantee | Should -Be 5, 2
        $result.Ancestors.Name | Should -Be Ancestor1, west, Ancestor2
        ($result | Measure-TreeScore -Tree $result.Tree).Score | Should -Be $result.Score
        "$($result | Out-String)" | Should -Match '(?s)4 sequences, 3 ancestors.*Tree score 5.*west'
    }

    It 'survives CliXml' {
        $result = $words | Invoke-TreeAlignment
        $stored = Copy-Stored $result
        $stored | Out-String | Should -Be ($result | Out-String)
        ($stored | Measure-TreeScore -Tree $stored.Tree).Ancestors.Aligned | Should -Be $result.Ancestors.Aligned
    }

    It 'refuses affine gaps, and warns where an alignment only carries them' {
        Get-ErrorId { $family[0..3] | Invoke-TreeAlignment -Scoring BLOSUM62 } | Should -Be InvalidScoring
        $aligned = $family[0..3] | Invoke-ProgressiveAlignment
        Get-WarningText { $aligned | Measure-TreeScore -Tree ($aligned | New-GuideTree) } | Should -Match 'Unit cost is used'
    }

    It 'refuses a tree of other names' { Get-ErrorId { $words | Invoke-TreeAlignment -Tree '((en,de),(sv,no));' } | Should -Be TreeMismatch }

    It 'spells ancestors in words' {
        ('the red fox', 'the red dog', 'a red fox' | Invoke-TreeAlignment -Unit Word -Tree '(Seq1,Seq2,Seq3);').Ancestors[0].Residues | Should -Be 'the red fox'
    }
}

Describe 'A Steiner string' {
    It 'comes from unaligned text, with its proof' {
        $found = 'recieve', 'receve', 'reeceive', 'receiv', 'receive!' | Get-Consensus -Method Steiner
        $found.Residues, $found.AlignmentError, $found.IsOptimal | Should -Be 'receive', 6, $true
    }

    It 'keeps the hyphens of host names' { ('web-01', 'web-02', 'wb-01' | Get-Consensus -Method Steiner).Residues | Should -Be 'web-01' }

    It 'beats the center of a family, within its bound' {
        $found = Get-Consensus -Path "$Root/docs/samples/globins45.fasta" -Method Steiner
        $center = $family | Where-Object Name -EQ ($family | Invoke-CenterStar).Center
        $found.AlignmentError | Should -BeLessThan ($family | Get-PairwiseDistance -Reference $center.Name | Measure-Object Distance -Sum).Sum
        $found.AlignmentError | Should -BeGreaterThan $found.Bound
    }
}

Describe 'Merge-Alignment -Exact' {
    It 'scores no worse than the usual join' {
        $scheme = New-ScoringScheme BLOSUM62 -GapModel QuasiNatural
        $halves = ($family[0..5] | Invoke-ProgressiveAlignment), ($family[25..30] | Invoke-ProgressiveAlignment)
        ($halves | Merge-Alignment -Scoring $scheme -Exact -WarningAction Stop).Score | Should -BeGreaterOrEqual ($halves | Merge-Alignment -Scoring $scheme).Score
        Get-WarningText { $halves | Merge-Alignment -Exact } | Should -Match 'quasi-natural'
    }

    It 'refuses a join that is out of reach, and makes it within a band' {
        $long = 'ACGT' * 7000 | ConvertTo-Alignment
        Get-ErrorId { $long | Merge-Alignment -Sequence ('ACGT' * 6999) -Exact } | Should -Be InvalidArgument
        ($long | Merge-Alignment -Sequence ('ACGT' * 6999) -Exact -Band 3).Score | Should -Be 4
    }
}

Describe '-RebuildTree' {
    It 'mends a wrong guide tree under -Strategy <_>' -ForEach 'Fast', 'Accurate', 'Segment' {
        $some = $family[0, 20, 40, 1, 21, 41]
        $wrong = "((($($some[0].Name),$($some[1].Name)),($($some[2].Name),$($some[3].Name))),($($some[4].Name),$($some[5].Name)));"
        $rebuilt = $some | Invoke-ProgressiveAlignment -GuideTree $wrong -Strategy $_ -RebuildTree
        $rebuilt | Test-Alignment -Sequence $some | Should -BeTrue
        ($rebuilt | Compare-Alignment -Reference ($some | Invoke-ProgressiveAlignment -Strategy $_)).Q | Should -BeGreaterThan 0.95
    }
}
