BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Get-Group([string[]] $Texts) { ($Texts | Group-SimilarText).ForEach({ $_.Values -join '=' }) }
}
AfterAll { Set-Location $Root }

Describe 'Names, hosts and addresses' {
    It 'takes <_> for two things' -ForEach @(
        '192.168.1.10|192.168.10.1', 'v1.2.3|v3.2.1', 'v1.2|v1.2.3', 'rack1-node2|rack2-node1', 'rack1-node2|node1-rack2', 'web01|web02'
        '3f2504e0-4f89-11d3-9a0c-0305e82c3301|3f2504e0-4f89-11d3-9a0c-0305e82c3310', 'fe80::1:2|fe80::2:1', '2025-03-04|2025-04-03'
        'Compliant|Non-Compliant', 'Encrypted|Unencrypted', 'Disk is active|Disk is inactive', 'BitLocker enabled|BitLocker disabled'
        'lon-prod-web01|fra-prod-web01', 'lon-prod-db01|lon-prod-dc01', 'web01.corp.example.com|web01.dev.example.com', 'asmith|John Smith'
        'Dana Whitfield|Dan Whitaker', 'C|C#', 'C#|C++', 'C|C++', 'A+|A-', 'Visual C#|Visual C++', 'Henry VII|Henry VIII'
    ) {
        $one, $other = $_.Split('|')
        $match = $one | Find-SimilarText -Candidate $other -MinSimilarity 0
        $match.Similarity | Should -BeLessThan 1
        $match.Confidence | Should -BeLessThan 0.5
        Get-Group $one, $other | Should -HaveCount 2
    }

    It 'takes <_> for one thing' -ForEach @(
        'web01.corp.example.com|WEB01$', 'lonprodweb04|lon-prod-web04', '00-1A-2B-3C-4D-5E|001a.2b3c.4d5e', '192.168.001.010|192.168.1.10/24'
        '{3F2504E0-4F89-11D3-9A0C-0305E82C3301}|3f2504e0-4f89-11d3-9a0c-0305e82c3301', 'john.smith@example.com|Smith, John', 'node2 rack1|rack1-node2'
    ) {
        $one, $other = $_.Split('|')
        ($one | Find-SimilarText -Candidate $other, 'web02').Confidence | Should -BeGreaterThan 0.9
        Get-Group $one, $other | Should -HaveCount 1
    }

    It 'joins a list to itself' {
        $addresses = foreach ($a in 0..7) { foreach ($b in 0..7) { foreach ($c in 1..7) { "10.$a.$b.$c" } } }
        $matches = $addresses | Find-SimilarText -Candidate $addresses
        $matches.MatchText | Should -Be $addresses
        $matches.Where({ $_.Confidence -lt 0.9 }) | Should -BeNullOrEmpty
    }

    It 'finds a host without its domain, and no other' {
        $match = 'web01.corp.example.com' | Find-SimilarText -Candidate 'web02.corp.example.com', 'web01'
        $match.MatchText, ($match.Confidence -gt 0.9) | Should -Be 'web01', $true
        ('web01.corp.example.com' | Find-SimilarText -Candidate 'web02.corp.example.com' -MinConfidence 0.2).Match | Should -BeNullOrEmpty
        Get-Group 'web01.corp.example.com', 'web01', 'web02.corp.example.com' | Should -Be 'web01=web01.corp.example.com', 'web02.corp.example.com'
    }

    It 'finds the person behind the login <Login> among <Others> others' -ForEach @(
        foreach ($login in 'jsmith', 'smithj', 'johns', 'CORP\jsmith', 'jsmith@example.com') { 0, 500 | ForEach-Object { @{ Login = $login; Others = $_ } } }
    ) {
        $people = @(for ($i = 0; $i -lt $Others; $i++) { "$(Get-RandomText 6 $i 'abcdefgh') Smith" }) + 'Anna Smith', 'John Smith'
        ($Login | Find-SimilarText -Candidate $people).MatchText | Should -Be 'John Smith'
    }

    It 'is right or unsure about a familiar name and an initial' {
        ('Bill Turner' | Find-SimilarText -Candidate 'Jill Turner', 'William Turner').MatchText | Should -Be 'William Turner'
        ('Bill Turner' | Find-SimilarText -Candidate 'Jill Turner').Confidence | Should -BeLessThan 0.5
        ('J. Smith', 'John Smith' | Find-SimilarText -Candidate 'John Smith', 'Jennifer Smith', 'John Doe')[0].Confidence | Should -BeLessThan 0.5
    }

    It 'leaves each of two equal candidates under a half, by <_>' -ForEach 'Fuzzy', 'EditDistance' {
        $matches = 'web01' | Find-SimilarText -Candidate 'web01', 'db', 'web01' -Top 2 -Method $_
        $matches.Where({ $_.Confidence -gt 0.4 -and $_.Confidence -lt 0.5 }) | Should -HaveCount 2
    }

    It 'matches no blank, by <_>' -ForEach 'Fuzzy', 'EditDistance' {
        $matches = '', ' ', 'ab' | Find-SimilarText -Candidate '', ' ' -MinSimilarity 0 -Method $_
        $matches.Count, $matches.Where({ $null -ne $_.Match }).Count | Should -Be 3, 0
    }

    It 'keeps a list of host names apart' {
        $hosts = foreach ($site in 'lon', 'fra') { foreach ($role in 'web', 'db', 'dc') { 1..12 | ForEach-Object { '{0}-{1}{2:00}' -f $site, $role, $_ } } }
        ($hosts + $hosts.ForEach({ "$_.corp.example.com".ToUpper() }) | Group-SimilarText).Where({ $_.Count -eq 2 }) | Should -HaveCount 72
    }
}

