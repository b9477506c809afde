BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Runs a script for each of some hosts, which writes that host's lines, and compares those.
    function Get-Drift([string[]] $Hosts, [scriptblock] $Lines) {
        $Hosts | ForEach-Object { [pscustomobject] @{ Name = $_; Text = @(& $Lines $_ $Hosts.IndexOf($_)) } } | Get-TextDrift -Property Text @args
    }
    function Get-Hosts([int] $Count, [string] $Stem = 'host') { 1..$Count | ForEach-Object { '{0}{1:000}' -f $Stem, $_ } }
    function Format-Drift { process { "$($_.Name) $($_.Kind) $($_.Section)|$($_.Expected)|$($_.Observed)" } }
}
AfterAll { Set-Location $Root }

Describe 'Configuration files' {
    It 'finds the ten hosts that lack one of four settings appended in any order' {
        $drift = Get-Drift (Get-Hosts 200) {
            param($name, $i)
            'port = 5432', 'fsync = on'
            'ssl = on', 'jit = off', 'work_mem = 8MB', 'timezone = UTC' | Get-Random -Shuffle -SetSeed $i | Where-Object { $i % 20 -or $_ -ne 'ssl = on' }
        }
        $drift.ForEach({ "$($_.Kind) $($_.Expected) $($_.Agree) of $($_.Peers)" }) | Should -Be (, 'Missing ssl = on 190 of 200' * 10)
    }

    It 'sees one change among keys in another order' {
        $drift = Get-Drift (Get-Hosts 5) { param($name, $i) if ($i -eq 2) { 'C 3', 'A 9', 'B 2' } else { 'A 1', 'B 2', 'C 3' } }
        $drift | Format-Drift | Should -Be 'host003 Changed |A 1|A 9'
        $drift.LineNumber | Should -Be 2
    }

    It 'sees a moved rule only where most files agree on an order' {
        $rules = 'permit tcp any any eq 22', 'permit tcp any any eq 443', 'permit icmp any any', 'deny ip any any'
        Get-Drift (Get-Hosts 5) { param($name, $i) 'ip access-list extended IN'; $rules[$(if ($i -eq 1) { 3, 0, 1, 2 } else { 0..3 })] -replace '^', ' ' } |
            Format-Drift | Should -Be 'host002 Moved ip access-list extended IN|deny ip any any|deny ip any any'
        Get-Drift (Get-Hosts 30) { param($name, $i) $rules | Get-Random -Shuffle -SetSeed $i } | Should -BeNullOrEmpty
    }

    It 'passes over the own name, address and time stamp of <_> hosts' -ForEach 3, 4, 5, 60 {
        Get-Drift (Get-Hosts $_) {
            param($name, $i)
            "Saved at 10:{0:00}:07 UTC $(('Mon', 'Tue')[$i % 2]) Mar $($i % 9 + 1) 2025" -f $i
            "hostname $name", 'interface Vlan1', " description uplink of $name", " ip address 10.0.$i.2 255.255.255.0", ' ip ospf cost 10', '!'
            'ntp server 10.9.9.1', 'ntp server 10.9.9.2', 'line vty 0 4', " transport input $($i -eq 1 ? 'telnet' : 'ssh')"
        } | Format-Drift | Should -Be 'host002 Changed line vty 0 4|transport input ssh|transport input telnet'
    }

    It 'still sees <Odd> beside own values' -ForEach @(
        @{ Usual = 'ip address 10.0.{0}.2 255.255.255.0'; Odd = 'ip address 10.0.99.2 255.255.0.0' }
        @{ Usual = 'ListenAddress 10.0.{0}.2'; Odd = 'ListenAddress 0.0.0.0' }
        @{ Usual = 'nameserver 10.0.0.53'; Odd = 'nameserver 8.8.8.8' }
    ) {
        (Get-Drift (Get-Hosts 12) { param($name, $i) 'a 1'; $i -eq 4 ? $Odd : $Usual -f $i }).Observed | Should -Be $Odd
    }

    It 'compares each file with its own role, among <_>' -ForEach 'named hosts', 'numbered hosts' {
        $isNamed = $_ -like 'named*'
        $drift = Get-Drift ($isNamed ? (Get-Hosts 9 web) + (Get-Hosts 4 db) : (Get-Hosts 13)) {
            param($name, $i)
            1..20 | ForEach-Object { "common$_ = 1" }
            if ($i -lt 9) { 'port = 80', 'workers = 4', 'gzip = on', 'root = /srv' } else { 'port = 5432', 'wal = on', 'buffers = 1GB', "fsync = $($i -eq 10 ? 'off' : 'on')" }
        }
        $drift.ForEach({ "$($_.Role): $($_.Observed), $($_.Agree) of $($_.Peers)" }) | Should -Be "$($isNamed ? 'db' : 'Role 2'): fsync = off, 3 of 4"
    }

    It 'does not take hosts that drifted together for a role' {
        Get-Drift (Get-Hosts 12) { param($name, $i) 1..20 | Where-Object { $i -gt 2 -or $_ -gt 5 } | ForEach-Object { "key$_ = $($i -le 2 -and $_ -gt 17)" } } | Should -HaveCount 24
    }

    It 'blames nobody where two say yes and two say no' {
        Get-Drift (Get-Hosts 4) { param($name, $i) 'Port 22', "X11 $(('yes', 'no')[$i % 2])" } |
            ForEach-Object { "$($_.Kind) $($_.Expected)$($_.Agree) of $($_.Peers)" } | Should -Be (, 'Split 2 of 4' * 4)
    }

    It 'names the section <Section>' -ForEach @(
        @{ Section = 'interface Gi0/2'; Text = "interface Gi0/1`n speed 100`n!`ninterface Gi0/2`n speed VALUE" }
        @{ Section = '[db]'; Text = "[web]`nsize = 100`n[db]`nsize = VALUE" }
        @{ Section = 'http > server'; Text = "http {`n  size 100;`n  server {`n    size VALUE;`n  }`n}" }
        @{ Section = 'server (server_name b)'; Text = "server { server_name a; size 100; }`nserver`n{`n server_name b; size VALUE;`n}" }
        @{ Section = 'db > pool'; Text = "web:`n  size: 100`ndb:`n  pool:`n    size: VALUE" }
        @{ Section = 'pods > - name: b'; Text = "pods:`n- name: a`n  size: 100`n- name: b`n  size: VALUE" }
        @{ Section = 'db > pool'; Text = '{"web":{"size":100},"db":{"pool":{"size":VALUE}}}' }
        @{ Section = '<config> > <db>'; Text = "<config>`n<db>`n<add key=`"a`" value=`"100`" />`n<add key=`"b`" value=`"VALUE`" />`n</db>`n</config>" }
    ) {
        $drift = Get-Drift (Get-Hosts 3) { param($name, $i) $Text -creplace 'VALUE', ($i ? 100 : 7) }
        "$($drift.Kind) $($drift.Section)" | Should -BeExactly "Changed $Section"
    }

    It 'sees <Name> only with -Strict' -ForEach @(
        @{ Name = 'a stray indent'; Change = { $_ -replace 'Beta', '   Beta' } }
        @{ Name = 'tabs'; Change = { $_ -replace ' +', "`t" } }
        @{ Name = 'lost indents'; Change = { $_ -replace '(?m)^ +' } }
        @{ Name = 'comments'; Change = { "# note`n$($_ -replace '2', '2 # two')" } }
        @{ Name = 'CRLF'; Change = { $_ -replace "`n", "`r`n" } }
    ) {
        $text = "Alpha 1`nBeta 2`nMatch User x`n  Gamma 3`n"
        Set-Content a.conf, b.conf $text -NoNewline
        Set-Content c.conf ($text | ForEach-Object $Change) -NoNewline
        Get-TextDrift ?.conf | Should -BeNullOrEmpty
        (Get-TextDrift ?.conf -Strict).Name | Select-Object -Unique | Should -BeLike '*c.conf'
    }

    It 'falls back on pairing the lines of any text' {
        Get-Drift (Get-Hosts 3) { param($name, $i) 'echo start', "echo copy a to $($i ? 'b' : 'c')", 'echo done' } |
            Format-Drift | Should -Be 'host001 Changed |echo copy a to b|echo copy a to c'
    }
}

