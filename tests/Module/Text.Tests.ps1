BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Copy-Item "$Root/docs/samples/*" . -Recurse
}
AfterAll { Set-Location $Root }

Describe 'Objects in and out' {
    It 'shows the text of bare strings, and gives back the objects' {
        'web-01', 'web-02' | Get-PairwiseDistance | Out-String | Should -Match 'web-01\s+web-02'
        $assets = Import-Csv assets.csv
        $pair = $assets | Get-PairwiseDistance -Property { $_.Vendor } -NameProperty Tag -MaxDistance 0
        $pair.First, $pair.Second, $pair.Similarity | Should -Be 'A1', 'A9', 1
        [object]::ReferenceEquals($pair.SecondInput, $assets[8]) | Should -BeTrue
    }

    It 'names the bad items in <_>, and goes on' -ForEach 'Get-PairwiseDistance', 'Invoke-CenterStar', 'Group-SimilarText', 'Get-TextTemplate' {
        $result = @{ v = 'a' }, $null, [pscustomobject] @{ w = 1 }, @{ v = 'b' } | & $_ -Property v -ErrorVariable errors -ErrorAction SilentlyContinue -WarningVariable warnings 3>$null
        $result | Should -Not -BeNullOrEmpty
        "$warnings" | Should -Match 'Item 2 is .null'
        "$errors" | Should -Match "^Item 3, .* has no value for 'v'"
    }

    It 'takes a pipeline of only null for an empty one' {
        Get-ErrorId { $null | Get-PairwiseDistance } | Should -Be NoSequences
    }

    It 'joins two tables, and keeps a row without a match' {
        $joined = Import-Csv hr.csv | Find-SimilarText -Candidate (Import-Csv directory.csv) -Property Name -CandidateProperty DisplayName
        $joined[0..2].Match.Mail | Should -Be 'network@example.com', 'desk@example.com', 'build@example.com'
        $joined[3].InputObject.Team, $joined[3].Match | Should -Be 'Facilities', $null
        ('stat' | Find-SimilarText -Candidate 'x', 'start', 'stat' -Top 2).MatchText | Should -Be 'stat', 'start'
    }

    It 'groups spellings, but not through a third' {
        (Import-Csv assets.csv | Group-SimilarText -Property Vendor).ForEach({ $_.Count }) | Should -Be 4, 3, 1, 1
        ('aaaa', 'aaab', 'aabb' | Group-SimilarText -MaxDistance 1).ForEach({ $_.Count }) | Should -Be 2, 1
    }

    It 'finds the kinds of line in a log with time stamps' {
        $kinds = Get-Content auth.log | Get-TextTemplate
        $kinds[0].Template | Should -BeExactly '<*> sshd[<*>]: Failed password for <*> from <*> port <*> ssh2'
        $kinds[1].LineNumber | Should -Be 3, 8, 14
        Get-Content auth.log -Raw | Get-TextTemplate | Should -Be $kinds
    }
}

Describe 'Words and lines' {
    It 'finds drift with <_>' -ForEach 'Invoke-CenterStar', 'Invoke-ProgressiveAlignment', 'Invoke-ExactSPAlignment', 'Invoke-TreeConsistentAlignment' {
        $files = Get-ChildItem */sshd_config | & $_ -Unit Line
        ($files | Get-AlignmentDifference).ForEach({ "$($_.Kind) $($_.Position) $($_.Reference)>$($_.Observed)" }) |
            Should -Be 'Deletion 4 MaxAuthTries 3>', 'Insertion 5 >AllowUsers backup', 'Substitution 2 PermitRootLogin no>PermitRootLogin yes'
        ($files | Measure-SPScore).Score | Should -Be 12
        ($files | Get-Consensus).Residues | Should -BeExactly (Get-Content web01/sshd_config -Raw).TrimEnd()
        "$($files | Format-Alignment)" | Should -Match '! PermitRootLogin yes\s+web02:2'
    }

    It 'pairs a changed line with the line most like it' {
        $changes = "a`nPort 22`nz", "a`n# note`nPort 2222`n# more`nz" | Invoke-CenterStar -Unit Line | Get-AlignmentDifference -Reference 1
        ($changes | Where-Object Kind -EQ Substitution).Observed | Should -Be 'Port 2222'
    }

    It 'tells a gap from a hyphen, and keeps the text as given' {
        $words = "a  - b`tc", 'a b c' | Invoke-PairwiseAlignment -Unit Word | Merge-Alignment -Sequence 'a - b'
        $words.Rows[0].Residues | Should -BeExactly "a  - b`tc"
        $words.Rows[1].Cells | Should -Be 'a', $null, 'b', 'c'
        $words.Rows[2].Cells | Should -Be 'a', '-', 'b', $null
        Get-ErrorId { $words | Export-Alignment words.fasta } | Should -Be UnwritableText
    }

    It 'keeps markup as text in the page' {
        '<script>x</script> a', 'b a' | Invoke-CenterStar -Unit Word | Export-Alignment words.html
        Get-Content words.html -Raw | Should -Match '&lt;script&gt;x'
        Get-Content words.html -Raw | Should -Not -Match '<script'
    }

    It 'sees no difference in N or end gaps, except in text' {
        "$('ACGTACGTAC', '--GANC--AC' | Get-AlignmentDifference -Reference 1)" | Should -Be "Seq2: 'A' for 'T' at 4 Seq2: lacks 'GT' at 7"
        "$('printer', 'print--' | Get-AlignmentDifference -Reference 1)" | Should -Be "Seq2: lacks 'er' at 6"
    }
}