Describe 'Joining tables' {
    BeforeAll {
        $staff = 'First,Last', 'John,Smith', 'Smith,John', 'Ana,Lopez', ',Okafor', 'Zed,Quinn' | ConvertFrom-Csv
        $users = 'GivenName,Surname', 'Smith,John', 'John,Smith', 'Anna,Lopez', 'Chidi,Okafor' | ConvertFrom-Csv
    }

    It 'compares each column with its partner, and passes over a blank cell' {
        $matches = $staff | Find-SimilarText -Candidate $users -Property First, Last -CandidateProperty GivenName, Surname
        $matches[0..3].MatchText | Should -Be 'John Smith', 'Smith John', 'Anna Lopez', 'Chidi Okafor'
        $matches[4].Match | Should -BeNullOrEmpty
    }

    It 'compares several columns with one, and refuses columns without partners' {
        ($staff[2] | Find-SimilarText -Candidate 'Lopez, Ana', 'Lee, Ana' -Property First, Last).MatchText | Should -Be 'Lopez, Ana'
        Get-ErrorId { $staff | Find-SimilarText -Candidate $users -Property First, Last -CandidateProperty A, B, C } | Should -Be InvalidArgument
    }

    It 'gives no candidate twice, and lets a sure match settle a doubtful one' {
        $matches = 'J. Smith', 'John Smith', 'John Smith' | Find-SimilarText -Candidate 'John Smith', 'Jane Smith' -OneToOne
        $matches.ForEach({ "$($_.MatchText)" }) | Should -Be 'Jane Smith', 'John Smith', ''
        ('J. Smith', 'John Smith' | Find-SimilarText -Candidate 'John Smith', 'Jane Smith' -OneToOne)[0].Confidence | Should -BeGreaterThan 0.5
    }

    It 'names a bad item, and goes on' {
        $matches = $staff[0], [pscustomobject] @{ First = 'A' } |
            Find-SimilarText -Candidate $users -Property First, Last -CandidateProperty GivenName, Surname -ErrorVariable errors -ErrorAction SilentlyContinue
        $matches | Should -HaveCount 1
        "$errors" | Should -Match "Item 2, .* has no value for 'Last'"
    }
}

