BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }
    Set-Content people.csv 'Id,Full name', '1,Ada'
    $global:msaRows = [pscustomobject] @{ Unit = 'a'; Start = 1 }, @{ Extra = 2 }
}
AfterAll { Remove-Variable msaRows -Scope Global; Set-Location $Root }

Describe 'Completion' {
    It 'leaves out the properties of the wrapper of custom objects' {
        $global:msaPeople = Import-Csv people.csv
        $offered = Get-Completion '$msaPeople | Where-Object Id | Get-TextDrift -Property '
        Remove-Variable msaPeople -Scope Global
        $offered | Sort-Object Length | Should -Be 'Id', "'Full name'"
    }
    It 'of <Line> offers <Offers>' -ForEach @(
        @{ Line = 'Get-ChildItem | Invoke-CenterStar -Property BaseN'; Offers = 'BaseName' }
        @{ Line = 'Get-Process | Where-Object Id | Group-SimilarText -Property Id, ProcessN'; Offers = 'ProcessName' }
        @{ Line = '$msaRows | Get-TextDrift -Key '; Offers = 'Unit', 'Start', 'Extra' }
        @{ Line = 'Export-Sequence x.fa -InputObject $msaRows -NameProperty U'; Offers = 'Unit' }
        @{ Line = 'Import-Csv people.csv | Get-TextTemplate -Property '; Offers = 'Id', "'Full name'" }
        @{ Line = 'Find-SimilarText a -Candidate $msaRows -CandidateProperty S'; Offers = 'Start' }
        @{ Line = 'Get-MsaSample gl'; Offers = 'globins45.fasta' }
    ) { Get-Completion $Line | Should -Be $Offers }

    It 'of <_> offers no files' -ForEach 'Get-TextDrift -Key ', '$msaRows | Get-TextDrift -Key peo', 'Get-MsaSample peo' { Get-Completion $_ | Should -BeNullOrEmpty }
}

Describe 'A warning' {
    It 'has the id <Id> beside its words' -ForEach @(
        @{ Id = 'NullSkipped'; Script = { 'a', $null, 'b' | Invoke-CenterStar }; Words = 'Item 2 is $null, and is left out.' }
        @{ Id = 'NothingToCompare'; Script = { 'a' | Get-PairwiseDistance }; Words = "There is only one sequence, 'Seq1', and so no pair." }
    ) {
        $record = & $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }
        $record.FullyQualifiedWarningId, $record.Message | Should -Be $Id, $Words
    }

    It 'still stops with -WarningAction Stop' { { 'a' | Get-PairwiseDistance -WarningAction Stop 3>$null } | Should -Throw '*only one sequence*' }
}

Describe 'One name for one thing' {
    It 'is <Name> wherever another cmdlet has <Others>' -ForEach @{ Name = 'Tree'; Others = 'GuideTree' }, @{ Name = 'GuideTree'; Others = 'Tree' }, @{ Name = 'Method'; Others = 'Strategy', 'Algorithm' } {
        $commands = (Get-Command -Module MsaTools).Where({ $_.Parameters.Keys.Where({ $_ -in $Others }) })
        $commands | Should -Not -BeNullOrEmpty
        $commands.ForEach({ $_.ResolveParameter($Name).Name | Should -BeIn (@($Others) + $Name) })
    }

    It 'prints whole scores whole' {
        $alignment = 'charge', 'barge' | Invoke-CenterStar
        $alignment | Format-Table | Out-String -Width 200 | Should -Match ' 6 +2 +2 +True +1 '
    }
}

Describe 'Typed lower case' {
    It 'takes <_> for text' -ForEach 'sqlsrvprd sqlsrvdev', 'vpngwnyc vpngwlax', 'fwmgmtprd fwmgmttst', 'ldapsrvdr ldapsrvhq', 'mailrelayprd mailrelaystg' {
        (-split $_ | Invoke-ProgressiveAlignment).Scoring.Objective | Should -Be Minimize
    }

    It 'takes most pieces of globins for protein' {
        $pieces = (Import-Sequence $Globins).ForEach({ $_.Residues.Substring(50, 16).ToLowerInvariant() })
        $pieces.Where({ ($_, $_.Remove(8, 1) | Invoke-ProgressiveAlignment).Scoring.Objective -eq 'Maximize' }).Count | Should -BeGreaterOrEqual 43
    }
}

Describe 'A matrix whose halves disagree' {
    It 'gives the tree of their means by <_>' -ForEach 'UPGMA', 'NeighborJoining' {
        Set-Content skew.csv 'A,B,C', '0,3313,2963', '33,0,1318', '2963,1318,0'
        Set-Content mean.csv 'A,B,C', '0,1673,2963', '1673,0,1318', '2963,1318,0'
        $skew, $mean = Import-DistanceMatrix skew.csv, mean.csv -WarningAction Ignore
        ($skew | New-GuideTree -Method $_).Newick | Should -Be ($mean | New-GuideTree -Method $_).Newick
    }
}

