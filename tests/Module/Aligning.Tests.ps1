BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Known results' {
    It 'scores the textbook alignment' {
        ('CGCT-T', '-ACGGT', '-GCTGT' | Measure-SPScore).Score | Should -Be 8
        ('CGCT-T', '-ACGGT', '-GCTGT' | Measure-SPScore -PerPair).Score | Should -Be 4, 2, 2
    }

    It 'brackets the optimum between the bound and the star' {
        $star = 'CGCG', 'ACGC', 'GCGA' | Invoke-CenterStar
        $exact = $star | Invoke-ExactSPAlignment
        $star.Bound, $exact.Score, $star.Score, $star.IsOptimal, $exact.IsOptimal | Should -Be 6, 7, 8, $false, $true
        $star.Guarantee | Should -Be (2 - 2 / 3)
    }

    It 'finds the optimum by <_>' -ForEach 'Auto', 'DynamicProgramming', 'CarrilloLipman', 'AStar', 'Dijkstra' {
        (Invoke-ExactSPAlignment charge, barge, sarge -Algorithm $_).Score | Should -Be 5
    }

    It 'takes typed text literally' {
        (Get-PairwiseDistance kitten, sitting).Distance | Should -Be 3
        (Get-PairwiseDistance web-01, web01).Distance | Should -Be 1
        ('web-01', 'web01', 'wéb😀01' | Invoke-CenterStar | Select-Alignment -Row 1, 2).Score | Should -Be 1
    }

    It 'returns a certified result at the time limit, or an error if asked to' {
        $result = Invoke-ExactSPAlignment -Path $Globins -TimeoutSeconds 0.5 -WarningVariable warning -WarningAction SilentlyContinue
        $result.Bound | Should -BeLessThan $result.Score
        "$warning" | Should -Match 'a gap of \d+'
        Get-ErrorId { Invoke-ExactSPAlignment -Path $Globins -TimeoutSeconds 0.1 -RequireOptimal } | Should -Be NotProvenOptimal
    }

    It 'keeps the certificate through refining, and drops it from a part' {
        $star = Invoke-CenterStar -Path $Globins
        $better = $star | Optimize-Alignment -MaxIterations 1
        $better.Score | Should -BeLessThan $star.Score
        $better.Bound, $better.Guarantee | Should -Be $star.Bound, $star.Guarantee
        ($better | Select-Alignment -Row MYG*).Bound | Should -BeNullOrEmpty
    }

    It 'joins the shares of a partition into the whole' {
        $shares = 1..4 | ForEach-Object { Get-PairwiseDistance -Path $Globins -Partition $_ -PartitionCount 4 }
        "$($shares.Distance)" | Should -Be "$((Get-PairwiseDistance -Path $Globins).Distance)"
    }

    It 'builds the same tree from sequences, pairs and a matrix' {
        $tree = New-GuideTree -Path $Globins
        (Get-PairwiseDistance -Path $Globins | New-GuideTree).Newick | Should -Be $tree.Newick
        (Get-PairwiseDistance -Path $Globins -AsMatrix | New-GuideTree).Newick | Should -Be $tree.Newick
    }

    It 'takes edges in each form' {
        $edges = @(, ('Seq1,Seq3', 'Seq3,Seq2')) + @(, ((1, 3), (3, 2))) + @(, @(@{ First = 'Seq1'; Second = 'Seq3' }, @{ First = 3; Second = 2 }).ForEach({ [pscustomobject] $_ }))
        $expected = (Invoke-TreeConsistentAlignment CGCG, ACGC, GCGA -Tree '(Seq1,Seq2)Seq3;').Rows.Aligned
        foreach ($edge in $edges) { (Invoke-TreeConsistentAlignment CGCG, ACGC, GCGA -Edge $edge).Rows.Aligned | Should -Be $expected }
    }

    It 'adds sequences from a file, and reports what -KeepLength drops' {
        Set-Content new.fasta '>new', 'MKVLAWWWWGHCDEF'
        $merged = 'MKVLAGHCDEF', 'MKILAGHCDEF' | Merge-Alignment -Sequence new.fasta -KeepLength -WarningAction Ignore
        $merged.Length, $merged.Rows[2].Insertions | Should -Be 11, '5:WWWW'
    }

    It 'describes columns' {
        $rows = 'ACGT', 'ACAT', 'A-AT'
        ($rows | Get-Consensus).Aligned, ($rows | Get-Consensus -Method Iupac).Aligned, ($rows | Get-Consensus -Threshold 0.9).Aligned | Should -Be ACAT, ACRT, ANNT
        $column = ($rows | Get-AlignmentColumn)[2]
        $column.Position, $column.Symbols, $column.Counts['A'], $column.Score, [Math]::Round($column.Entropy, 3) | Should -Be 3, GAA, 2, 2, 0.918
        ($rows | Select-Alignment -Column (2..4) -MaxGapShare 0).Rows.Aligned | Should -Be GT, AT, AT
        ($rows | Compare-Alignment -Reference 'ACGT', 'ACAT', 'AA-T').DifferingColumns | Should -Be 2
    }
}