Describe 'Drift at the prompt' {
    BeforeAll { $files = Get-MsaSample sshd_config }

    It 'shows the samples at a glance, also when stored' {
        $drift = $files | Get-TextDrift
        $drift | Out-String | Should -Match 'web02/sshd_config:2 +Changed +4/5 - PermitRootLogin no\s+\+ PermitRootLogin yes'
        $drift | Export-Clixml drift.xml
        Import-Clixml drift.xml | Out-String | Should -BeExactly ($drift | Out-String)
        $files | Get-TextDrift -Ignore '^permitroot', 'Users|Tries' | Should -BeNullOrEmpty
    }

    It 'takes a reference by name, as a file and as text' {
        ($files | Get-TextDrift -Reference web02).Where({ $_.Observed -eq 'PermitRootLogin no' }) | Should -HaveCount 4
        ($files[3] | Get-TextDrift -Reference $files[2]).Observed | Should -Be 'PermitRootLogin yes'
        (@{ a = "x 1`ny 2" } | Get-TextDrift -Reference 'x 1', 'y 3').Expected | Should -Be 'y 3'
        Get-ErrorId { $files | Get-TextDrift -Reference wbe02 } | Should -Be NameNotFound
    }

    It 'does not call one file, or lines without their files, free of drift' {
        Get-ErrorId { $files[0] | Get-TextDrift } | Should -Be WrongSequenceCount
        Get-ErrorId { Get-Content $files | Get-TextDrift } | Should -Be InvalidInput
    }

    It 'names a bad item, and goes on' {
        $files + 7 | Get-TextDrift -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 3
        "$errors" | Should -Match "Item 6, '7', is no file"
    }
}