Describe 'A matrix that lacks names' {
    It 'is square in <_>' -ForEach "a,b,c`n0,1,2`n1,0,3`n2,3,0", "a;b;c`n0;;`n1;0;`n2;3;0", "a,b,c`n,1,2`n1,,3`n2,3,", "a,b,c`n0,1,2`n,0,3`n,,0",
    "a,0,1,2`nb,1,0,3`nc,2,3,0", ",a,b,c`n0,0,1,2`n1,1,0,3`n2,2,3,0", ",a,b,c`nc,2,3,0`na,0,1,2`nb,1,0,3" {
        Set-Content square.csv $_
        $matrix = Import-DistanceMatrix square.csv -WarningAction Stop
        "$($matrix.Names) $($matrix['c', 'a']) $($matrix['b', 'c'])" | Should -Be 'a b c 2 3'
    }

    It 'numbers a square that has no names at all' {
        Set-Content bare.csv '0,1,2', '1,0,3', '2,3,0'
        (Import-DistanceMatrix bare.csv)['Seq1', 'Seq3'] | Should -Be 2
    }

    It 'warns where a row is lost' {
        Set-Content cut.csv 'a,b,c', '0,2,6', '2,0,5'
        Get-WarningText { Import-DistanceMatrix cut.csv } | Should -Match 'row or a column missing'
    }

    It 'is not taken for one whose names are numbers' {
        Set-Content numbered.csv 'id,x,y', '7,1,2', '8,3,4', '9,5,6'
        (Import-DistanceMatrix numbered.csv).Names | Should -Be 7, 8, 9
    }
}

Describe 'Slurm' {
    BeforeAll {
        $slurm = "$Artifacts/module/slurm"
        $genomes = Get-MsaSample genomes.fasta
        function global:sbatch { $global:LASTEXITCODE = 0; "$args" >> "$TestDrive/sbatch.log"; @(Get-Content "$TestDrive/sbatch.log").Count }
        function global:scontrol { 'MaxArraySize            = 1001' }
        function Invoke-Step([string[]] $Steps) {
            try { $Steps | ForEach-Object { $name, $env:SLURM_ARRAY_TASK_ID, $offset = -split $_; & "$slurm/Invoke-Step.ps1" $name $offset } }
            finally { $env:SLURM_ARRAY_TASK_ID = $null; $PSDefaultParameterValues.Remove('*:ThrottleLimit') }
        }
    }
    BeforeEach { Set-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)"); Remove-Item "$TestDrive/sbatch.log" -ErrorAction Ignore }
    AfterAll { Remove-Item function:sbatch, function:scontrol }

    It 'takes abbreviations, common parameters and switches that are off' {
        $null = & "$slurm/Submit-Job.ps1" -Job Distances -Path $Globins -Folder . -PartitionCount 2 -Setting @{ MaxDist = 10; Verbose = $false; WarningAction = 'Ignore'; AsMatrix = $false }
        Invoke-Step 'Part 1', 'Part 1 1', 'Join 0'
        Import-Csv result.csv | Should -HaveCount (Get-PairwiseDistance -Path $Globins -MaxDistance 10).Count
        (& "$slurm/Submit-Job.ps1" -Job Alignment -Path $genomes -Folder other -PartitionCount 2 -Setting @{ Codon = $false; Circ = $true; Verbose = $true }).Step | Should -Be Split, Part, Join
    }

    It 'refuses <Says> before it submits' -ForEach @{ Setting = @{ Strategy = 'Bogus' }; Says = 'cannot be' }, @{ Setting = @{ Strat = 'Fast'; Method = 'Fast' }; Says = 'twice' }, @{ Setting = @{ Strat = 3 }; Says = 'Segment' } {
        { & "$slurm/Submit-Job.ps1" -Job Alignment -Path $genomes -Folder . -PartitionCount 2 -Setting $Setting } | Should -Throw "*$Says*"
    }

    It 'submits <Count> tasks as the arrays <Arrays>' -ForEach @{ Count = 1000; Arrays = '1-2,4-1000' }, @{ Count = 2001; Arrays = '1-2,4-1000', '1-1000', '1' } {
        Set-Content 3.csv ''
        $steps = & "$slurm/Submit-Job.ps1" -Job Distances -Path $Globins -Folder . -PartitionCount $Count
        $calls = Get-Content "$TestDrive/sbatch.log"
        $calls -match '--array' -replace '.*--array=(\S+).*', '$1' | Should -Be $Arrays
        $calls[-2] | Should -Match ($Count -eq 1000 ? 'Part$' : 'Part 2000$')
        $calls[-1] | Should -Match "afterok:$((1..@($Arrays).Count) -join ':') "
        $steps.Tasks -ne $null | Should -HaveCount ($Count - 1)
    }

    It 'turns the records of a folder that 0.3 split' {
        $gene = Get-RandomText 400 5
        $rows = 0..5 | ForEach-Object { $gene.Remove(20 * $_ + 5, 1).Insert(20 * $_ + 5, 'N') }
        $turned = 0..5 | ForEach-Object { $_ -in 2, 3, 4 ? -join $rows[$_][399..0].ForEach({ 'TGCAN'['ACGTN'.IndexOf($_)] }) : $rows[$_] }
        1, 2 | ForEach-Object { $part = $_; 0..2 | ForEach-Object { ">s$part$_", $turned[3 * $part - 3 + $_] } | Set-Content "$part.fasta" }
        Set-Content split.done 2
        @{ Job = 'Alignment'; Path = 'input.fasta'; PartitionCount = 2; Setting = @{ AdjustDirection = $true } } | Export-Clixml plan.xml
        Invoke-Step 'Part 1', 'Part 2', 'Join 0'
        (Import-Alignment result.afa | Measure-SPScore).Score | Should -Be 30
    }
}
