BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Scripts written for the first release' {
    It 'go on past a null in <_>, with a warning' -ForEach 'Invoke-CenterStar', 'Get-PairwiseDistance', 'Measure-SPScore', 'Export-Sequence null.fa -PassThru', 'Group-SimilarText' {
        $result = & ([scriptblock]::Create("'AC', `$null, 'AG' | $_ -ErrorAction Stop")) 3>&1
        $warnings, $others = @($result).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        "$warnings" | Should -Be 'Item 2 is $null, and is left out.'
        $others | Should -Not -BeNullOrEmpty
    }

    It 'score the lower-case peptides <_> as their upper case' -ForEach 'gsaqvkghgkkvadal gsaqvkghgkvadal', 'mktayiakqr mktayakqr' {
        (-split $_ | Invoke-ProgressiveAlignment).Score | Should -Be (-split $_.ToUpperInvariant() | Invoke-ProgressiveAlignment).Score
    }

    It 'still take <_> for text' -ForEach 'printer printor', 'strengths strength', 'filesystem filesystems', 'mgmt mgnt' {
        (-split $_ | Invoke-ProgressiveAlignment).Score | Should -Be 1
    }

    It 'read their names back whole from NEXUS' {
        $names = 'E.coli/K-12 (lab)', "a]b [c] 'd' 50%", 'é', 'twice', 'TWICE'
        $names.ForEach({ [MsaTools.Sequence]::new($_, 'ACGTACGTAC') }) | Export-Alignment names.nex 3>$null
        (Import-Alignment names.nex).Rows.Name | Should -BeExactly $names
        Get-Content names.nex -Raw | Should -Match '\nE.coli_K_12__lab_ +ACGT'
    }

    It 'abbreviate -Format' {
        'AC', 'AG' | Export-Alignment x.out -Fo Fasta
        Get-Content x.out -TotalCount 1 | Should -Be '>Seq1'
    }

    It 'find one version in the manifest, the assemblies and the changelog' {
        $version = (Import-PowerShellDataFile $Manifest).ModuleVersion
        [Diagnostics.FileVersionInfo]::GetVersionInfo([MsaTools.Msa].Assembly.Location).FileVersion | Should -Be "$version.0"
        (Select-String '^## ' "$Root/CHANGELOG.md")[0].Line | Should -Be "## $version"
    }

    It 'are told to use pwsh where the edition is Desktop' {
        $table = & ([scriptblock]::Create((Get-Content $Manifest -Raw).Replace('$PSEdition', "'Desktop'")))
        { Import-Module "$Root/$($table.RootModule)" } | Should -Throw '*Start pwsh*'
    }
}

