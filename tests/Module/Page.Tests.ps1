BeforeDiscovery { $hasBrowser = [bool] (Get-Command chromium -ErrorAction Ignore) }
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Browser.ps1"

    # Rows of 600 bases and 6 columns that only r7 has. It holds the motif twice, and r2 and r40 once. r3 lacks 134 bases and its start.
    $usual = Get-RandomText 600 1 'ACT'
    $rows = [ordered] @{}
    foreach ($row in 1..80) {
        $own = $usual
        foreach ($at in @{ 2 = 20; 7 = 30, 500; 40 = 250 }[$row]) { $own = $own.Remove($at, 5).Insert($at, 'GGTGG') }
        if ($row -eq 3) { $own = ('-' * 40) + $own.Substring(40, 60) + ('-' * 134) + $own.Substring(234, 100) + 'G' + $own.Substring(335) }
        $rows["r$row"] = $own.Insert(400, ($row -eq 7 ? 'GAGAGG' : '------'))
    }
    $rows | ConvertTo-Alignment | Export-Alignment page.html

    # One row starts with 300 bases of its own, and another has a stretch inverted.
    $gene = Get-RandomText 900 2
    $inverted = -join $gene[599..400].ForEach({ 'TGCA'['ACGT'.IndexOf($_)] })
    $doubtful = [ordered] @{ a = $gene; long = (Get-RandomText 300 3) + $gene; c = $gene; '<b>turned' = $gene.Remove(400, 200).Insert(400, $inverted); e = $gene } |
        Invoke-ProgressiveAlignment -WarningAction SilentlyContinue
    $doubtful | Export-Alignment doubts.html
    $unproven = Import-Clixml "$PSScriptRoot/Fixtures/0.4/unsettled.xml" | ConvertTo-Alignment

    function Get-Status { Get-PageValue "byId('status').textContent" }
    function Get-Corner { "$(Get-PageValue '[viewport().column, viewport().row].map(Math.round)')" }
    function Get-Point([int] $Place) { Get-PageValue "[frame.left + 30, scroller.getBoundingClientRect().top + frame.top + ($Place + 0.5) * frame.cellHeight]" }
    function Find-Text([string] $Text) { Send-Key Escape, '/'; Send-Text $Text }
}
AfterAll { Set-Location $Root }

Describe 'A figure' {
    It 'frames and lists each finding and unsettled range' {
        $doubtful | Export-Alignment doubts.svg
        $figure = [xml] (Get-Content doubts.svg -Raw)
        $inversion = $doubtful.Findings.Where({ $_.Kind -eq 'Inversion' })[0]
        $frames = $figure.GetElementsByTagName('rect').Where({ $_['title'] -and $_['title'].InnerText -eq $inversion.Message })
        ($frames | Measure-Object width -Sum).Sum | Should -BeGreaterOrEqual (11 * ($inversion.End - $inversion.Start + 1))
        $frames.y | Select-Object -Unique | Should -Be (20 + 3 * 15)
        "$($figure.GetElementsByTagName('text').InnerText)".Contains($inversion.Message) | Should -BeTrue
        ($doubtful | Select-Alignment -Row a, $inversion.Name -Column (650..950)).Findings | Should -Be $inversion
        ($doubtful | Select-Alignment -Row a, $inversion.Name -Column (301..400)).Findings | Should -HaveCount 0
        $doubtful | Select-Alignment -MaxGapShare 0.5 | Export-Alignment trimmed.svg
        Get-Content trimmed.svg -Raw | Should -Match '<title>Positions 401 to 600'
        $unproven | Export-Alignment unproven.svg
        $unproven.Unsettled | ForEach-Object { Get-Content unproven.svg -Raw | Should -Match "<title>Columns $($_.Start) to $($_.End) " }
    }
}

Describe 'The page for lines' {
    It 'counts the places that differ, and takes only a majority for the norm' {
        "a`nx1`nk`nsame", "a`nx2`nk`nsame", "a`nx3`nq`nsame" | Invoke-CenterStar -Unit Line | Export-Alignment lines.html
        $page = Get-Content lines.html -Raw
        $page | Should -Match '(?s)They differ in 2 of 4 lines.*no majority'
        [regex]::Matches($page, '(?<=<tr class=)\w+').Value | Should -Be 'same', 'split', 'split', 'split', 'usual', 'odd', 'same'
    }
}

