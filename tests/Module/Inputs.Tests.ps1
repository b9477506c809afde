BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $clean = ">Müller one`nACGTACGTACGT`n>b`nACGACGTACGT`n"
    Set-Content clean.fasta $clean -NoNewline
    function Get-Summary($Alignment) { "$($Alignment.Score) $($Alignment.Rows.Name) $($Alignment.Rows.Aligned)" }
    $expected = Get-Summary (Invoke-CenterStar -Path clean.fasta)
}
AfterAll { Set-Location $Root }

Describe 'Files' {
    It 'reads <_> as the clean file' -ForEach 'utf8BOM', 'unicode', 'bigendianunicode', 'windows-1252' {
        Set-Content other.txt $clean -Encoding $_
        Get-Summary (Invoke-CenterStar -Path other.txt) | Should -BeExactly $expected
    }

    It 'reads pasted, numbered, gapped and mixed-case records as the clean file, case kept' {
        Set-Content other.txt "Title`r`n; note`r`n> Müller one `r`n  1 acgtacgtac gt`r`n`r`n>b`r`nAC-G.ACG~TACGT" -NoNewline
        $result = Invoke-CenterStar -Path other.txt
        Get-Summary $result | Should -Be $expected
        $result.Rows[0].Residues | Should -BeExactly acgtacgtacgt
    }

    It 'reads gzip whatever the ending, and refuses it cut off' {
        Import-Sequence clean.fasta | Export-Sequence packed.fasta.gz
        $bytes = [IO.File]::ReadAllBytes("$TestDrive/packed.fasta.gz")
        [IO.File]::WriteAllBytes("$TestDrive/packed.dat", $bytes)
        [IO.File]::WriteAllBytes("$TestDrive/cut.gz", $bytes[0..30])
        Get-Summary (Invoke-CenterStar -Path packed.dat) | Should -BeExactly $expected
        Get-ErrorId { Import-Sequence cut.gz } | Should -Be CorruptGzip
    }

    It 'takes a file as <_>' -ForEach @(
        { Get-Content clean.fasta | Invoke-CenterStar }
        { Get-Content clean.fasta -Raw | Invoke-CenterStar }
        { Get-Item clean.fasta | Invoke-CenterStar }
        { Invoke-CenterStar -Path TestDrive:/cle*.fasta }
        { Import-Sequence clean.fasta | ConvertTo-Csv | ConvertFrom-Csv | Invoke-CenterStar }
        { Copy-Item clean.fasta 'a[1].fa'; Invoke-CenterStar -LiteralPath 'a[1].fa' }
        { [ordered] @{ Müller = 'ACGTACGTACGT'; b = 'ACGACGTACGT' } | Invoke-CenterStar }
    ) {
        Get-Summary (& $_) | Should -BeExactly $expected
    }

    It 'never aligns the name of a file' { Get-ErrorId { Invoke-CenterStar clean.fasta } | Should -Be PathGivenAsSequence }

    It 'names the file and the cause: <Id>, <Cause>' -ForEach @(
        @{ Id = 'NoSequences'; Text = ''; Cause = 'no sequences' }
        @{ Id = 'BinaryFile'; Text = '%PDF-1.7'; Cause = 'PDF' }
        @{ Id = 'BinaryFile'; Text = "PK`u{3}`u{4}"; Cause = 'Word' }
        @{ Id = 'BinaryFile'; Text = "BAM`u{1}"; Cause = 'BAM' }
        @{ Id = 'ParseError'; Text = "2 9`na ACGT`nb ACGT"; Cause = 'line 1: Expected 2 rows of 9' }
        @{ Id = 'UnequalRowLengths'; Text = ">a`nACGT`n>b`nACG"; Cause = "'b' has 3 columns, but 'a' has 4" }
        @{ Id = 'UnknownFormat'; Text = 'hello'; Cause = 'Fasta' }
    ) {
        Set-Content bad.txt $Text -NoNewline
        { Import-Alignment bad.txt } | Should -Throw -ErrorId "$Id,*" -ExpectedMessage "*bad.txt*$Cause*"
    }

    It 'goes on after one bad file among many' {
        Set-Content empty.fasta ''
        $results = Invoke-CenterStar -Path empty.fasta, clean.fasta -ErrorAction SilentlyContinue -ErrorVariable errors
        (Split-Path $results.Source -Leaf), $errors.Count | Should -Be clean.fasta, 1
    }

    It 'streams the first records before it meets a later fault' {
        Set-Content late.fasta ($clean * 5000 + "ACGT>joined`n")
        (Import-Sequence late.fasta | Select-Object -First 3).Count | Should -Be 3
        Get-ErrorId { Import-Sequence late.fasta } | Should -Be ParseError
    }

    It 'refuses a tree past the depth limit' {
        Set-Content deep.nwk ('(' * 1000001)
        Get-ErrorId { Import-GuideTree deep.nwk } | Should -Be LimitExceeded
    }
}