Describe 'A job in parts' {
    BeforeAll { $genomes = Get-MsaSample genomes.fasta }

    It 'gives circular genomes the columns of the whole job' {
        $parts = Split-Sequence -Path $genomes -PartitionCount 2 -Circular | Invoke-ProgressiveAlignment | Merge-Alignment
        $parts.Length | Should -Be (Invoke-ProgressiveAlignment -Path $genomes -Circular).Length
    }

    It 'is refused where each part was rotated by itself, also through files' {
        $parts = Split-Sequence -Path $genomes -PartitionCount 2 | Invoke-ProgressiveAlignment -Circular
        { $parts | Merge-Alignment } | Should -Throw '*give -Circular to Split-Sequence*'
        0, 1 | ForEach-Object { $parts[$_] | Export-Alignment "$_.afa" }
        { Merge-Alignment -Path 0.afa, 1.afa } | Should -Throw '*give -Circular to Split-Sequence*'
    }

    It 'is refused where merging would break codons' {
        $gene = 'ATGGCTGAAGTTCTGAAACGTGCTGAACTGGTTAAAGGTCCGGCTTGGCATGAT'
        $parts = $gene, $gene.Insert(22, 'CCC') | ForEach-Object { $_, $_.Replace('TGG', 'TGC') | Invoke-ProgressiveAlignment -Codon 3>$null }
        { $parts | Merge-Alignment 3>$null } | Should -Throw '*reading frames*'
    }

    It 'takes the steps of Slurm to the columns of the whole job' {
        Set-Location (New-Item -ItemType Directory steps)
        @{ Job = 'Alignment'; Path = "$genomes"; PartitionCount = 2; Setting = @{ Circular = $true; Strategy = 'Fast' } } | Export-Clixml plan.xml
        $step = "$Artifacts/module/slurm/Invoke-Step.ps1"
        try { 'Split 0', 'Part 1', 'Part 2', 'Join 0' | ForEach-Object { $name, $env:SLURM_ARRAY_TASK_ID = -split $_; & $step $name } }
        finally { $env:SLURM_ARRAY_TASK_ID = $null; $PSDefaultParameterValues.Remove('*:ThrottleLimit') }
        (Import-Alignment result.afa).Length | Should -Be (Invoke-ProgressiveAlignment -Path $genomes -Circular -Strategy Fast).Length
        Set-Location $TestDrive
    }

    It 'is not submitted with <Keys>' -ForEach @(@{ Keys = 'Codon' }, @{ Keys = 'GuideTree' }, @{ Keys = 'Circle' }) {
        { & "$Root/slurm/Submit-Job.ps1" -Job Alignment -Path $genomes -Folder run -PartitionCount 2 -Setting @{ $Keys = $true } } | Should -Throw "*cannot take the setting $Keys*"
    }
}

Describe 'Edges' {
    It 'reads a matrix as a spreadsheet saves it: <_>' -ForEach @(
        "Distances, run 2,,,`n,,,`n,a,b,`na,0,1.5,`nb,1.5,0,", "Distances;;;`nname;a;b;`na;0;1,5;`nb;1,5;0;`n;;;", "Title`n`n`ta`tb`t`na`t0`t`t`nb`t1.5`t0`t", "a,b,`na,0,1.5,`nb,1.5,0,"
    ) {
        Set-Content sheet.csv $_
        $matrix = Import-DistanceMatrix sheet.csv -WarningAction Stop
        $matrix.Count, $matrix['a', 'b'] | Should -Be 2, 1.5
    }

    It 'warns of a row of totals under a square' {
        Set-Content total.csv ',a,b', 'a,0,1', 'b,1,0', 'Total,1,1'
        Get-WarningText { Import-DistanceMatrix total.csv } | Should -Match "square but for 'Total'"
    }

    It 'writes variants along the own record of a reference that was flipped' {
        $reference = Get-RandomText 300 1
        $changed = $reference.Remove(9, 1).Insert(9, $reference[9] -eq 'A' ? 'C' : 'A')
        $flipped = -join $changed[299..0].ForEach({ 'TGCA'['ACGT'.IndexOf($_)] })
        $flipped, $flipped, $reference | Invoke-ProgressiveAlignment -AdjustDirection | Export-Alignment flipped.vcf -Reference 3 -WarningAction Stop
        ((Get-Content flipped.vcf)[-1] -split "`t")[1, 3, 4] | Should -Be 10, $reference[9], $changed[9]
    }

    It 'finds a name that comes twice among <_>' -ForEach 2, 64, 65, 5000 {
        Set-Content many.fa (@(2..$_ | ForEach-Object { ">s$_`nAC" }) + ">s2`nGT")
        Get-WarningText { Import-Sequence many.fa } | Should -Match "named 's2'\. All"
    }

    It 'aligns lines alike on both sides of the limit on tables, with <_> of them' -ForEach 2000, 2100, 6000 {
        $count = $_
        $texts = 1..3 | ForEach-Object { $lacking = 100 * $_; (1..$count).Where({ $_ -ne $lacking }) -join "`n" }
        ($texts | Invoke-ProgressiveAlignment -Unit Line).Score | Should -Be 6
    }
}

