BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $users = 'alice', 'bob', 'carol', 'dave', 'erin'

    # Six kinds of message, each as common as the others, behind a header with the day, the host and the process.
    function Get-Day([int] $Day, [string] $Computer, [string] $Header = 'Mar {0,2} 10:{2:00}:07 {1} agent[{0}41]:', [int] $Lines = 360) {
        foreach ($i in 1..$Lines) {
            $message = ("cache holds $($i * $Day) entries", "lease of 10.$Day.0.$($i % 250) renewed", 'nothing to do', "session opened for user $($users[$i % 5])",
                "Backup job $i succeeded", "task $i ended with exit code 0")[$i % 6]
            "$($Header -f $Day, $Computer, ($i % 60)) $message"
        }
    }
    $before = Get-Day 3 gate
    $before | Get-TextTemplate | Export-Clixml kinds.xml
    $stored = Import-Clixml kinds.xml
}
AfterAll { Set-Location $Root }

Describe 'A baseline' {
    It 'knows every message on another day and host, behind <_>' -ForEach @(
        'Mar {0,2} 10:{2:00}:07 {1} agent[{0}41]:', '2025-03-{0:00}T10:{2:00}:07Z {1}', '2025-03-{0:00} 10:{2:00}:07 INFO [{1}]'
        'time=2025-03-{0:00}T10:{2:00}:07Z host={1} pid={0}41'
    ) {
        $kinds = Get-Day 3 gate $_ | Get-TextTemplate
        Get-Day 14 portal $_ | Get-TextTemplate -Baseline $kinds | Should -BeNullOrEmpty
        $all = Get-Day 14 portal $_ | Get-TextTemplate -Baseline $kinds -All
        $all.Status | Should -Be (, 'Known' * 6)
        $all.BaselineCount | Should -Be (, 60 * 6)
        $all.Id | Should -Be $kinds.Id
    }

    It 'finds the one line "<_>"' -ForEach @(
        'Backup job 7 failed', 'Backup job 7 stalled', 'task 7 ended with exit code 137', 'task 7 ended with exit code -1', 'error: nothing to do'
        'session closed for user bob', 'lease of 10.0.0.1 not renewed', 'disk is on fire'
    ) {
        $new = @(Get-Day 4 portal) + "Mar  4 11:00:00 portal agent[9]: $_" + '' | Get-TextTemplate -Baseline $stored
        "$($new.Status) $($new.LineNumber) $($new.BaselineCount)" | Should -Be 'New 361 0'
    }

    It 'tells <Other> from <Usual> in <Form>' -ForEach @(
        @{ Form = '2025-03-01 10:00:{0:00} {1} disk {0} checked'; Usual = 'INFO'; Other = 'WARN' }
        @{ Form = '{1}0301 10:00:{0:00}.120 77 main.go:12] disk {0} checked'; Usual = 'I'; Other = 'E' }
        @{ Form = '<{1}>1 2025-03-01T10:00:{0:00}Z gate agent - - - disk {0} checked'; Usual = '14'; Other = '11' }
        @{ Form = '<![LOG[disk {0} checked]LOG]!><time="10:00:{0:00}.000+60" date="3-1-2025" type="{1}">'; Usual = '1'; Other = '3' }
        @{ Form = '10.0.0.{0} - - [01/Mar/2025:10:00:00 +0000] "GET /a HTTP/1.1" {1} 7{0} "-" "curl/8"'; Usual = '200'; Other = '404' }
        @{ Form = '{{"took":{0},"UpstreamStatus":{1}}}'; Usual = '1'; Other = '502' }
        @{ Form = 'item {0} gave [{1}] on loading'; Usual = '8024000C'; Other = '80070005' }
        @{ Form = '2025-03-01T10:00:{0:00}Z 0 [{1}] table {0} checked'; Usual = 'Note'; Other = 'ERROR' }
        @{ Form = '24-Oct-2017 10:51:{0:00}.527 {1} [main] server is up after {0} ms'; Usual = 'INFOS'; Other = 'GRAVE' }
        @{ Form = '{{"t":"2025-03-01T10:00:{0:00}Z","s":"{1}","msg":"Connection accepted"}}'; Usual = 'I'; Other = 'F' }
        @{ Form = '17641:M 26 Jul 2023 18:16:{0:00}.035 {1} Ready for work'; Usual = '*'; Other = '#' }
        @{ Form = '[20:17:{0:00}] [Worker-{0}/{1}]: Generating keypair'; Usual = 'INFO'; Other = 'ERROR' }
        @{ Form = '[2025-03-01 10:00:{0:00}] local.{1}: Cache was cleared'; Usual = 'INFO'; Other = 'WARNING' }
        @{ Form = 'run {0} ended with exit code {1}'; Usual = '1'; Other = '0' }
        @{ Form = 'suite {0}: 12 passed, {1} failed'; Usual = '0'; Other = '2' }
        @{ Form = 'probe {0} healthy={1}'; Usual = 'true'; Other = 'false' }
        @{ Form = '{1} builds target {0}'; Usual = '✓'; Other = '✗' }
    ) {
        $kinds = 1..40 | ForEach-Object { $Form -f $_, $Usual } | Get-TextTemplate
        foreach ($count in 1, 30) {
            $today = 1..40 | ForEach-Object { $Form -f $_, ($_ -le $count ? $Other : $Usual) }
            $new = $today | Get-TextTemplate -Baseline $kinds
            "$($new.Status) $($new.Count)" | Should -Be "New $count"
        }
    }

    It 'knows names where the baseline showed that they vary, however often they recur' {
        $lines = 'Acme Laser', 'Acme Ink Jet', 'Bolt', 'Corex Photo', 'Dyno' | ForEach-Object { "Skipping printer driver name [$_] for now" }
        $kinds = $lines | Get-TextTemplate
        $later = $lines[0..1] * 50 + 'Skipping printer driver name [not found] for now' | Get-TextTemplate -Baseline $kinds -All
        $later.ForEach({ "$($_.Status) $($_.Count) $($_.BaselineCount)" }) | Should -Be 'New 1 0', 'Known 100 5'
    }

    It 'remembers a failure that was routine' {
        $lines = 1..60 | ForEach-Object { "task $_ ended with exit code $((0, 0, 3)[$_ % 3])" }
        $lines | Get-TextTemplate | Export-Clixml routine.xml
        ($lines[0..1] + 'task 9 ended with exit code 4' | Get-TextTemplate -Baseline routine.xml).LineNumber | Should -Be 3
    }

    It 'says that a kind is gone or has surged only beyond chance' {
        $today = Get-Day 4 gate
        $gone = $today -notmatch 'nothing' | Get-TextTemplate -Baseline $stored
        "$($gone.Status) $($gone.Count) $($gone.BaselineCount) $($gone.Template)" | Should -BeLike 'Gone 0 60 *nothing to do'
        ($today[0..17] -notmatch 'nothing' | Get-TextTemplate -Baseline $stored -All).Status | Should -Be (, 'Known' * 6)
        $flood = { param($times) $today + @($today -match 'nothing') * ($times - 1) | Get-TextTemplate -Baseline $stored }
        & $flood 2 | Should -BeNullOrEmpty
        (& $flood 4).Status | Should -Be 'Surged'
        (& $flood 500).Status | Should -Be 'Surged'
        Get-Day 4 gate -Lines 7200 | Get-TextTemplate -Baseline $stored | Should -BeNullOrEmpty
    }

    It 'takes paths, files, lines and kinds alike' {
        $before | Set-Content -LiteralPath 'old[1].log'
        $today = @(Get-Day 4 portal) + 'Mar  4 11:00:00 portal agent[9]: disk is on fire'
        $json = $before | Get-TextTemplate | ConvertTo-Json | ConvertFrom-Json
        foreach ($baseline in 'old*.log', 'old[1].log', (Get-Item old*.log), (Get-Content old*.log), 'kinds.xml', $json) {
            ($today | Get-TextTemplate -Baseline $baseline).LineNumber | Should -Be 361
        }
    }

    It 'opens the stored <_>' -ForEach 'kinds', 'kinds-without-ids' {
        $kinds = Import-Clixml "$PSScriptRoot/Fixtures/0.5/$_.xml"
        (Get-TextTemplate -Path (Get-MsaSample auth-next.log) -Baseline $kinds).LineNumber | Should -Be 8
    }

    It 'refuses what would make every line new, or none' {
        $null = New-Item empty.log
        Get-ErrorId { 'a' | Get-TextTemplate -Baseline empty.log } | Should -Be InvalidArgument
        Get-ErrorId { 'a' | Get-TextTemplate -Baseline none.log } | Should -Be FileNotFound
        Get-ErrorId { 'a' | Get-TextTemplate -Baseline (Get-Date) } | Should -Be InvalidArgument
        Get-ErrorId { Get-TextTemplate -Path empty.log -Baseline $stored -ErrorAction Stop } | Should -Be NoSequences
        Get-ErrorId { 'a' | Get-TextTemplate -All } | Should -Be InvalidArgument
    }
}

Describe 'The id of a kind' {
    It 'is the same in another log, even one of a single line' {
        $ids = ($before | Get-TextTemplate).Id
        $ids | Select-Object -Unique | Should -HaveCount 6
        (Get-Day 14 portal | Get-TextTemplate).Id | Should -Be $ids
        (Get-Day 9 relay -Lines 6).ForEach({ ($_ | Get-TextTemplate).Id }) | Should -Be $ids
    }

    It 'is the one that was stored' {
        (Get-TextTemplate -Path (Get-MsaSample auth.log)).Id | Should -Be (Import-Clixml "$PSScriptRoot/Fixtures/0.5/kinds.xml").Id
    }
}