Describe 'In Chromium (skipped where there is none)' -Skip:(-not $hasBrowser) {
    BeforeAll { Start-Browser }
    AfterAll { Stop-Browser }

    Context '<Width> pixels wide' -ForEach @(@{ Width = 1400; Height = 900 }, @{ Width = 800; Height = 700 }, @{ Width = 360; Height = 640 }) {
        BeforeEach {
            Set-Window $Width $Height
            Open-Page page.html
        }

        It 'shows the status line and some rows' {
            Send-Click (Get-Point 1)
            Get-Status | Should -BeLike 'r2 · * · column 3*'
            Get-PageValue "{ const own = byId('status'), box = own.getBoundingClientRect();
                return box.width > innerWidth * 0.8 && box.bottom <= innerHeight && own.scrollHeight <= own.clientHeight
                    && document.documentElement.scrollWidth <= innerWidth && viewport().rows > 5; }" | Should -BeTrue
        }

        It 'finds matches in order from the cursor, and copies one' {
            Find-Text 'R7 '
            Get-Status | Should -BeLike '1 of 1 · r7*'
            Send-Key '/'
            Send-Text 'gg-tgg'
            Get-Status | Should -BeLike '2 of 4 · r7 · G 31 *'
            Send-Key Enter
            Get-Status | Should -BeLike '3 of 4 · r7 · G 507 *'
            Send-Key Shift+Enter, Shift+Enter, Shift+Enter
            Get-Status | Should -BeLike '4 of 4 · r40 *'
            Invoke-Control '#copy'
            Wait-Value { (Get-Status) -like 'Copied 1 × 5*' }
            Get-PageValue 'navigator.clipboard.readText()' | Should -Be ">r40`nGGTGG`n"
            Send-Key Shift+ArrowUp, Ctrl+c
            Get-PageValue 'navigator.clipboard.readText()' | Should -BeLike ">r39`n*>r40`nGGTGG`n"
        }

        It 'says that a match is hidden, and selects no other cell' {
            Select-Entry columns 2
            Find-Text GAGAGG
            Get-Status | Should -BeLike '1 of 1 · the match is hidden*'
            Invoke-Control '#copy'
            Get-Status | Should -BeLike 'Nothing was copied*'
        }

        It 'keeps its state through Back and in a bookmark' {
            Select-Entry sort 1
            Select-Entry columns 2
            Send-Key d, g
            Send-Text 300
            $look = "[byId('sort').value, byId('columns').value, byId('differences').checked, viewport().column, view.toDataURL()].join()"
            $before, $hash = (Get-PageValue $look), (Get-PageValue 'location.hash')
            $before | Should -BeLike 'Name,0.5,true,2*'
            $null = Send-Browser Page.navigate @{ url = 'about:blank' }
            $null = Wait-Value { Get-PageValue "location.href === 'about:blank'" }
            $null = Send-Browser Runtime.evaluate @{ expression = 'history.back()' }
            $null = Wait-Value { Get-PageValue "location.hash !== '' && document.readyState === 'complete'" }
            Get-PageValue $look | Should -Be $before
            $null = Send-Browser Runtime.evaluate @{ expression = 'history.go(-2)' }
            Wait-Value { (Get-PageValue $look) -like 'Name,0.5,false,0,*' }
            Open-Page page.html $hash
            Get-PageValue $look | Should -Be $before
        }

        It 'takes its keys after a click on any control' {
            foreach ($control in '#differences', '#in', '#out', '#theme', '#copy', '#search', '#goto', '#reference') {
                Invoke-Control $control
                if ($control -in '#search', '#goto', '#reference') { Send-Key Escape }
                if ($control -eq '#copy') { Wait-Value { (Get-Status) -like 'Copied*' } }
                Send-Key Ctrl+End
                Get-Status | Should -BeLike 'r80 *' -Because $control
                Send-Key Ctrl+Home
            }
            Select-Entry sort 1
            Send-Key d, ArrowDown
            "$(Get-PageValue "[byId('sort').value, byId('differences').checked, document.activeElement.id, getComputedStyle(scroller).outlineStyle]")" |
                Should -Be 'Name False scroller solid'
        }

        It 'keeps the place through zooming and going to a column' {
            Find-Text r40
            Send-Key Escape, g
            Send-Text 450
            Send-Key g, g
            Send-Text 300
            Get-Status | Should -BeLike 'r40 · * · column 300 *'
            $corner = Get-Corner
            Send-Key (@('-') * 2)
            Get-Corner | Should -Not -Be $corner
            Send-Key (@('+') * 2)
            Get-Corner | Should -Be $corner
        }

        It 'names the row that the wheel brings under the pointer' {
            $x, $y = Get-Point 0
            Send-Click $x, $y -Count 0
            Get-Status | Should -BeLike 'r1 *'
            $null = Send-Browser Input.dispatchMouseEvent @{ type = 'mouseWheel'; x = $x; y = $y; deltaX = 0; deltaY = 170 }
            Wait-Value { (Get-Status) -like 'r11 *' }
            Get-Corner | Should -Be '0 10'
        }

        It 'undoes a double click with the next, sorted by <_>' -ForEach 'Input', 'Differences' {
            Open-Page page.html "#sort=$_&reference=4"
            $point = Get-Point 2
            Send-Click $point -Count 2
            Get-PageValue "byId('reference').value" | Should -Not -BeIn '', 'r5'
            Get-Point 2 | Should -Be $point
            Send-Click $point -Count 2
            Get-PageValue "byId('reference').value" | Should -Be 'r5'
        }

        It 'opens on residues, lists the findings, and goes to each' {
            Open-Page doubts.html
            Get-Corner | Should -Be '300 0'
            Get-PageValue "[...document.querySelectorAll('#marks button')].map(own => own.textContent)" | Should -Be $doubtful.Findings.Message
            foreach ($finding in $doubtful.Findings) {
                Send-Key f
                Get-Status | Should -Be $finding.Message
            }
            Send-Key Home
            Invoke-Control '#marks button'
            Send-Key Ctrl+c
            $name, $residues = (Get-PageValue 'navigator.clipboard.readText()').Replace('-', '') -split "`n"
            $first = $doubtful.Findings[0]
            "$name $($residues[0])" | Should -Be ">$($first.Name) $($doubtful.Rows.Where({ $_.Name -eq $first.Name }).Residues.Substring($first.Start - 1, $first.End - $first.Start + 1))"
        }
    }

    Context 'at any width' {
        BeforeEach {
            Set-Window 1400 900
            Open-Page page.html
        }

        It 'stops once in a deletion, and not in an unread end' {
            Find-Text r3
            Send-Key Escape, n
            Get-Status | Should -BeLike 'Difference 1 of 2 · deletion of 134 · r3 · gap · column 101 *'
            Send-Key n, n
            Get-Status | Should -BeLike '*no more differences*'
            Send-Key p
            Get-Status | Should -BeLike 'Difference 1 of 2 *'
        }

        It 'colours the differences as chosen' {
            Send-Key d
            $pixel = "view.getContext('2d').getImageData(frame.left + 20 * frame.cellWidth + 1, frame.top + frame.cellHeight + 1, 1, 1).data.join()"
            0..2 | ForEach-Object { Select-Entry colouring $_; Get-PageValue $pixel } | Select-Object -Unique | Should -HaveCount 3
        }

        It 'takes a reference in another case, and refuses one that is no row' {
            Invoke-Control '#reference'
            Send-Text 'R12 '
            Invoke-Control '#reference'
            Send-Text 'x'
            "$(Get-PageValue "byId('reference').value") $(Get-Status)" | Should -BeLike 'r12 No single row*'
        }

        It 'leaves the arrow keys to a menu that was reached with Tab' {
            Invoke-Control '#reference'
            Send-Key Tab, ArrowDown
            Get-PageValue "byId('colouring').value" | Should -Be 'Identity'
        }

        It 'goes to an unsettled range, and survives an edited address' {
            $unproven | Export-Alignment unproven.html
            Open-Page unproven.html '#reference=9999&zoom=x&selection=1_2&sort=__proto__&across=NaN_1'
            Send-Key Shift+F
            Get-Status | Should -BeLike "Columns $($unproven.Unsettled[-1].Start) to *"
            Select-Entry sort 3
            Send-Key Ctrl+c
            Get-Status | Should -BeLike "Copied $($unproven.Count) × *"
        }

        It 'draws 10,000 rows, and shows names as text' {
            $hostile = [ordered] @{ '</script><script>document.title="ran"</script>' = 'AC-GT' } | ConvertTo-Alignment
            @(, 'ACTGT' * 10000) + $hostile.Rows | ConvertTo-Alignment | Export-Alignment many.html
            Open-Page many.html
            Find-Text '</script'
            "$(Get-PageValue '[scroller.scrollTop > 100000, document.title]') $(Get-Status)" | Should -BeLike 'True Alignment 1 of 1 · </script>*'
            $hostile | Export-Alignment figure.svg
            Open-Page figure.svg
            Get-PageValue "!document.querySelector('script, parsererror') && document.documentElement.textContent.includes('</script>')" | Should -BeTrue
        }
    }
}