Describe 'Errors' {
    It '<Id>: <Script>' -ForEach @(
        @{ Id = 'NoSequences'; Script = { @() | Invoke-CenterStar } }
        @{ Id = 'InvalidInput'; Script = { Get-Date | Invoke-CenterStar } }
        @{ Id = 'UnequalRowLengths'; Script = { 'AC', 'A' | Measure-SPScore } }
        @{ Id = 'FileNotFound'; Script = { Invoke-CenterStar -Path missing.fasta } }
        @{ Id = 'WrongSequenceCount'; Script = { 'a', 'b', 'c' | Invoke-PairwiseAlignment } }
        @{ Id = 'NegativePenalty'; Script = { New-ScoringScheme -GapOpen -1 } }
        @{ Id = 'UnknownMatrix'; Script = { New-ScoringScheme BLOSUM1 } }
        @{ Id = 'MalformedMatrix'; Script = { New-ScoringScheme @{ AC = 1 } } }
        @{ Id = 'UnknownSymbol'; Script = { 'A1', 'A2' | Invoke-CenterStar -Scoring BLOSUM62 } }
        @{ Id = 'InvalidWeight'; Script = { 'A', 'C' | Measure-SPScore -Weight 1, 2, 3 } }
        @{ Id = 'InvalidScoring'; Script = { 'A', 'C' | Measure-SPScore -PairScoring @{ '1,2' = 'BLOSUM62' } } }
        @{ Id = 'SimilarityRequired'; Script = { 'a', 'b', 'c' | Invoke-LocalAlignment -Scoring (New-ScoringScheme) } }
        @{ Id = 'NameNotFound'; Script = { 'A', 'C' | Select-Alignment -Row x* } }
        @{ Id = 'UpperBoundNotMet'; Script = { Invoke-ExactSPAlignment CGCG, ACGC, GCGA -UpperBound 6 } }
        @{ Id = 'InvalidTree'; Script = { Invoke-TreeConsistentAlignment a, b, c -Edge 'a,b', 'b,c', 'c,a' } }
        @{ Id = 'TreeMismatch'; Script = { Invoke-TreeConsistentAlignment a, b, c -Edge 'a,b' } }
        @{ Id = 'TreeMismatch'; Script = { Invoke-ProgressiveAlignment a, b -GuideTree '(Seq1,other);' } }
        @{ Id = 'SequenceMismatch'; Script = { 'AC', 'AC' | Compare-Alignment -Reference 'AG', 'AC' } }
        @{ Id = 'InvalidArgument'; Script = { 'AC', 'AC' | Select-Alignment -MinConfidence 0.5 } }
        @{ Id = 'JobTooLarge'; Script = { 1..400000 | Get-PairwiseDistance -AsMatrix } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}

Describe 'Stopping' {
    It 'ends <_> without a result' -ForEach @(
        'Invoke-ExactSPAlignment $short -TimeoutSeconds 0 -Scoring BLOSUM62'
        'Get-PairwiseDistance $long -AsMatrix -Scoring NUC.4.4'
        'Invoke-CenterStar $long -Scoring NUC.4.4'
        'Invoke-ProgressiveAlignment $long'
    ) {
        $shell = [powershell]::Create()
        $shell.Runspace.SessionStateProxy.SetVariable('short', (1..9 | ForEach-Object { Get-RandomText 300 $_ }))
        $shell.Runspace.SessionStateProxy.SetVariable('long', (1..9 | ForEach-Object { (Get-RandomText 1000 $_) * 1000 }))
        $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
        $shell.Commands.Clear()
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $null = $shell.AddScript($_).BeginInvoke([Management.Automation.PSDataCollection[psobject]]::new(), $output)
        Start-Sleep -Milliseconds 700
        $shell.Stop()
        $shell.InvocationStateInfo.State, $output.Count | Should -Be Stopped, 0
        $shell.Dispose()
    }
}
