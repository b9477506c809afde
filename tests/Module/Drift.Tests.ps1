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

Describe 'Values that differ everywhere' {
    It 'splits on <Setting>, and blames each against a reference' -ForEach @(
        @{ Setting = 'MaxAuthTries {0}' }, @{ Setting = 'openssl = 3.0.{0}' }, @{ Setting = 'id = {0}' }, @{ Setting = 'hostname 1.1.{0}k' }, @{ Setting = 'build 6.2.1.{0}' }
        @{ Setting = 'tls tls1{0}' }, @{ Setting = 'api 202{0}-01-01' }, @{ Setting = 'timeout 00:0{0}:00' }, @{ Setting = "sum $('a' * 63){0}" }
    ) {
        $lines = { param($name, $i) 'a 1'; $Setting -f $i }
        (Get-Drift (Get-Hosts 5) $lines).Kind | Should -Be (, 'Split' * 5)
        (Get-Drift (Get-Hosts 5) $lines -Reference 'a 1', ($Setting -f 9)).Kind | Should -Be (, 'Changed' * 5)
    }

    It 'takes an address for its own among three inputs, and not among two' {
        $lines = { param($name, $i) 'a 1'; "listen 10.0.$i.1" }
        Get-Drift (Get-Hosts 3) $lines | Should -BeNullOrEmpty
        (Get-Drift (Get-Hosts 2) $lines).Kind | Should -Be Split, Split
        (Get-Drift (Get-Hosts 1) $lines -Reference 'a 1', 'listen 10.0.9.1').Kind | Should -Be Changed
    }

    It 'blames only the odd address against a reference that is one of the hosts' {
        (Get-Drift (Get-Hosts 4) { param($name, $i) "listen $($i -eq 2 ? '0.0.0.0' : "10.1.0.$i")" } -Reference host001).Name | Should -Be host003
    }

    It 'gives one row for a renamed column' {
        $rows = "`na,1`nb,1`nc,2"
        (@{ 'x.csv' = "id,end_date$rows"; 'y.csv' = "id,end_date$rows"; 'z.csv' = "id,end-date$rows" } | Get-TextDrift).Path | Should -BeExactly '[*].end-date'
    }

    It 'lists own values with -All, and finds <Kind> among them' -ForEach @(
        @{ Kind = 'Duplicate'; Odd = 'address 192.168.3.7'; Rows = 'host004 Duplicate ||address 192.168.3.7', 'host005 Duplicate ||address 192.168.3.7' }
        @{ Kind = 'Changed'; Odd = 'address 192.167.4.7'; Rows = 'host005 Changed |address <*>|address 192.167.4.7' }
        @{ Kind = 'Missing'; Odd = ''; Rows = 'host005 Missing |address <*>|' }
    ) {
        $lines = { param($name, $i) "name $name"; $i -eq 4 ? $Odd : "address 192.168.$i.7" }
        Get-Drift (Get-Hosts 12) $lines | Format-Drift | Should -Be $Rows
        (Get-Drift (Get-Hosts 12) $lines -All).Where({ $_.Kind -eq 'Own' -and $_.Path -eq 'name' }).ObservedValue | Should -Be (Get-Hosts 12)
    }

    It 'ranks a value of one file above one of twelve, and shows a split once' {
        $drift = Get-Drift (Get-Hosts 40) { param($name, $i) "a $($i -lt 12)"; "b $($i -eq 30)"; "c $(('x', 'y', 'z')[$i % 3])" }
        $drift.Path | Get-Unique | Should -Be b, a, c
        $drift.Where({ $_.Kind -eq 'Split' }) | Out-String | Should -Match '^\s{0,4}0.\d\d  Split among 40\s+14 with c x .*\s+13 with c y .*\s+13 with c z .*\s{0,8}$'
    }

    It 'gives one row to a file in which <Changed> of 20 lines differ, if that is most' -ForEach @{ Changed = 10; Rows = 10 }, @{ Changed = 11; Rows = 1 } {
        $lines = { param($name, $i) 1..20 | ForEach-Object { "key$_ = $($i -eq 2 -and $_ -le $Changed)" } }
        Get-Drift (Get-Hosts 5) $lines | Should -HaveCount $Rows
        (Get-Drift (Get-Hosts 5) $lines -All).Where({ $_.Kind -ne 'Unlike' }) | Should -HaveCount $Changed
    }

    It 'takes <Odd> of 12 hosts with three other keys for <Verdict>' -ForEach @{ Odd = 2; Verdict = 'drift' }, @{ Odd = 3; Verdict = 'a role, and warns' } {
        $drift = Get-Drift (Get-Hosts 12) { param($name, $i) 'a 1', 'b 2'; $i -lt $Odd ? 'c 1', 'd 1', 'e 1' : 'f 1', 'g 1', 'h 1' } 3> $null
        @($drift).Count | Should -Be ($Odd -eq 2 ? 12 : 0)
        Get-WarningText { Get-Drift (Get-Hosts 12) { param($name, $i) $i -lt $Odd ? 'c 1', 'd 1', 'e 1' : 'f 1', 'g 1', 'h 1' } } | Should -Match ($Odd -eq 2 ? '^$' : 'of 2 kinds')
    }

    It 'takes hosts with like names for a role by <Values> values: <Blamed>' -ForEach @{ Values = 1; Blamed = 'db001', 'db003' }, @{ Values = 2; Blamed = 'db002' } {
        (Get-Drift ((Get-Hosts 3 web) + (Get-Hosts 3 db)) { param($name, $i) 1..$Values | ForEach-Object { "key$_ $($i -lt 3)" }; "memory $($i -in 3, 5 ? 64 : 8)" }).Where({ $_.Kind -eq 'Changed' }).Name | Should -Be $Blamed
    }

    It 'takes roles as they are declared' {
        $hosts = 0..5 | ForEach-Object { @{ PSComputerName = "h$_"; Tier = $_ -lt 3 ? 'web' : 'db'; Port = $_ -lt 3 ? 80 : 5432; Tls = $_ -ne 4 } }
        ($hosts | Get-TextDrift -Role Tier).ForEach({ "$($_.Name) $($_.Role) $($_.Path)" }) | Should -Be 'h4 db Tls'
        ($hosts | Get-TextDrift -Role { $_.Tier } -All).Where({ $_.Kind -eq 'Role' }) | Should -HaveCount 12
        Get-ErrorId { $hosts | Get-TextDrift -Role Tier -Reference h1 } | Should -Be InvalidArgument
    }
}

