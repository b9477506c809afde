BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $samples = "$Root/docs/samples"
    $genomes = Invoke-ProgressiveAlignment -Path "$samples/genomes.fasta" -Circular
    $genes = Invoke-ProgressiveAlignment -Path "$samples/rep.fasta", "$samples/cap.fasta" -Codon -WarningAction Ignore
    $small = [ordered] @{ ref = 'AC--GTAC'; web10 = 'ACTTGTAC'; web9 = 'AC--GTTC'; Alpha = 'ACTTGAAC' } | ConvertTo-Alignment
    function Copy-Stored($Object) { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Object)) }
}
AfterAll { Set-Location $Root }

Describe 'Circular sequences' {
    It 'are turned to the first, and still spell their input' {
        "$($genomes.Rows.Rotation)" | Should -Be '0 0 524 0 285 0 0 0'
        Copy-Stored $genomes | Test-Alignment -Sequence (Import-Sequence "$samples/genomes.fasta") | Should -BeTrue
    }

    It 'draw a warning without the switch' {
        Get-WarningText { Invoke-ProgressiveAlignment -Path "$samples/genomes.fasta" } | Should -BeLike "*'north2' may be circular*"
    }

    It 'may be text' { ('monday tuesday friday ', 'friday monday tuesday ' | Invoke-CenterStar -Circular).Score | Should -Be 0 }
}

Describe 'Distances from columns' {
    It 'take a file of one length as it stands' {
        $small | Export-Alignment small.fasta
        $pair = (Get-PairwiseDistance -Path small.fasta -Method Differences)[1]
        $pair.Distance, $pair.Sites, $pair.Identity | Should -Be 1, 6, (5 / 6)
        $pair | Out-String -Width 80 | Should -Match 'ref +web9 +1 +83.33% +6'
    }

    It 'warn where such a file was never aligned' {
        $text = Get-RandomText 201 1
        $text.Substring(1), $text.Substring(0, 200) | Export-Sequence trimmed.fasta
        Get-WarningText { Get-PairwiseDistance -Path trimmed.fasta -Method Kimura2P } | Should -BeLike '*looks shifted*'
    }

    It 'refuse a model of DNA for proteins' { Get-ErrorId { Get-PairwiseDistance -Path $Globins -Method TamuraNei -ErrorAction Stop } | Should -Be InvalidArgument }
}

Describe 'Select-Alignment' {
    It 'sorts and excludes' {
        ($small | Select-Alignment -SortBy Name -ExcludeRow r*).Rows.Name | Should -Be Alpha, web9, web10
        "$(($genomes | Select-Alignment -SortBy Tree).Rows.Name -replace '\d')" | Should -Match '(?=.*north north north).*south south south'
    }

    It "cuts by a row's positions, with what is inserted between them" {
        ($small | Select-Alignment -Reference ref -Position 2, 3, 5).Rows.Aligned | Should -Be 'C--GA', 'CTTGA', 'C--GT', 'CTTGA'
        ($small | Select-Alignment -Reference ref -ExcludeRow ref).Length | Should -Be 6
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'InvalidArgument'; Options = @{ Position = 1 } }
        @{ Id = 'InvalidArgument'; Options = @{ Position = 7; Reference = 'ref' } }
        @{ Id = 'NameNotFound'; Options = @{ ExcludeRow = 'wbe9' } }
        @{ Id = 'NoSequences'; Options = @{ ExcludeRow = '*' } }
    ) { Get-ErrorId { $small | Select-Alignment @Options -ErrorAction Stop } | Should -Be $Id }
}

Describe 'Join-Alignment' {
    It 'matches by name, and fills a missing row with a warning' {
        $other = [ordered] @{ web9 = 'GGG'; ref = 'G-G'; new = 'GGA' } | ConvertTo-Alignment
        $joined = $small, $other | Join-Alignment -WarningVariable warnings -WarningAction SilentlyContinue
        $joined.Rows.Aligned | Should -Be 'AC--GTACG-G', 'ACTTGTAC---', 'AC--GTTCGGG', 'ACTTGAAC---', '--------GGA'
        "$warnings" | Should -BeLike "*'part2' has no row for 'web10', 'Alpha'*"
    }

    It 'keeps its partitions when stored, cut and translated' {
        $joined = Copy-Stored ($genes | Join-Alignment)
        "$(($joined | Select-Alignment -Column (301..420)).Partitions)" | Should -Be 'rep = 1-60 cap = 61-120'
        "$(($joined | ConvertTo-Protein).Partitions)" | Should -Be 'rep = 1-120 cap = 121-220'
        $joined | Export-Alignment joined.nex
        (Import-Alignment joined.nex).Length | Should -Be 660
    }

    It 'refuses protein beside DNA' { Get-ErrorId { $genes[0], ($genes[1] | ConvertTo-Protein) | Join-Alignment } | Should -Be MixedAlphabets }
}

