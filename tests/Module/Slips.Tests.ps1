BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Writers with -PassThru' {
    It '<Writer> has written its file when the pipeline stops' -ForEach @(
        @{ Writer = 'Export-Alignment'; File = 'x.afa'; Reader = 'Import-Alignment'; Count = 1; Source = { 'AC-T', 'ACGT' | ConvertTo-Alignment } }
        @{ Writer = 'Export-Alignment'; File = 'rows.afa'; Reader = 'Import-Sequence'; Count = 2; Source = { 'AC-T', 'ACGT' } }
        @{ Writer = 'Export-Sequence'; File = 'x.fasta'; Reader = 'Import-Sequence'; Count = 45; Source = { Import-Sequence $Globins } }
        @{ Writer = 'Export-GuideTree'; File = 'x.nwk'; Reader = 'Import-GuideTree'; Count = 1; Source = { 'a', 'b' | New-GuideTree } }
        @{ Writer = 'Export-DistanceMatrix'; File = 'x.csv'; Reader = 'Import-DistanceMatrix'; Count = 1; Source = { 'a', 'b', 'c' | Get-PairwiseDistance } }
    ) {
        & $Source | & $Writer $File -PassThru | Select-Object -First 1 | Should -Not -BeNullOrEmpty
        @(& $Reader $File).Count | Should -Be $Count
    }

    It 'has written the first file of a batch' {
        Import-Sequence $Globins | Export-Sequence { "$($_.Name).one.fa" } -PassThru | Select-Object -First 1 | ForEach-Object { Test-Path "$($_.Name).one.fa" } | Should -BeTrue
    }
}

Describe 'Slips at the prompt' {
    BeforeAll { Set-Content pets.fasta '>Mouse', 'MKVLAAGIT', '>Horse', 'MKVLSAGIT' }

    It 'names the likely slip in <Script>' -ForEach @(
        @{ Says = "mean 'Mouse'"; Script = { Get-PairwiseDistance -Path pets.fasta -Reference Mosue } }
        @{ Says = 'Import-Sequence pets.fasta'; Script = { Get-PairwiseDistance -Path pets.fasta -Reference pets.fasta } }
        @{ Says = "mean 'pets.fasta'"; Script = { Invoke-CenterStar ptes.fasta } }
        @{ Says = 'only one sequence'; Script = { @{ name = 'kitten'; sequence = 'sitting' } | Get-PairwiseDistance } }
        @{ Says = 'one FASTA record'; Script = { '>note', 'kitten', 'sitting' | Invoke-CenterStar } }
        @{ Says = "No residues in 'a'.*named 'b'"; Script = { Set-Content odd.fa '>a', '>b', 'AC', '>b', 'AG'; Import-Sequence odd.fa } }
        @{ Says = 'not symmetric'; Script = { Set-Content skew.txt '  A C', 'A 2 -3', 'C 1 2'; 'AAC', 'CC' | Invoke-ProgressiveAlignment -Scoring skew.txt -Band 1 } }
    ) { Get-WarningText $Script | Should -Match $Says }

    It 'goes on after an empty pipeline or a null in <Script>' -ForEach @(
        @{ Says = 'No sequences'; Script = { @() | Invoke-CenterStar -ErrorAction Continue } }
        @{ Says = 'nothing to write'; Script = { @() | Export-Sequence none.fa -ErrorAction Continue } }
        @{ Says = 'Item 2'; Script = { 'AC', $null, 'AG' | Export-Sequence some.fa -ErrorAction Continue } }
    ) { "$(& $Script 2>&1 3>&1)" | Should -Match $Says }

    It 'keeps the hyphens of names in <_>' -ForEach 'Invoke-CenterStar', 'Invoke-ProgressiveAlignment', 'Invoke-ExactSPAlignment' {
        $names = 'server-a', 'server-b', 'serverx-'
        ($names | & $_).Rows.Residues | Should -BeExactly $names
        $names | Export-Sequence names.csv
        (& $_ -Path names.csv).Rows.Residues | Should -BeExactly $names
        (Import-Csv names.csv | & $_).Rows.Residues | Should -BeExactly $names
    }

    It 'takes words as text' { ('printer', 'printor' | Invoke-ProgressiveAlignment | Get-Consensus).Residues | Should -BeExactly printer }

    It 'takes quoted mail as lines' { ('> see you', 'on Monday then', 'or not' | Invoke-CenterStar).Count | Should -Be 3 }

    It 'keeps the coordinates of cut columns, also when stored' {
        $cut = 'ACGTAC-TACGTAC', 'ACGTACGTACGTAC' | Select-Alignment -Column (3..8 + 12..14)
        $cut | Export-Clixml cut.xml
        $again = Import-Clixml cut.xml | Select-Alignment -Column (2..9)
        $again.OriginalColumns, $again.Rows[0].Start, $again.Rows[0].End, $again.Rows[0].Positions | Should -Be '4-8,12-14', 4, 13, '4-7,11-13'
        $again | Format-Alignment | Out-String | Should -Match '(?m)^ +4    12\s'
    }

    It 'indexes a stored matrix' {
        'ab', 'abcd' | Get-PairwiseDistance -AsMatrix | Export-Clixml matrix.xml
        $matrix = Import-Clixml matrix.xml
        $matrix[0, 1], $matrix['Seq2', 'Seq1'], $matrix.Scoring.IsMetric | Should -Be 2, 2, $true
    }

    It 'reads pairs back that were written with decimal commas' {
        Set-Content pairs.csv 'First;Second;Distance', 'a;b;0,5'
        (Import-Csv pairs.csv -Delimiter ';' | New-GuideTree).Newick | Should -Be '(a:0.25,b:0.25);'
    }

    It 'does not read its own unfinished file' {
        Copy-Item pets.fasta (New-Item -ItemType Directory folder)
        Get-ChildItem folder -Force | Import-Sequence | Export-Sequence folder/all.fasta
        (Import-Sequence folder/all.fasta).Count | Should -Be 2
    }

    It 'shows an alignment in a file format' {
        'AC-T', 'ACGT' | ConvertTo-Alignment | Format-Alignment -Format Fasta | Should -Be '>Seq1', 'AC-T', '>Seq2', 'ACGT'
        (Format-Alignment -Path pets.fasta -Format Clustal)[0] | Should -Match '^CLUSTAL'
    }

    It 'lets rows vote only between their ends' { ('ACGT--', '--GTAC', '---TA-' | Get-Consensus -IgnoreEndGaps).Aligned | Should -Be ACGTAC }

    It 'finds a cheapest letter that no row has' { ('A', 'G' | Get-Consensus -Method MinimumCost -Scoring NUC.4.4).Aligned | Should -Be R }
}