Describe 'For tests and scripts' {
    It 'gives equal results, and cells without type names, from <_>' -ForEach @(
        'Invoke-ExactSPAlignment', 'Get-PairwiseDistance', 'Get-PairwiseDistance -AsMatrix', 'New-GuideTree', 'Group-SimilarText', 'Get-TextTemplate'
        'Find-SimilarText -Candidate bar', 'Invoke-ProgressiveAlignment', 'Invoke-CenterStar | Measure-SPScore -IncludeBound', 'Invoke-CenterStar | Get-Consensus'
        'Invoke-CenterStar | Get-AlignmentColumn', 'Invoke-CenterStar | Get-AlignmentDifference', 'Invoke-CenterStar | Measure-SPScore -PerPair'
    ) {
        $run = [scriptblock]::Create("`$args | $_")
        $result = @(& $run 'charge' 'barge' 'sarge')
        $result | Should -Be @(& $run 'charge' 'barge' 'sarge')
        "$result" | Should -Not -Be "$(& $run 'largo' 'lago' 'surge')"
        "$($result | ConvertTo-Csv)" | Should -Not -Match 'System\.|MsaTools\.'
    }

    It 'catches a stored alignment that was edited' {
        $words = 'CGCG', 'ACGC', 'GCGA'
        $words | Invoke-CenterStar | Export-Clixml star.xml
        Import-Clixml star.xml | Test-Alignment -Sequence $words -Recompute | Should -BeTrue
        Import-Clixml star.xml | Test-Alignment -Sequence 'CGCG', 'ACGC', 'GCGT' | Should -BeFalse
        Set-Content score.xml ((Get-Content star.xml) -replace '"Score">8', '"Score">7')
        (Import-Clixml score.xml | Test-Alignment -Detailed).Reasons | Should -Match 'stated score is 7, but the rows score 8'
        Set-Content proof.xml ((Get-Content star.xml) -replace '"Bound">6', '"Bound">8' -replace '"IsOptimal">false', '"IsOptimal">true')
        Import-Clixml proof.xml | Test-Alignment | Should -BeFalse
        "$(Import-Clixml proof.xml | Test-Alignment -Recompute -Detailed)" | Should -Match 'Another alignment scores 7'
    }

    It 'writes a batch by a script block, into folders that -Force makes' {
        Import-Sequence globins45.fasta | Sort-Object Length | Export-Sequence { "parts/$($_.Name.Substring(0, 3)).fa" } -Force
        (Get-ChildItem parts).ForEach({ @(Import-Sequence $_).Count }) | Should -Be 19, 18, 1, 7
    }

    It 'appends to <_>' -ForEach 'more.fa', 'more.csv', 'more.fa.gz' {
        @{ a = 'AC' } | Export-Sequence $_ -Append
        @{ b = 'GT' } | Export-Sequence $_ -Append
        (Import-Sequence $_).Residues | Should -Be 'AC', 'GT'
    }

    It 'refuses to append where the file would be spoilt, and replaces a read-only one only by force' {
        'AC', 'AG' | Export-Alignment one.aln
        Get-ErrorId { 'AC', 'AG' | Export-Alignment one.aln -Append } | Should -Be InvalidArgument
        Get-ErrorId { 'AC' | Export-Sequence hr.csv -Append } | Should -Be InvalidArgument
        (Get-Item one.aln).IsReadOnly = $true
        'TT', 'TG' | Export-Alignment one.aln -Force
        (Import-Alignment one.aln).Rows[0].Aligned | Should -Be TT
    }
}