Describe 'Records in <_>' -ForEach 'Invoke-CenterStar', 'Invoke-ExactSPAlignment', 'Invoke-ProgressiveAlignment', 'Invoke-TreeConsistentAlignment' {
    BeforeAll { $aligner = $_ }

    It 'gives every letter back' {
        foreach ($set in ('MKUOJBZX*', 'mkvojbzx', 'MKVLE'), ('ACGTRYKM', 'ACGUN', 'NNNNN'), (, 'ACGT'), ('ACGT', 'ACGT')) {
            ($set | & $aligner).Rows.Residues | Should -BeExactly $set
        }
    }

    It 'aligns lengths of 5 and 50,000 together' {
        ('ACGTA', ((Get-RandomText 5000 1) * 10), 'GGTCA' | & $aligner).Length | Should -BeGreaterOrEqual 50000
    }

    It 'keeps empty and same-named records, with a warning' {
        Set-Content odd.fasta '>twin', 'ACG', '>twin', 'AG', '>void'
        Get-WarningText { & $aligner -Path odd.fasta } | Should -Match "'void'.*'twin'"
        $result = & $aligner -Path odd.fasta -WarningAction Ignore
        $result.Rows[2].Aligned | Should -Be '---'
        Get-ErrorId { $result | Select-Alignment -Row twin } | Should -Be AmbiguousName
    }

    It 'warns of a reversed record, and flips it if asked to' {
        $forward = Get-RandomText 120 1
        $reversed = -join $forward[-1..-120].ForEach({ @{ A = 'T'; C = 'G'; G = 'C'; T = 'A' }["$_"] })
        Get-WarningText { $forward, $reversed, $forward | & $aligner } | Should -Match "'Seq2'.*-AdjustDirection"
        $rows = ($forward, $reversed, $forward | & $aligner -AdjustDirection).Rows
        $rows.IsReversed + $rows[1].Name + $rows[1].Aligned | Should -Be $false, $true, $false, Seq2, $forward
    }

    It 'takes typed hyphens as gaps under a matrix' { ('AC-GT', 'ACTG-' | & $aligner -Scoring NUC.4.4).Rows.Residues | Should -Be ACGT, ACTG }
}

Describe 'Alphabets' {
    It 'warns where typed strings look aligned' { Get-WarningText { 'AC-GT', 'ACTG-' | Invoke-CenterStar } | Should -Match 'look like aligned' }

    It 'judges the whole set, unless told' {
        ('GATTACA', 'MKVLEEFIPQGATTACA' | Invoke-ProgressiveAlignment).Scoring.Matrix | Should -Be BLOSUM62
        ('GATTACA', 'GATACA' | Invoke-ProgressiveAlignment -Alphabet Protein).Scoring.Matrix | Should -Be BLOSUM62
        ('web-server', 'web-serve' | Invoke-ProgressiveAlignment).Rows.Residues | Should -Be web-server, web-serve
    }

    It 'names one record of each kind in a mixed set' {
        { @{ gene = Get-RandomText 60 1; protein = 'MKVLEEFIPQ' * 6 } | Invoke-ProgressiveAlignment } | Should -Throw -ErrorId 'MixedAlphabets,*' -ExpectedMessage "*'protein'*'gene'*"
    }
}