Describe 'Groups' {
    It 'keep <_> apart' -ForEach @(
        'C|C#|C++', 'A|A+|A-|AB+|AB-', 'cloud-init|init', 'Uniden|Unigen', 'Uniden Corp|Unigen Corp', 'Celestica|Celestron'
        'libxml2|libxml2-dev', 'Niger|Nigeria', 'N. V. Philips Lampen|N.V. Nutricia', 'Windows Server|Windows Server 2019'
        'B&Q|BQ&Q', 'Fr. Tauber AG|TFR', 'NOE Tools Ltd|Nobile Tools Inc', 'DataPort Inc|Port Database Inc'
    ) { Get-Group $_.Split('|') | Should -HaveCount $_.Split('|').Length }

    It 'take <_> for one' -ForEach @(
        'Richard K. Vane|Richard Vane', 'Intl Twine Co|International Twine Co', 'GE Corp|General Engines Corp'
    ) {
        Get-Group $_.Split('|') | Should -HaveCount 1
    }

    It 'make <Count> of <Rows>' -ForEach @(
        @{ Count = 2; Rows = 'Lenema Harbour,Lenema,Arden,ADLE', 'Yelnema Harbour,Yelnema,Arden,ADYE' }
        @{ Count = 2; Rows = 'Erwick Harbour,Erwick,Arden,ADDE', 'Hardwick on Sea Harbour,Hardwick,Arden,ADDF' }
        @{ Count = 2; Rows = 'John,Vane,1921-04-17', 'John,Vane,1950-04-07' }
        @{ Count = 2; Rows = 'John,Henry,Vane,1921-04-17,NM', 'John,Henry,Vane,1950-04-07,NM' }
        @{ Count = 1; Rows = 'Henry,Lucas,Vane,1933-10-21,NM', 'Henry,Lucas,Vane,1933-10-21,TX' }
    ) {
        $columns = 1..$Rows[0].Split(',').Length -replace '^', 'C'
        $Rows | ConvertFrom-Csv -Header $columns | Group-SimilarText -Property $columns | Should -HaveCount $Count
    }

    It 'are unsure of a text that nearly joined another' {
        $groups = 'NOE Tools Ltd', 'Nobile Tools Inc', 'Zephyr' | Group-SimilarText
        $groups[0, 1].Confidence | Should -BeLessThan 0.9
        $groups[2].Confidence | Should -Be 1
    }

    It 'take a company with any legal form, seat or trade mark' {
        Get-Group 'Contoso N.V.', 'CONTOSO N. V., Delft', 'Contoso(R) Co., Ltd.', 'Contoso' | Should -HaveCount 1
    }

    It 'hold one person, and not a spouse, by the columns <_>' -ForEach 'Name Street', 'First Last Street', 'First Last Street Town Code Phone' {
        $people = 'John,Lane', 'John,Ln', 'Mary,Lane' | ForEach-Object {
            $first, $lane = $_.Split(',')
            [pscustomobject] @{ Name = "$first Smith"; First = $first; Last = 'Smith'; Street = "14 Orchard $lane"; Town = 'Leeds'; Code = 'LS1 4AB'; Phone = '555-0100' }
        }
        ($people | Group-SimilarText -Property (-split $_)).ForEach({ "$($_.Group.First)" }) | Should -Be 'John John', 'Mary'
    }

    It 'are unsure of a member that two would take, and do not join by way of it' {
        $groups = 'J. Smith', 'John Smith', 'Jane Smith' | Group-SimilarText | Sort-Object Count
        $groups.ForEach({ $_.Count }) | Should -Be 1, 2
        $groups.Confidence | Should -BeLessThan 0.5
    }

    It 'show their confidence, also after they were stored' {
        'web-01', 'WEB01' | Group-SimilarText | Export-Clixml groups.xml
        Import-Clixml groups.xml | Out-String | Should -Match '(?s)Confidence.*2\s+0\.99 '
    }

    It 'open when stored without a confidence, as 0.4 did' {
        $stored = [Management.Automation.PSSerializer]::Serialize(('web-01', 'WEB01' | Group-SimilarText)) -replace '<Db N="Confidence">.*?</Db>'
        [Management.Automation.PSSerializer]::Deserialize($stored) | Out-String | Should -Match '2\s+WEB01\s+WEB01; web-01'
    }
}