Describe 'Objects stored by version 0.2' {
    It 'opens an alignment of lines' {
        $stored = Import-Clixml "$PSScriptRoot/Fixtures/0.2/lines.xml"
        $stored.Rows[1].Cells | Should -Be 'a b', $null, '-', ''
        $stored | ConvertTo-Alignment | Should -Be ("a b`nc`n-`n`n", "a b`n-`n`n" | Invoke-CenterStar -Unit Line)
    }

    It 'opens a pair' {
        Import-Clixml "$PSScriptRoot/Fixtures/0.2/pair.xml" | Out-String | Should -Match 'web-01\s+web-02\s+1'
    }
}

Describe 'Objects stored by version 0.4' {
    It 'opens a match with its confidence, and a drift' {
        $match, $drift = Import-Clixml "$PSScriptRoot/Fixtures/0.4/text.xml"
        $match | Out-String | Should -Match 'web01 +WEB-01 +1.00 +0.9'
        $drift | Out-String | Should -Match 'c:2 +Changed +2/3 \[db\]\s+- ssl = on\s+\+ ssl = off'
    }

    It 'opens a split of 0.5 as one entry' {
        Import-Clixml "$PSScriptRoot/Fixtures/0.5/drift.xml" | Out-String | Should -Match '^\s+0.25  Split among 2\s+1 with A = 1 .*\s+1 with A = 2 .*\s+$'
    }

    It 'opens an alignment with its plan' {
        $plan = (Import-Clixml "$PSScriptRoot/Fixtures/0.4/planned.xml" | ConvertTo-Alignment).Plan
        $plan.Route, $plan.Reasons.Count | Should -Be 'Progressive', 2
    }
}

Describe 'Objects stored by version 0.3' {
    It 'open as a part, a tree alignment and a Steiner string' {
        $part, $tree, $steiner = Import-Clixml "$PSScriptRoot/Fixtures/0.3/methods.xml"
        ($part | Invoke-CenterStar).Rows.Residues | Should -Be 'night', 'nacht'
        ($tree | Measure-TreeScore -Tree $tree.Tree).Score | Should -Be $tree.Score
        $steiner.Bound, ($steiner, 'nat' | Get-PairwiseDistance).Distance | Should -Be 2, 0
    }

    BeforeAll { function Import-Pinned($Name) { Import-Clixml "$PSScriptRoot/Fixtures/0.3/$Name.xml" } }

    It 'opens a proof of circular rows, with its digest' {
        $stored = Import-Pinned circular | ConvertTo-Alignment -WarningAction Stop
        $stored.IsOptimal, $stored.Rows[1].Rotation | Should -Be $true, 4
    }

    It 'finds an edit by the digest, under its stored name' {
        Set-Content edited.xml ((Get-Content "$PSScriptRoot/Fixtures/0.3/circular.xml" -Raw) -replace '<ToString>18F537C3', '<ToString>00000000')
        (Import-Clixml edited.xml | ConvertTo-Alignment 3>$null).Bound | Should -BeNullOrEmpty
    }

    It 'opens a cut of joined genes' {
        $stored = Import-Pinned joined | ConvertTo-Alignment
        "$($stored.Partitions)", $stored.OriginalColumns, $stored.Rows[0].Positions | Should -Be 'part1 = 1-2 part2 = 3-4', '1,3-5', '1,3-5'
    }

    It 'opens an alignment by codons' {
        $stored = Import-Pinned codons
        ($stored | ConvertTo-Alignment).Rows[0].InnerStops | Should -Be 7
        ($stored | ConvertTo-Protein).Rows.Residues | Should -Be 'MW*KF', 'MWRKF'
    }

    It 'opens a pair with its sites' { Import-Pinned pair | Out-String | Should -Match '1 +75.00% +4' }
}