Describe 'Codons' {
    It 'report a frameshift by row and position, also once stored' {
        (Copy-Stored $genes[0] | Select-Alignment -Row south3).Rows[0].Frameshifts | Should -Be 202
    }

    It 'refuse proteins and unknown codes' {
        Get-ErrorId { Invoke-ProgressiveAlignment -Path $Globins -Codon -ErrorAction Stop } | Should -Be InvalidArgument
        Get-ErrorId { 'ATG', 'ATG' | Invoke-ProgressiveAlignment -GeneticCode 7 } | Should -Be InvalidArgument
    }
}

Describe 'Variants' {
    It 'include the insertions that -KeepLength set aside' {
        $reference, $others = $genomes | Select-Alignment -Row reference, south2 | ForEach-Object Rows
        $added = $genomes | Select-Alignment -Row reference | Merge-Alignment -Sequence ([MsaTools.Sequence]::new('south2', $others.Residues)) -KeepLength -WarningAction Ignore
        $added | Export-Alignment added.vcf -Reference $reference.Name
        Get-Content added.vcf -Raw | Should -Match '\t450\t\.\tC\tCGATT\t'
    }

    It 'say which row they took as the reference' { Get-WarningText { $small | Export-Alignment x.vcf } | Should -BeLike "*first row, 'ref'*" }

    It 'refuse a reference where a format has none' { Get-ErrorId { $small | Export-Alignment x.fasta -Reference ref } | Should -Be InvalidArgument }
}

Describe 'Trees' {
    It 'get support, a root and a figure' {
        $tree = $genomes | New-GuideTree -Bootstrap 50 -Outgroup out*
        $tree.Newick | Should -Match '^\(outgroup:.*\)100:'
        $tree | Export-GuideTree tree.svg
        ([xml] (Get-Content tree.svg -Raw)).GetElementsByTagName('text').InnerText | Where-Object { $_ -in 'north1', '100', '0.005' } | Sort-Object -Unique | Should -HaveCount 3
    }

    It 'need columns for support' { Get-ErrorId { New-GuideTree -Path $Globins -Bootstrap 10 -ErrorAction Stop } | Should -Be InvalidInput }

    It 'warn of an unusual ending, and still write Newick' {
        Get-WarningText { $small | New-GuideTree | Export-GuideTree tree.png } | Should -BeLike '*Newick*.svg*'
        (Import-GuideTree tree.png).Count | Should -Be 4
    }

    It 'are drawn in the terminal' {
        ('((a:1,b:1)90:1,c:2);' | Format-GuideTree -Width 20)[2..6] | Should -Be '        ┌──────── a', '┌───────┤ 90', '│       └──────── b', '┤', '└──────────────── c'
    }
}

Describe 'At the prompt' {
    It 'tells a gap from a hyphen' { 'web-01', 'web01' | Invoke-CenterStar | Out-String | Should -Match '(?s)· is a gap.*web-01.*web·01' }

    It 'completes <Line>' -ForEach @(
        @{ Line = '$held | Select-Alignment -ExcludeRow w'; Expected = 'web10', 'web9' }
        @{ Line = 'Import-Alignment names.fasta | Export-Alignment x.vcf -Reference '; Expected = "'1'", "'it''s'" }
        @{ Line = 'Invoke-CenterStar -Scoring BLOSUM6'; Expected = 'BLOSUM62' }
        @{ Line = 'Export-Alignment x -Format V'; Expected = 'Vcf' }
    ) {
        Set-Content names.fasta '>1', 'AC', ">it's", 'AG'
        Set-Variable held $small
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Be $Expected
    }
}