Describe '-IgnoreVersion' {
    It 'opens a stored group with its confidence' {
        $group = Import-Clixml "$PSScriptRoot/Fixtures/0.5/group.xml"
        $group.Confidence | Should -BeGreaterThan 0.5
        $group | Out-String | Should -Match 'Confidence[^$]*Contoso Ltd'
    }

    It 'takes no short word of a long title for the initial of another' {
        'Avalanche,Northway,1987', 'Rain (On a Tin Roof),Northway,1987' | ConvertFrom-Csv -Header Title, Band, Year |
            Group-SimilarText -Property Title, Band, Year | Should -HaveCount 2
    }

    It 'groups programs under their bare names, and keeps their texts' {
        $programs = '7-Zip 19.00 (x64)', '7-Zip 22.01', 'Microsoft Edge', 'Microsoft Edge Update 1.3.153', 'libssl3:amd64', 'libssl3:i386'
        $groups = $programs | Group-SimilarText -IgnoreVersion
        $groups.Name | Should -Be '7-Zip', 'libssl3', 'Microsoft Edge', 'Microsoft Edge Update'
        $groups[0].Values | Should -Be $programs[0, 1]
    }

    It 'matches another version by <_>, with an index as without' -ForEach 'Fuzzy', 'EditDistance' {
        $known = 'Java 7 Update 80', 'Java Auto Updater', 'bash-4.4.20-4.el8.i686', 'bash-5.1.8-6.el9.x86_64'
        foreach ($candidates in $known, (New-TextIndex $known)) {
            $found = 'Java 8 Update 291 (64-bit)', $known[3] | Find-SimilarText -Candidate $candidates -Method $_ -IgnoreVersion
            $found.MatchText | Should -Be $known[0, 3]
            $found[0].Text, $found[0].Similarity | Should -Be 'Java 8 Update 291 (64-bit)', 1
        }
    }

    It 'keeps the packages <_> apart' -ForEach @(
        'tick 1.07|ticktools 1.16', 'lumen_1.7-1_all.deb|lumend_1:2.0-1_all.deb', 'crate 1.5-1|crate.io 19.03-1'
    ) {
        $one, $other = $_.Split('|')
        $one, $other | Group-SimilarText -IgnoreVersion | Should -HaveCount 2
        ($one | Find-SimilarText -Candidate $other -IgnoreVersion).Confidence | Should -BeLessThan 0.5
    }

    It 'is no less sure of a program that the candidates have in two versions' {
        $found = 'Tick Editor 3.1' | Find-SimilarText -Candidate 'Tick Editor 1.0', 'Tick Editor 2.0' -IgnoreVersion
        $found.Confidence | Should -BeGreaterThan 0.9
    }

    It 'leaves -I to -InputObject' {
        (Group-SimilarText -I 'a').Name, (Find-SimilarText -I 'a' -Candidate 'a').Text | Should -Be 'a', 'a'
    }
}

Describe 'An index of candidates' {
    BeforeAll {
        $users = Import-Csv (Get-MsaSample users.csv)
        $index = $users | New-TextIndex -Property Login
    }

    It 'gives the matches of the plain list, with their objects' -ForEach @{ Method = 'Fuzzy' }, @{ Method = 'EditDistance' } {
        $plain = 'bturnr', 'zzz' | Find-SimilarText -Candidate $users -CandidateProperty Login -Method $Method -Top 2
        $indexed = 'bturnr', 'zzz' | Find-SimilarText -Candidate $index -Method $Method -Top 2
        $indexed | ConvertTo-Csv | Should -Be ($plain | ConvertTo-Csv)
        $indexed[0].Match.Surname | Should -Be 'Turner'
    }

    It 'warns when its one candidate names a file' {
        { New-TextIndex (Get-MsaSample users.csv).FullName -WarningAction Stop 3>$null } | Should -Throw '*not that file*'
    }

    It 'refuses an index that is stored, mixed with texts, or given a property' {
        $stored = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($index))
        { Find-SimilarText bturnr $stored } | Should -Throw '*cannot be stored*'
        { Find-SimilarText bturnr $index, 'other' } | Should -Throw '*one index and nothing else*'
        { Find-SimilarText bturnr 'other', $index } | Should -Throw '*one index and nothing else*'
        { Find-SimilarText bturnr $index -CandidateProperty Login } | Should -Throw '*has its texts already*'
    }
}