Describe 'Files' {
    It 'never puts the outputs for two names into one file' {
        $records = [MsaTools.Sequence]::new('1abc_A', 'AC'), [MsaTools.Sequence]::new('1abc_a', 'GT')
        $records | Export-Sequence { "case/$($_.Name).fa" } -Force -ErrorVariable errors -ErrorAction SilentlyContinue
        (Import-Sequence case/1abc_A.fa).Residues | Should -Be 'AC'
        @(Get-ChildItem case).Count + @($errors.Where({ $_.FullyQualifiedErrorId -like 'FileExists*' })).Count | Should -Be 2
    }

    It 'sees through a link (skipped on Windows)' -Skip:$IsWindows {
        $null = New-Item -ItemType SymbolicLink other -Target (New-Item -ItemType Directory real)
        Get-ErrorId { 'real', 'other' | Export-Sequence { "$_/x.fa" } } | Should -Be FileExists
    }
}

Describe 'Views' {
    It 'have no question marks in a pipe with an OEM code page' {
        $script = "Import-Module '$Manifest'; [Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437); 'printer', 'printor' | Get-AlignmentDifference -Reference 1"
        $command = @(Get-PwshCommand) + '-NoProfile', '-Command', $script
        "$(& $command[0] $command[1..$command.Length])" | Should -Match 'e > o'
    }
}

Describe 'On Windows (skipped elsewhere)' -Skip:(-not $IsWindows) {
    It 'refuses the name <_>, and writes the others' -ForEach 'sp|P1|A', 'chr1:5-9', 'what?', 'CON', 'nul', 'a<b' {
        $folder = New-Item -ItemType Directory (New-Guid)
        $_, 'good' | ForEach-Object { [MsaTools.Sequence]::new($_, 'AC') } | Export-Sequence { "$folder\$($_.Name).fa" } -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId | Should -BeLike 'FileAccess*'
        (Get-ChildItem $folder -Force).Name | Should -Be 'good.fa'
    }

    It 'takes a final dot for the same file' {
        Get-ErrorId { 'dot.fa', 'dot.fa.' | Export-Sequence { $_.Clone() } -Format Csv } | Should -BeIn $null, 'FileExists'
        (Import-Sequence dot.fa)[0].Residues | Should -Be 'dot.fa'
    }

    It 'writes and reads by a drive-relative, a rooted and an extended path' {
        $here = (Get-Location).ProviderPath
        foreach ($path in "$($here[0]):relative.fa", "$($here.Substring(2))\rooted.fa", "\\?\$here\extended.fa") {
            'AC' | Export-Sequence -LiteralPath $path
            (Import-Sequence -LiteralPath $path).Residues | Should -Be 'AC'
        }
        Get-ChildItem relative.fa, rooted.fa, extended.fa | Should -HaveCount 3
    }

    It 'writes and reads by a UNC path (skipped without the share that the task Windows makes)' -Skip:(-not $env:MSATOOLS_SHARE) {
        $path = "$env:MSATOOLS_SHARE\$(New-Guid).fa"
        'GT', 'AC' | ForEach-Object { $_ | Export-Sequence $path }
        (Import-Sequence $path).Residues | Should -Be 'AC'
        Remove-Item $path
    }

    It 'keeps a read-only file so when -Force replaces it' {
        'AC' | Export-Sequence fixed.fa
        (Get-Item fixed.fa).IsReadOnly = $true
        Get-ErrorId { 'GT' | Export-Sequence fixed.fa } | Should -Be FileAccess
        'GT' | Export-Sequence fixed.fa -Force
        (Import-Sequence fixed.fa).Residues, (Get-Item fixed.fa).IsReadOnly | Should -Be 'GT', $true
    }

    It 'leaves a file whole that another program holds open' {
        'AC' | Export-Sequence held.fa
        $held = [IO.File]::Open("$((Get-Location).ProviderPath)\held.fa", 'Open', 'ReadWrite', 'Read')
        try {
            { 'GT' | Export-Sequence held.fa } | Should -Throw '*open in another program*'
            (Import-Sequence held.fa).Residues | Should -Be 'AC'
        }
        finally { $held.Dispose() }
        Get-ChildItem *.tmp -Force | Should -BeNullOrEmpty
    }
}