Describe 'An edited CliXml file' {
    It 'loses its proof when <From> becomes <To>' -ForEach @(
        @{ From = 'kitten'; To = 'kitzen' }
        @{ From = 'kitten'; To = 'qitten' }
        @{ From = '"Aligned">kitten'; To = '"Aligned">mitten' }
    ) {
        'kitten', 'sitten', 'bitten' | Invoke-ExactSPAlignment | Export-Clixml proof.xml
        Get-WarningText { Import-Clixml proof.xml | ConvertTo-Alignment } | Should -BeNullOrEmpty
        Set-Content proof.xml ((Get-Content proof.xml) -replace $From, $To)
        (Import-Clixml proof.xml | ConvertTo-Alignment -WarningVariable said 3>$null).IsOptimal | Should -BeFalse
        "$said" | Should -Match 'edited'
        Import-Clixml proof.xml | Test-Alignment | Should -BeFalse
    }
}

Describe 'Under a cap on memory' {
    BeforeAll {
        function Invoke-Capped($Setting, [long] $Bytes, $Code) {
            Set-Item "env:$Setting" ('{0:X}' -f $Bytes)
            try { "$(Invoke-Pwsh -Command "Import-Module '$Manifest'; `$ProgressPreference = 'Ignore'; $Code")" }
            finally { Remove-Item "env:$Setting" }
        }
    }

    It 'does what fits the heap, and refuses what does not' {
        $matrix = 'try { (1..$_ | Get-PairwiseDistance -AsMatrix).Count } catch { "$_" }'
        Invoke-Capped DOTNET_GCHeapHardLimit 400MB "2500, 9000 | ForEach-Object { $matrix }" | Should -Match '^2500 A matrix .* and [23]\d\d.* MB is free'
    }

    It 'says that -MemoryLimit was lowered, and does not advise raising it' {
        $solve = "(Import-Sequence '$Globins')[0, 9, 18, 27, 36, 44] | Invoke-ExactSPAlignment -Algorithm Dijkstra -MemoryLimit 1TB | Out-Null"
        $said = Invoke-Capped DOTNET_GCTotalPhysicalMemory 300MB $solve
        $said | Should -Match 'but only .* is free.*All the free memory was used'
        $said | Should -Not -Match 'larger -MemoryLimit'
    }
}
