BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $users = 'alice', 'bob', 'carol', 'dave', 'erin'
    function Get-Template([string[]] $Lines) { ($Lines | Get-TextTemplate @args).Template }
}
AfterAll { Set-Location $Root }

Describe 'Logs' {
    It 'finds the kinds of the messages alone behind the header <_>' -ForEach @(
        'Mar {0,2} 10:{0:00}:07 {1} {2}[{0}41]:', '2025-03-01T10:{0:00}:07.120Z {1} {2}:', '2025-03-01 10:{0:00}:07,120 INFO [worker for {1}] com.example.{2}:'
        '[Sun Mar 02 10:{0:00}:07 2025] [notice] [{1} {2}]', '20250301-10:{0:00}:07|{1}|{2}|'
    ) {
        $header = $_
        $messages = foreach ($i in 0..39) { ("cache holds $i entries", "lease of 10.0.0.$i renewed", 'nothing to do', "disk $i is slow")[$i % 4] }
        $raw = foreach ($i in 0..39) { "$($header -f $i, ('alpha', 'bravo', 'gate')[$i % 3], ('agent', 'cron')[$i % 7 % 2]) $($messages[$i])" }
        ($raw | Get-TextTemplate).ForEach({ "$($_.LineNumber)" }) | Should -Be ($messages | Get-TextTemplate).ForEach({ "$($_.LineNumber)" })
        $raw | Get-TextTemplate | Should -HaveCount 4
    }

    It 'keeps the level and the message of <_>' -ForEach @(
        'time=2025-03-01T10:00:{0:00}Z level={1} msg="{2}" user={3}', '{{"time":"2025-03-01T10:00:{0:00}Z","level":"{1}","msg":"{2}","user":"{3}"}}'
    ) {
        $form = $_
        $kinds = @(0..19 | ForEach-Object { $form -f $_, 'info', 'request served', $users[$_ % 5] }) + ($form -f 20, 'fatal', 'out of disk space', 'bob') | Get-TextTemplate
        $kinds.ForEach({ $_.Count }) | Should -Be 20, 1
        $kinds[0].Template | Should -Match 'info.*request served'
    }

    It 'gives <Failure> a kind of its own' -ForEach @(
        @{ Form = 'Backup job {0} {1}'; Usual = 'succeeded', 'started', 'queued', 'skipped'; Failure = 'FAILED' }
        @{ Form = 'Sicherung Auftrag {0} {1}'; Usual = 'erfolgreich', 'gestartet', 'eingereiht', 'beendet'; Failure = 'fehlgeschlagen' }
        @{ Form = '10.0.0.{0} - - [01/Mar/2025:10:00:00 +0000] "GET /a/{0} HTTP/1.1" {1} {0}0'; Usual = 200, 200, 304, 200; Failure = 500 }
        @{ Form = '2025-03-01 10:00:00 10.0.0.5 GET /a/{0} - 443 - 10.0.0.{0} curl/8.1 - {1} 0 0 {0}'; Usual = 200, 200, 200, 200; Failure = 403 }
        @{ Form = "`e[1;32m10:00:00`e[0m job {0} `e[33m{1}`e[0m"; Usual = 'done', 'done', 'queued', 'done'; Failure = 'FAILED' }
        @{ Form = 'task {0} ended with exit code {1}'; Usual = 0, 0, 0, 0; Failure = 2 }
    ) {
        $lines = @(1..60 | ForEach-Object { $Form -f $_, $Usual[$_ % 4] }) + ($Form -f 10, $Failure)
        $kinds = $lines | Get-TextTemplate
        $kinds[-1].LineNumber | Should -Be 61
        $kinds.Where({ $lines[-1] -match $_.Pattern }) | Should -HaveCount 1
    }

    It 'makes one kind of <Template>' -ForEach @(
        @{ Template = 'locked out. Account: <*> Computer: <*>'; Lines = 'alice', 'bob' | ForEach-Object { "locked out. Account: CORP\$_ Computer: PC-$($_.ToUpper())" } }
        @{ Template = 'install <*> <none> <*>'; Lines = 'perl:amd64', 'libc6:amd64', 'tzdata:all', 'git:amd64', 'less:amd64' | ForEach-Object { "install $_ <none> 1.$($_.Length)-1" } }
        @{ Template = 'User <*> logged in'; Lines = 'alice', 'bob', 'carol' | ForEach-Object { "User $_ logged in" } }
        @{ Template = '<*> logged in'; Lines = 'alice', 'bob', 'carol' | ForEach-Object { "$_ logged in" } }
        @{ Template = 'Ticket assigned to <*> for review'; Lines = 'Ada', 'John Smith', 'Mary Ann Lee', 'Bo' | ForEach-Object { "Ticket assigned to $_ for review" } }
        @{ Template = 'vacuum of table "<*>": done'; Lines = 'a.b', 'a.c', 'd.e' | ForEach-Object { "vacuum of table `"$_`": done" } }
        @{ Template = 'Copied <*> to disk'; Lines = '12 KB', '3.5 MB', '900 bytes' | ForEach-Object { "Copied $_ to disk" } }
        @{ Template = 'Cache was flushed <*>'; Lines = 'Cache was flushed', 'Cache was flushed (forced)', 'Cache was flushed [slow path]' }
        @{ Template = '用户<*>登录成功'; Lines = '用户12登录成功', '用户345登录成功' }
        @{ Template = 'ジョブ<*>が完了しました。'; Lines = 'ジョブ1が完了しました。', 'ジョブ22が完了しました。' }
    ) {
        Get-Template $Lines | Should -BeExactly $Template
    }

    It 'keeps four kinds of <_>' -ForEach 'Volume attached detached resized deleted', 'Node joined left drained cordoned' {
        $noun, $verbs = $_ -split ' '
        foreach ($form in "$noun {0}", "2025-03-01 10:00:{1:00} INFO $noun {0}", "$noun {0} id={1}", "$noun n-{1} {0}") {
            4, 40 | ForEach-Object { Get-Template (1..$_).ForEach({ $form -f $verbs[$_ % 4], $_ }) | Should -HaveCount 4 -Because $form }
        }
    }

    It 'gives one code of Windows among successes a kind of its own' {
        (1..50).ForEach({ "dvi: {Install $_ - exit(0x$($_ -eq 7 ? 'e0000abc' : '00000000'))}" }) | Get-TextTemplate |
            Select-Object -Last 1 -ExpandProperty LineNumber | Should -Be 7
    }

    It 'reads CMTrace, whose header follows the message' {
        $messages = 'Starting install', 'A user is logged on', "Details:`nname = a`n10:00:00 b", 'Policy was applied', 'Cache is clean'
        $form = '<![LOG[{0}]LOG]!><time="10:00:{1:00}.000+60" date="3-1-2025" component="Agent" context="" type="1" thread="{1}" file="a.cpp:7">'
        $kinds = (0..9).ForEach({ $form -f $messages[$_ % 5], $_ }) -split "`n" | Get-TextTemplate -Multiline
        $kinds.ForEach({ $_.Count }) | Should -Be 2, 2, 2, 2, 2
        $form.Replace('3-1-', '4-12-') -f $messages[0], 59 | Should -Match $kinds[0].Pattern
    }

    It 'writes patterns that match another day, host and process' {
        $kind = 'Mar  3 06:40:02 ip-10-1 sshd[388]: Server is listening' | Get-TextTemplate
        $kind.Template | Should -BeExactly '<*> sshd[<*>]: Server is listening'
        $null = 'Apr 14 07:00:00 gate sshd[71]: Server is listening' -match $kind.Pattern
        $Matches[1, 2] | Should -Be 'Apr 14 07:00:00 gate', '71'
        'Apr 14 07:00:00 gate sshd[71]: Server is down' | Should -Not -Match $kind.Pattern
    }

    It 'reads a log with colours or NUL bytes as the clean one' {
        $lines = Get-Content (Get-MsaSample auth.log)
        $clean = $lines | Get-TextTemplate | Select-Object Template, Id, Count, Example | ConvertTo-Csv
        $lines -replace '^\S+|for \w+|ssh', "`e[1;31m`$0`e[0m`e[K" | Set-Content coloured.log
        "$($lines[0..4] -join "`n")`n$("`0" * 9000)$($lines[5..99] -join "`n")" | Set-Content crashed.log
        'coloured.log', 'crashed.log' | ForEach-Object {
            $kinds = Get-TextTemplate -Path $_
            $kinds | Select-Object Template, Id, Count, Example | ConvertTo-Csv | Should -Be $clean
            Select-String $kinds.Pattern $_ | Should -HaveCount $lines.Count
        }
        [IO.File]::WriteAllBytes("$TestDrive/wtmp", [byte[]] (7, 0, 0, 0, 65 * 200))
        Get-ErrorId { Get-TextTemplate -Path wtmp -ErrorAction Stop } | Should -Be BinaryFile
    }

    It 'keeps the first words of very long lines' {
        $lines = 1..20 | ForEach-Object { "2025-03-01 10:00:$(10 + $_) Request body was " + (Get-RandomText 5000 $_ '0123456789ab,:( ') }
        Get-Template $lines | Should -BeLike '<*> Request body was *'
    }

    It 'warns of a kind that says nothing' {
        $words = (Get-RandomText 12000 1 'bcdfghklmp') -split '(?<=\G.{6})' -ne ''
        $random = [Random]::new(1)
        $kinds = (1..40000).ForEach({ "$($words[$random.Next(2000), $random.Next(2000), $random.Next(2000), $random.Next(2000)])" }) |
            Get-TextTemplate -WarningVariable warning -WarningAction SilentlyContinue
        $kinds.Template -contains '<*>' | Should -Be ($warning.Count -gt 0)
    }

    It 'writes a pattern that takes no more words than the lines had' {
        $kind = '2025-03-01 10:00:00 backup completed', '2025-03-02 11:00:00 backup completed' | Get-TextTemplate
        '2026-01-01 12:00:00 backup completed' | Should -Match $kind.Pattern
        '2026-01-01 12:00:00 ERROR no backup completed', '12:00:00 no backup completed' | Should -Not -Match $kind.Pattern
    }

    It 'writes a pattern for 30 quoted columns that fails without retrying' {
        $words = 'red', 'dark green', 'pear', '17', 'ripe plum', 'fig', 'lime'
        $rows = foreach ($row in 1..6) { (1..30).ForEach({ '"{0}"' -f $words[($row * ($_ % 6 + 1) + $_) % 7] }) -join ',' }
        $kind = $rows | Get-TextTemplate
        $kind.Count | Should -Be 6

        # The limit only ends a search that would otherwise run for years.
        [regex]::IsMatch(('"a",' * 60) + 'x', $kind.Pattern, 'None', [timespan]::FromMinutes(1)) | Should -BeFalse
    }
}

Describe 'Reading logs' {
    It 'reads paths, piped files and gzip alike, while a file is being written' {
        $log = Get-MsaSample auth.log
        $kinds = Get-Content $log | Get-TextTemplate
        $packed = [IO.Compression.GZipStream]::new([IO.File]::Create("$TestDrive/auth[1].gz"), [IO.Compression.CompressionMode]::Compress)
        $packed.Write([IO.File]::ReadAllBytes($log))
        $packed.Dispose()
        $writer = [IO.File]::Open((Copy-Item $log live.log -PassThru), 'Append', 'Write', 'Read')
        try { Get-TextTemplate -Path liv*.log | Should -Be $kinds } finally { $writer.Dispose() }
        Get-TextTemplate -LiteralPath 'auth[1].gz' | Should -Be $kinds
        $log, $log | Get-TextTemplate | Should -Be (Get-Content $log, $log | Get-TextTemplate)
    }

    It 'names a file that is missing, and reads the others' {
        Get-TextTemplate -Path none.log, (Get-MsaSample auth.log) -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 3
        "$errors" | Should -Match 'no file .*none.log'
    }

    It 'obeys -Keep and -Mask' {
        Get-Template 'port 22 is open', 'port 80 is open' -Keep 'port \d+' | Should -HaveCount 2
        Get-Template 'job 1 started', 'job 2 queued' -Mask 'started|queued' | Should -Be 'job <*>'
        Get-ErrorId { 'a' | Get-TextTemplate -Keep '(' } | Should -Be InvalidArgument
    }

    It 'gives a stack trace to the line above it, after the start <_>' -ForEach '2025-03-01 10:00:00 ERROR ', '' {
        $lines = "${_}Request 1 failed", 'java.io.IOException: closed', "`tat a.B.c(B.java:1)", 'Caused by: a.Oops', "${_}Request 2 failed", '  at x', "${_}All is well"
        $kinds = $lines | Get-TextTemplate -Multiline
        $kinds.ForEach({ "$($_.LineNumber)" }) | Should -Be '1 5', '7'
        $kinds[0].Example | Should -BeExactly ($lines[0..3] -join "`n")
        $kinds[0].Example | Should -Match $kinds[0].Pattern
    }
}
