BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $hostile = [ordered] @{ '</script><script>document.title="ran"</script>' = 'AC-GT'; '=SUM(A1)' = 'ACTGT'; "`e[2Jname" = 'ACTG-' } | ConvertTo-Alignment
}
AfterAll { Set-Location $Root }

Describe 'Writing' {
    It 'honours -WhatIf, -NoClobber and -PassThru, and writes no BOM' {
        'AC' | Export-Sequence none.fasta -WhatIf
        'none.fasta' | Should -Not -Exist
        'AC' | Export-Sequence one.fasta -PassThru | Should -Be AC
        Get-ErrorId { 'GG' | Export-Sequence one.fasta -NoClobber } | Should -Be FileExists
        [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes("$TestDrive/one.fasta")) | Should -BeExactly ">Seq1`nAC`n"
    }

    It 'leaves the old file whole after <Id>' -ForEach @(
        @{ Id = 'UnwritableText'; Script = { 'ok', 'web-01' | Export-Sequence old.fasta } }
        @{ Id = 'upstream'; Script = { 'ok', 'next' | ForEach-Object { if ($_ -eq 'next') { throw 'upstream' } $_ } | Export-Sequence old.fasta } }
        @{ Id = 'NoSequences'; Script = { @() | Export-Alignment old.fasta } }
    ) {
        Set-Content old.fasta old
        Get-ErrorId $Script | Should -Be $Id
        Get-Content old.fasta | Should -Be old
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'lists the formats for an unknown ending' { { $hostile | Export-Alignment x.doc } | Should -Throw -ErrorId 'UnknownFormat,*' -ExpectedMessage '*Clustal .aln*' }

    It 'keeps annotations through a Stockholm round trip' {
        Set-Content in.sto '# STOCKHOLM 1.0', '#=GF ID demo', 'a AC', '#=GR a SS <.', '#=GC RF xx', '', 'a G', '#=GR a SS >', '#=GC RF x', '//', '# STOCKHOLM 1.0', 'b T', '//'
        Import-Alignment in.sto | Export-Alignment out.sto
        $first, $second = Import-Alignment out.sto
        $first.Annotations + $second.Rows.Name | Should -Be '#=GF ID demo', '#=GR a SS <.>', '#=GC RF xxx', b
    }

    It 'keeps formulas as text in CSV, and reads them back' {
        $hostile | Export-Alignment rows.csv
        $hostile | Get-PairwiseDistance | Export-DistanceMatrix matrix.csv
        Get-Content rows.csv, matrix.csv | Should -Not -Match '(^|,)"?='
        (Import-Alignment rows.csv).Rows.Name | Should -BeExactly $hostile.Rows.Name
    }

    It 'writes the same files in the culture <_>' -ForEach 'de-DE', 'tr-TR' {
        $job = {
            $alignment = 'mikile', 'MIKIVE', 'MIKE' | Invoke-CenterStar -Scoring (New-ScoringScheme -Mismatch 1.5)
            'nex', 'msf', 'svg', 'html' | ForEach-Object { $alignment | Export-Alignment "x.$_"; Get-Content "x.$_" }
            $alignment | Get-PairwiseDistance | Export-DistanceMatrix x.phy -PassThru | New-GuideTree | Export-GuideTree x.nwk
            Get-Content x.phy, x.nwk
            (Import-Alignment x.nex).Score
        }
        $usual, $culture = "$(& $job)", [cultureinfo]::CurrentCulture
        try { [cultureinfo]::CurrentCulture = $_; "$(& $job)" | Should -BeExactly $usual } finally { [cultureinfo]::CurrentCulture = $culture }
    }
}

Describe 'Views' {
    It 'shows rows under a ruler, with a conservation line' {
        ('MKV-', 'MRVA' | Format-Alignment)[3..6] | Should -BeExactly '      1', 'Seq1  MKV-', 'Seq2  MRVA', '      *:*'
    }

    It 'colours only as $PSStyle allows' {
        $before = $PSStyle.OutputRendering
        try { $coloured, $plain = 'Ansi', 'PlainText' | ForEach-Object { $PSStyle.OutputRendering = $_; "$('MKV' | Format-Alignment)" } } finally { $PSStyle.OutputRendering = $before }
        $coloured.Contains("`e["), $plain.Contains("`e") | Should -Be $true, $false
    }

    It 'keeps the view of 10,000 rows short, and says what it left out' {
        $lines = , 'ACGT' * 10000 | ConvertTo-Alignment | Out-String -Stream
        $lines.Count | Should -BeLessThan ([Console]::IsOutputRedirected ? 40 : [Math]::Max(40, $Host.UI.RawUI.WindowSize.Height))
        "$lines" | Should -Match "$(10000 - ($lines -match '^Seq').Count) more rows"
    }

    It 'lets no name drive the terminal' {
        $before, $PSStyle.OutputRendering = $PSStyle.OutputRendering, 'Ansi'
        try {
            $views = $hostile, $hostile.Rows, ($hostile | Format-Alignment), ($hostile | Get-PairwiseDistance), ($hostile | Get-PairwiseDistance -AsMatrix), ($hostile | New-GuideTree)
            $views | ForEach-Object { ($_ | Out-String -Width 300).Contains("`e[2J") } | Should -Not -Contain $true
        }
        finally { $PSStyle.OutputRendering = $before }
    }

    It 'completes <Text>' -ForEach @(
        @{ Text = 'Invoke-CenterStar -Scoring BLOSUM6'; Wanted = 'BLOSUM62' }
        @{ Text = 'Export-Alignment x -Format Sto'; Wanted = 'Stockholm' }
        @{ Text = 'Invoke-ProgressiveAlignment -Strategy Se'; Wanted = 'Segment' }
    ) {
        (TabExpansion2 $Text $Text.Length).CompletionMatches.CompletionText | Should -Be $Wanted
    }
}
