BeforeDiscovery { $hasBrowser = [bool] (Get-Command chromium -ErrorAction Ignore) }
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

Describe 'In Chromium (skipped where there is none)' -Skip:(-not $hasBrowser) {
    BeforeAll {
        function Get-Dom($File) {
            $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'
            if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
            "$(chromium @flags "--user-data-dir=$TestDrive/$(New-Guid)" --dump-dom ([uri]::new((Convert-Path $File))).AbsoluteUri 2>$null)"
        }
    }

    It 'draws 10,000 rows, finds a name, and runs nothing from it' {
        @(, 'ACTGT' * 10000) + $hostile.Rows | ConvertTo-Alignment | Export-Alignment page.html
        Add-Content page.html '<script>byId("search").value = "</" + "script"; search(0); draw(); document.body.dataset.seen = [state.cursor.row, scroller.scrollTop > 100000, document.title];</script>'
        Get-Dom page.html | Should -Match 'data-seen="10000,true,Alignment"'
    }

    It 'sorts, filters, moves by keys and copies FASTA' {
        [ordered] @{ ref = 'ACGT--ACGTACGTACGT'; b10 = 'ACGTTTACGTACGAACGT'; b9 = '--GT--ACCTACGTACNT' } | ConvertTo-Alignment | Export-Alignment work.html -Reference ref
        Add-Content work.html @'
<script>
const seen = [];
const choose = (id, value) => Object.assign(byId(id), { value }).onchange();
const key = (key, more) => scroller.dispatchEvent(new KeyboardEvent('keydown', { key, ...more }));
choose('sort', 'Name');
key('n');
seen.push(byId('status').textContent);
choose('columns', '0.5');
byId('goto').value = '4';
goTo();
key('ArrowDown', { shiftKey: true });
key('ArrowRight', { shiftKey: true });
const copied = new ClipboardEvent('copy', { clipboardData: new DataTransfer() });
document.dispatchEvent(copied);
seen.push(copied.clipboardData.getData('text/plain').replaceAll('\n', ' ').replaceAll('>', ''));
for (const name of ['Tree', 'Differences']) choose('sort', name);
for (const name of '---------+d') key(name);
seen.push(frame.cellWidth, byId('differences').checked, byId('legend').textContent);
document.body.dataset.seen = seen.join('|');
</script>
'@
        Get-Dom work.html | Should -Match 'data-seen="b9 · C 5 · column 9 · reference G 7[^|]*\|b9 TA b10 TA \|8\|false\|ACGT or U"'
    }

    It 'shows names in a figure as text' {
        $hostile | Export-Alignment figure.svg
        $dom = Get-Dom figure.svg
        $dom | Should -Match '&lt;/script&gt;'
        $dom | Should -Not -Match '<script|parsererror'
    }
}
