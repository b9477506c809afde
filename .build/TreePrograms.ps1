# Has tree programs infer trees from awkward exports, and reads their trees back.
param([string] $Folder)
. "$PSScriptRoot/Common.ps1"
Remove-Item "$Folder/trees" -Recurse -ErrorAction Ignore
Push-Location (New-Item -ItemType Directory "$Folder/trees")

# Two pairs of relatives, under awkward names.
function New-Sample([string] $Letters, [int] $Length, [string] $Tail) {
    $random = [Random]::new(1)
    [char[]] $root = (1..$Length).ForEach({ $Letters[$random.Next($Letters.Length)] })
    [string[]] $names = 'plain_name', "sp|P1|it's", 'Müller (a:b),c;', ('long' * 30)
    $rows = [ordered] @{}
    foreach ($row in 0..3) {
        [char[]] $own = $root.Clone()
        for ([int] $i = $row; $i -lt $Length; $i += 23) { $own[$i] = $Letters[$random.Next($Letters.Length)] }
        for ([int] $i = 0; $row -gt 1 -and $i -lt $Length; $i += 5) { $own[$i] = $Letters[0] }
        $rows[$names[$row]] = [string]::new($own) + $Tail
    }
    $rows | ConvertTo-Alignment
}

$programs = @(
    @{ Name = 'mb'; Ending = 'nex'; Run = { param([string] $File, [bool] $IsProtein)
            $null = "set autoclose=yes nowarn=yes", "execute $File", 'mcmc ngen=20 samplefreq=10 nruns=1 nchains=1', 'quit' | mb
            "$File.t"
        }
    }
    foreach ($ending in 'nex', 'phy') {
        @{ Name = 'iqtree2'; Ending = $ending; Run = { param([string] $File, [bool] $IsProtein)
                $null = Invoke-Checked iqtree2 '-s', $File, '-m', ($IsProtein ? 'LG' : 'JC'), '-fast', '-quiet', '-T', 1
                "$File.treefile"
            }
        }
    }
    @{ Name = 'FastTree'; Ending = 'phy'; Run = { param([string] $File, [bool] $IsProtein)
            $null = Invoke-Checked FastTree (@('-quiet', '-nopr', '-noml', '-nosupport', '-out', "$File.nwk") + ($IsProtein ? @() : '-nt') + $File) 2>&1
            "$File.nwk"
        }
    }
    @{ Name = 'raxmlHPC'; Ending = 'phy'; Run = { param([string] $File, [bool] $IsProtein)
            $null = Invoke-Checked raxmlHPC '-y', '-p', 1, '-s', $File, '-n', $File, '-m', ($IsProtein ? 'PROTCATWAG' : 'GTRCAT')
            "RAxML_parsimonyTree.$File"
        }
    }
)
$samples = @{ dna = New-Sample ACGT 200000 'NR-?'; protein = New-Sample ACDEFGHIKLMNPQRSTVWY 300 'BZX-*' }
foreach ($program in $programs) {
    if (-not (Get-Command $program.Name -ErrorAction Ignore)) { "Skipped: no $($program.Name)."; continue }
    foreach ($kind in $samples.Keys) {
        [string] $file = "$kind.$($program.Ending)"
        $samples[$kind] | Export-Alignment $file -WarningAction Ignore
        $tree = Import-GuideTree (& $program.Run $file ($kind -eq 'protein')) | Select-Object -Last 1
        Remove-NameNote $file
        [string] $written = (Import-Alignment $file).Rows.Name -replace "[^\w.-]", '_' -replace '[^!-~]', '_' -replace '_+', '_' | Sort-Object
        # IQ-TREE turns some symbols of a name into underscores by itself.
        [string] $read = $tree.Leaves -replace "[^\w.-]", '_' -replace '[^!-~]', '_' -replace '_+', '_' | Sort-Object
        if ($read -cne $written) { throw "$($program.Name) made a tree of '$read' from $file, not of '$written'." }
    }
    "$($program.Name) read .$($program.Ending), and its trees were read back."
}
Pop-Location