Describe 'Missing data is no evidence' {
    BeforeAll { $withN = 'ACGTNNNNACGT', 'ACGTNNNNACGT', 'ACGTACGTACGT' | ConvertTo-Alignment }

    It 'gives N no vote under <Method>' -ForEach @{ Method = 'Plurality' }, @{ Method = 'Iupac' } {
        ($withN | Get-Consensus -Method $Method -Threshold 0.9).Aligned | Should -BeExactly 'ACGTACGTACGT'
    }

    It 'keeps N where no row knows the base' {
        ('ACGTNNACGTAC', 'ACGTNNACGTAC' | ConvertTo-Alignment | Get-Consensus).Aligned | Should -BeExactly 'ACGTNNACGTAC'
    }

    It 'counts neither N nor unread ends for or against conservation' {
        $columns = '--GTNNGTACGT', '-CGTANGTACGT', 'ACGTANGTACGT' | ConvertTo-Alignment | Get-AlignmentColumn
        $columns[0, 1, 4, 5].Conservation | Should -Be 0.5, 1, 1, 0
        $columns[4].Entropy | Should -Be 0
    }

    It 'lists no insertion where the reference was not read' {
        'ACGTACGGATNN---ACGTTGCA', 'ACGTACGGATCCTAGACGTTGCA' | ConvertTo-Alignment | Get-AlignmentDifference -Reference Seq1 |
            Should -BeNullOrEmpty
    }

    It 'lists no deletion within a stretch that was not read' {
        'ACGTACGGATC-CCACGTTGCA', 'ACGTACGG????--????TGCA' | ConvertTo-Alignment | Get-AlignmentDifference -Reference Seq1 |
            Should -BeNullOrEmpty
    }

    It 'names the code under which a translation would have no stops' {
        $null = 'ATGTGATTTTGACCC', 'ATGTGATTCTGACCA' | ConvertTo-Alignment | ConvertTo-Protein -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -Match 'under code 2'
    }

    It 'does not pair two rows in a tree for lacking the same end' {
        $a, $b = 'ACGTTGCAAGCTTAGGCTAACGGATCCATTGACGTAGCTA', 'ACGTTGCAAGCTTAGGCTAACGGTTCGATAGACCTAGCTA'
        $rows = [ordered] @{ a1 = $a; a2 = $a.Substring(20).PadLeft(40, '-'); b1 = $b; b2 = $b.Substring(20).PadLeft(40, '-') }
        ($rows | ConvertTo-Alignment | New-GuideTree).Newick | Should -Match '\(a\d:[\d.]+,a\d:'
    }

    It 'says how many IUPAC codes a VCF leaves uncalled' {
        'ACGTACGTACGTACGT', 'ACRTACGTAYGTACNT' | ConvertTo-Alignment |
            Export-Alignment (Join-Path $TestDrive 'het.vcf') -Reference Seq1 -WarningVariable said -WarningAction SilentlyContinue
        $said.FullyQualifiedWarningId | Should -Be 'AmbiguousCalls'
        "$said" | Should -Match 'uncalled: 2 in'
    }
}

Describe 'Start codons' {
    It 'translates <Rows> under code <Code> as <Proteins>' -ForEach @(
        @{ Code = 11; Rows = 'GTGGTGTTGTAA', 'TTGGTGTTGTAA'; Proteins = 'MVL*', 'MVL*' }
        @{ Code = 11; Rows = 'ATGGTGTTGAAA', 'GTGGTGTTGAAA', '---GTGTTGTAA'; Proteins = 'MVLK', 'MVLK', '-VL*' }
        @{ Code = 11; Rows = 'GTGGTGTTGAAA', 'TTGGTGTTGAAA'; Proteins = 'VVLK', 'LVLK' }
        @{ Code = 1; Rows = 'GTGGTGTTGTAA', 'TTGGTGTTGTAA'; Proteins = 'VVL*', 'LVL*' }
    ) {
        ($Rows | ConvertTo-Alignment | ConvertTo-Protein -GeneticCode $Code).Rows.Aligned | Should -Be $Proteins
    }
}

Describe 'Select-Alignment -EndsOnly' {
    BeforeAll { $ragged = '--GTAC-TACGT-', '-CGTAC-TACG--', 'ACGTACGTACGTA' | ConvertTo-Alignment }

    It 'trims the ends and keeps the middle whole' {
        ($ragged | Select-Alignment -MaxGapShare 0.5 -EndsOnly).Rows.Aligned | Should -Be '-GTAC-TACGT', 'CGTAC-TACG-', 'CGTACGTACGT'
    }

    It 'trims ends that are padded with N' {
        'NNGTACNTACG??', 'NCGTACNTACG??', 'ACGTACGTACGTA' | ConvertTo-Alignment | Select-Alignment -MaxGapShare 0.5 -EndsOnly |
            ForEach-Object { $_.Rows[2].Aligned } | Should -Be 'CGTACGTACG'
    }

    It 'needs a limit' {
        { $ragged | Select-Alignment -EndsOnly -ErrorAction Stop } | Should -Throw '*MaxGapShare*'
    }
}