Describe 'One changed text among four equal ones' {
    It 'finds <Row>' -ForEach @(
        @{ Usual = '<a><color>#ff0000</color><b/></a>'; Odd = '<a><color>#ff0001</color><b/></a>'; Row = 'Changed a.color #ff0000>#ff0001' }
        @{ Usual = '<a><!-- x --> 1</a>'; Odd = '<a><!-- x --> 2</a>'; Row = 'Changed a  1> 2' }
        @{ Usual = '<a><allow u="x"/><deny u="*"/></a>'; Odd = '<a><deny u="*"/><allow u="x"/></a>'; Row = 'Moved a.*' }
        @{ Usual = '<a><add key="k" value="1"/><add key="l" value="1"/></a>'; Odd = '<a><add key="k" value="1"/><add key="l" value="2"/></a>'; Row = 'Changed a.add?key=l?.@value 1>2' }
        @{ Usual = '{"port":6379}'; Odd = '{"port":"6379"}'; Row = 'Changed port 6379>"6379"' }
        @{ Usual = '{"a":[]}'; Odd = '{"a":{}}'; Row = 'Changed a ??>{}' }
        @{ Usual = '{"a":[1,2,3]}'; Odd = '{"a":[3,2,1]}'; Row = 'Moved a ?1, 2, 3?>?3, 2, 1?' }
        @{ Usual = '{"a":1,"a":2}'; Odd = '{"a":1}'; Row = 'Missing a?2? 2>' }
        @{ Usual = "a:`n  b: 'abc #123'"; Odd = "a:`n  b: 'abc #124'"; Row = 'Changed a.b abc #123>abc #124' }
        @{ Usual = "a: |`n  [mysqld]`n  x`n  y`nb: 1"; Odd = "a: |`n  [mysqld]`n  y`n  x`nb: 1"; Row = 'Changed a *' }
        @{ Usual = "steps:`n- run: a`n- run: b`n- run: c"; Odd = "steps:`n- run: b`n- run: c`n- run: a"; Row = 'Moved steps?run=a? *' }
        @{ Usual = '[{"p":1,"a":"x"},{"p":1,"a":"y"},{"p":2,"a":"x"},{"p":2,"a":"y"}]'; Odd = '[{"p":1,"a":"x"},{"p":2,"a":"x"},{"p":2,"a":"y"}]'; Row = 'Missing ?2? {"p": 1, "a": "y"}>' }
        @{ Usual = "[a]`nx=1`ny=2`n[b]`nx=1"; Odd = "[b]`nx=1"; Row = "Missing a ?a?`n  x=1`n  y=2>" }
        @{ Usual = "[a]`nx=1`ny=2`n[b]`nx=3"; Odd = "[c]`nx=1`ny=2`n[b]`nx=3"; Row = 'Changed c ?a?>?c?' }
        @{ Usual = "[r]`nLogon = a,b,c"; Odd = "[r]`nLogon = c,a,b"; Row = 'Moved r.Logon a,b,c>c,a,b' }
        @{ Usual = "Include a`nPort 22`nUsePAM no"; Odd = "UsePAM no`nPort 22`nInclude a"; Row = 'Moved Include a>a' }
        @{ Usual = "PW='a`$b'`nA=1"; Odd = "PW=`"a`$b`"`nA=1"; Row = 'Changed PW PW=''a$b''>PW="a$b"' }
        @{ Usual = "no ip cef`na 1"; Odd = "ip cef`na 1"; Row = 'Changed ip no ip cef>ip cef' }
        @{ Usual = "/ip a`nset on=no`n/ip b`nset on=yes"; Odd = "/ip a`nset on=no`n/ip b`nset on=no"; Row = 'Changed /ip b.set on=yes>on=no' }
        @{ Usual = "edit 1`n a 1`nnext`nedit 2`n a 2`nnext"; Odd = "edit 2`n a 2`nnext"; Row = 'Missing edit 1 *next>' }
        @{ Usual = "ii bash 5.2 a shell`nii curl 7.8 a tool"; Odd = "ii bash 5.2 a shell`n"; Row = 'Missing ii curl 7.8 a tool>' }
        @{ Usual = "a-b==2.15.0`nc==1"; Odd = "a-b==3.0.1`nc==1"; Row = 'Changed a-b 2.15.0>3.0.1' }
        @{ Usual = '<p><a id="A" v="1" m="x"/><a id="B" v="1" m="y"/><a id="C" v="2" m="x"/></p>'; Odd = '<p><a id="Z" v="1" m="x"/><a id="B" v="1" m="y"/><a id="C" v="2" m="x"/></p>'; Row = 'Changed p.a?id=Z?.@id A>Z' }
        @{ Usual = "FROM a`nRUN make`nCOPY x y`nUSER app"; Odd = "FROM a`nUSER app`nRUN make`nCOPY x y"; Row = 'Moved USER app>app' }
        @{ Usual = "[t]`nrun = make all ; echo a"; Odd = "[t]`nrun = make all ; echo b"; Row = 'Changed t.run *a>*b' }
        @{ Usual = "ip ssh version 2`nip cef"; Odd = "ip ssh version 1`nip cef"; Row = 'Changed ip ssh version 2>1' }
        @{ Usual = "banner motd ^C`n# Keep out #`n^C`n!"; Odd = "banner motd ^C`n# Come in #`n^C`n!"; Row = 'Changed banner* # Keep out #># Come in #' }
        @{ Usual = "root ALL=(ALL) ALL`n"; Odd = "root ALL=(ALL) ALL`n#1000 ALL=(ALL) ALL"; Row = 'Extra #1000 *' }
        @{ Usual = "{`n`"a`": 1`n}"; Odd = "{`n`"a`": 1`n`"b`": 2}"; Row = 'Unlike  >' }
    ) {
        $drift = Get-Drift (Get-Hosts 5) { param($name, $i) $i -eq 3 ? $Odd : $Usual }
        $drift.Name | Should -Be host004
        "$($drift.Kind) $($drift.Path) $($drift.ExpectedValue)>$($drift.ObservedValue)" | Should -BeLikeExactly $Row
    }

    It 'finds a line of a repeated key that crossed an include, and a field in another stanza' {
        Get-Drift (Get-Hosts 5) { param($name, $i) ('auth a.so', '@include x', 'auth b.so')[$i ? 0..2 : (1, 0, 2)] } | ForEach-Object Kind | Should -Be Moved
        $drift = Get-Drift (Get-Hosts 5) { param($name, $i) ('Types: deb', 'Suites: main', 'Enabled: no', '', 'Types: deb', 'Suites: security')[$i ? 0..5 : (0, 1, 3, 4, 5, 2)] }
        $drift.Kind | Sort-Object | Should -Be 'Missing', 'Extra'
    }

    It 'finds a setting that moved under Match' {
        Get-Drift (Get-Hosts 5) { param($name, $i) ('Port 22', 'UsePAM yes', 'Match User x', 'X11 no')[$i ? 0..3 : (0, 2, 3, 1)] } |
            Format-Drift | Should -Be 'host001 Missing |UsePAM yes|', 'host001 Extra Match User x||UsePAM yes'
    }

    It 'finds nothing in <Odd>, even with -All' -ForEach @(
        @{ Usual = "<a x=`"1`" y=`"2`">`n <b/>`n</a>"; Odd = "<?xml version='1.0'?><a y='2' x='1'><b></b></a>" }
        @{ Usual = '{"a":"\u00e9\/","b":1.0}'; Odd = "{ // note`n`"b`": 1, `"a`": `"$([char] 0xE9)/`" }" }
        @{ Usual = "a:`n  - 1`nb:`n  - 1"; Odd = '{b: &x [1], a: *x}' }
        @{ Usual = "[t]`na = [1, 2]"; Odd = "[t]`na = [`n  1,`n  2,`n]" }
    ) {
        Get-Drift (Get-Hosts 5) { param($name, $i) $i -eq 3 ? $Odd : $Usual } -All | Should -BeNullOrEmpty
    }

    It 'reads <_> literally in a unit of systemd' -ForEach 'user=app', 'User="app"', 'User=app # x' {
        @{ 'a.service' = $_ } | Get-TextDrift -Reference "User=app`n" | Should -HaveCount 1
    }

    It 'does not let a pattern for one line excuse its section' {
        $lines = { param($name, $i) 'a 1'; if ($i) { '[db]', 'note = x', 'ssl = on' } }
        (Get-Drift (Get-Hosts 3) $lines -Ignore '^note').Kind | Should -Be Missing
        (Get-Drift (Get-Hosts 3) $lines -Ignore '^note', 'db|ssl' -All).Kind | Should -Be Ignored
    }
}

Describe 'Objects' {
    BeforeAll { function Format-Value { process { "$($_.Name) $($_.Kind) $($_.Path) $($_.ExpectedValue)>$($_.ObservedValue)" } } }

    It 'finds <Row>' -ForEach @(
        @{ Make = { @{ Smb1 = $args[0] } }; Row = 'Item 3 Changed Smb1 False>True' }
        @{ Make = { [pscustomobject] @{ Name = "pc$($args[1])"; Smb = @{ One = $args[0] } } }; Row = 'pc3 Changed Smb.One False>True' }
        @{ Make = { "{`"a`":[{`"id`":`"x`",`"on`":$($args[0])}]}".ToLower() | ConvertFrom-Json }; Row = 'Item 3 Changed a[id=x].on False>True' }
        @{ Make = { [xml] "<a on='$($args[0])'/>" }; Row = 'Item 3 Changed a.@on False>True' }
        @{ Make = { $own = @{ On = $args[0] }; $own.Self = $own; $own }; Row = 'Item 3 Changed On False>True' }
        @{ Make = { , @(@{ Id = 'x'; On = $args[0] }, @{ Id = 'y'; On = $true }) }; Row = 'Item 3 Changed [Id=x].On False>True' }
        @{ Make = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@{ Day = [DayOfWeek] [int] $args[0] })) }; Row = 'Item 3 Changed Day Sunday>Monday' }
    ) {
        1..5 | ForEach-Object { & $Make ($_ -eq 3) $_ } | Get-TextDrift | Format-Value | Should -BeExactly $Row
    }

    It 'takes objects with one name for the rows of a host, in any order' {
        $rows = foreach ($name in Get-Hosts 4) { 'a', 'b', 'c' | Get-Random -Shuffle | ForEach-Object { [pscustomobject] @{ Box = $name; Unit = $_; Start = 'Auto'; Pid = Get-Random } } }
        $rows[0].Start = 'Off'
        $rows | Select-Object -SkipLast 1 | Get-TextDrift -NameProperty Box -Key Unit -Property Start | Format-Value |
            Should -Be "host001 Changed [Unit=$($rows[0].Unit)].Start Auto>Off", "host004 Missing [Unit=$($rows[-1].Unit)] {Unit = $($rows[-1].Unit), Start = Auto}>"
        Get-ErrorId { $rows | Get-TextDrift -NameProperty Box -Key Nmae -ErrorAction Stop } | Should -Be NameNotFound
        Get-ErrorId { $rows | Get-TextDrift -NameProperty Box -Property Unit, Strat -ErrorAction Stop } | Should -Be NameNotFound
    }

    It 'holds one object to another, and never calls one alone free of drift' {
        @{ A = 'x'; B = 1 } | Get-TextDrift -Reference @{ A = 'y'; B = 1 } | Format-Value | Should -Be 'Item 1 Changed A y>x'
        Get-ErrorId { @{ A = $true; B = $true } | Get-TextDrift } | Should -Be WrongSequenceCount
    }

    It 'reads 100 levels, and gives a row for more' {
        function Get-Nested($Depth, $Leaf) { 1..$Depth | ForEach-Object { $Leaf = @{ A = $Leaf } }; $Leaf }
        (1, 1, 2 | ForEach-Object { Get-Nested 100 $_ } | Get-TextDrift).Kind | Should -Be Changed
        (100, 100, 101 | ForEach-Object { Get-Nested $_ 1 } | Get-TextDrift).Kind | Should -Be Unlike
    }

    It 'compares what remoting returns (skipped where there is no sshd)' -Skip:(-not ($IsLinux -and (Test-Path /usr/sbin/sshd))) {
        Use-SshServer {
            param($connection)
            $settings, $services = foreach ($script in { [pscustomobject] @{ Smb1 = $args[0] } }, { 'a', 'b' | Select-Object @{ n = 'Name'; e = { $_ } }, @{ n = 'Start'; e = { [DayOfWeek] [int] $isOdd } } }) {
                , @(foreach ($name in 'web01', 'web02', 'web03') {
                        $connection.HostName = $name
                        Invoke-Command @connection ([scriptblock]::Create("`$isOdd = `$args[0]; $script")) -ArgumentList ($name -eq 'web02')
                    })
            }
            $settings | Get-TextDrift | Format-Value | Should -Be 'web02 Changed Smb1 False>True'
            $services | Get-TextDrift -Key Name | Format-Value | Should -Be 'web02 Changed [Name=a].Start Sunday>Monday', 'web02 Changed [Name=b].Start Sunday>Monday'
        }
    }
}

Describe 'Folders' {
    BeforeAll {
        $null = New-Item -ItemType Directory before/sub, after/sub
        Set-Content before/sub/a.conf, before/gone.conf, before/same.conf, after/same.conf, after/new.conf 'route 10.0.0.1'
        Set-Content after/sub/a.conf 'route 10.0.0.2'
        [IO.File]::WriteAllBytes("$PWD/before/b.bin", (1, 0, 0, 0, 2, 0, 0))
        [IO.File]::WriteAllBytes("$PWD/after/b.bin", (1, 0, 0, 0, 3, 0, 0))
    }

    It 'compares each file with that of the same path' {
        (Get-TextDrift ./after -Reference ./before).ForEach({ "$($_.Kind) $(Split-Path $_.Name -Leaf)" }) | Should -Be 'Changed b.bin', 'Changed a.conf', 'Missing gone.conf', 'Extra new.conf'
        Get-TextDrift ./aft* -Reference ./before | Should -HaveCount 4
        (Get-ChildItem after -Recurse -Filter *.conf | Get-TextDrift -Reference before).Kind | Should -Be Changed, Missing, Missing, Extra
    }

    It 'gives an error and a row for a file that it cannot read' {
        $drift = Get-TextDrift before/same.conf, after/same.conf, absent.conf -ErrorVariable errors -ErrorAction SilentlyContinue
        "$errors" | Should -Match absent.conf
        $drift.Kind | Should -Be Unlike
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
