# The assertions that Add-MsaShouldOperator gives to Pester. They are a module of their own, so that a test sees none of its names.
$operators = New-Module -Name MsaTools.Assertions {
    Export-ModuleMember
    [int] $MostLines = 40
    [int] $Width = 120

    # Of long texts, so many places are shown, each with so many symbols on either side.
    [int] $MostPlaces = 5
    [int] $Context = 30

    function Format-Short([object[]] $Objects) {
        [string[]] $lines = ($Objects | Out-String -Width $Width) -replace '\e\[[\d;]*m' -split '\r?\n' -match '\S' -replace '\s+$'
        ($lines.Count -le $MostLines ? $lines : $lines[0..($MostLines - 1)] + "($($lines.Count - $MostLines) more lines)") -join "`n"
    }

    # The check says whether the claim holds, and what was seen. What cannot be checked fails, with -Not as well.
    function Get-Verdict([string] $Claim, [bool] $Negate, [string] $Because, [scriptblock] $Check) {
        $ErrorActionPreference = 'Stop'
        $ProgressPreference = 'SilentlyContinue'
        try { $holds, $seen = & $Check }
        catch { $holds, $seen = $Negate, "it could not be checked. $_" }
        [string] $reason = $Because ? " because $($Because.Trim() -replace '^because\s')," : ''
        [pscustomobject] @{ Succeeded = $holds -ne $Negate; FailureMessage = "Expected $Claim,$reason but $seen" }
    }

    function Get-Input([object] $Value) {
        [object[]] $items = @($Value)
        if ($items.Where({ $null -ne $_ }).Count -eq 0) { throw 'There is no input.' }
        if ($items.Where({ $null -eq $_ }).Count -gt 0) { throw 'An input is $null.' }
        , $items
    }

    function Select-Option([Collections.IDictionary] $Given, [string[]] $Names) {
        [hashtable] $options = @{}
        $Names.Where({ $Given.ContainsKey($_) }).ForEach({ $options[$_] = $Given[$_] })
        $options
    }

    # Bytes that are no Unicode are read as Latin-1, which keeps them apart.
    function Read-Text([string] $Path) {
        try { [IO.File]::ReadAllText($Path, [Text.UTF8Encoding]::new($false, $true)) }
        catch [Text.DecoderFallbackException] { [IO.File]::ReadAllText($Path, [Text.Encoding]::Latin1) }
    }

    # A file, its lines and its raw text are one text, so the kind of line end and a last one do not count.
    function Get-Text([object] $Value) {
        if ($null -eq $Value -or @($Value).Count -eq 0) { throw 'A text is $null, or an empty list.' }
        @($Value).ForEach({
                if ($_ -is [IO.FileInfo]) { Read-Text $_.FullName }
                elseif ($_ -is [MsaTools.Sequence]) { $_.Residues }
                elseif ($_ -is [string] -or $_ -is [ValueType]) { "$_" }
                else { throw "'$_' is no text." }
            }) -join "`n" -replace '\r\n', "`n" -replace '\n+\z'
    }

    # Beside a file or several lines, and by lines, a string that names a file stands for it. Beside one line it is a text.
    function Resolve-Text([object] $Value, [object] $Other, [string] $Unit) {
        [bool] $isBesideFile = @($Other).Count -gt 1 -or @($Other)[0] -is [IO.FileInfo] -or "$Other".Trim().Contains("`n")
        [object] $only = @($Value).Count -eq 1 ? @($Value)[0] : $null
        if ($only -is [string] -and $only -and ($isBesideFile -or $Unit -in 'Line', 'Event')) {
            if (Test-Path -LiteralPath $only -PathType Leaf -ErrorAction Ignore) { return Get-Text (Get-Item -LiteralPath $only -Force) }
            if ($isBesideFile -and $only -match '^\S*[\\/.]\w\S*\z' -and (Get-Text $Other).Contains("`n")) { throw "There is no file '$only'." }
        }
        Get-Text $Value
    }

    # The aligned texts, where they differ. The view of lines leaves out the equal ones by itself.
    function Format-Difference([object] $Pair) {
        if ($Pair.Unit -in 'Line', 'Event') { return Format-Short (($Pair | Out-String -Width $Width).Trim() -split '\r?\n' | Select-Object -Skip 2) }
        [int] $reach = $Pair.Unit -eq 'Word' ? $Context / 5 : $Context
        $expected, $actual = $Pair.Rows.ForEach({ , @($_.Cells) })
        [StringComparer] $comparer = $Pair.Scoring.CaseSensitive ? [StringComparer]::Ordinal : [StringComparer]::OrdinalIgnoreCase
        [int] $places = $shownTo = 0
        @(for ($column = $position = 0; $column -lt $expected.Count; $position += [int] ($null -ne $expected[$column++])) {
                if ($column -lt $shownTo -or $comparer.Equals([string] $expected[$column], [string] $actual[$column])) { continue }
                if (++$places -gt $MostPlaces) { '(and more)'; break }
                $shownTo = [Math]::Min($expected.Count, $column + $reach + 1)
                [int[]] $window = [Math]::Max(0, $column - $reach)..($shownTo - 1)
                "At position $($position + 1) of the expected text:"
                Format-Window $expected[$window] $actual[$window] $comparer ($Pair.Unit -eq 'Word' ? ' ' : '')
            }) -join "`n"
    }

    # Two rows of cells, with a mark under those that differ. What cannot be seen is spelt out.
    function Format-Window([object[]] $Expected, [object[]] $Actual, [StringComparer] $Comparer, [string] $Between) {
        [string[]] $rows = 'Expected ', 'Actual   ', '         '
        [string] $gap = $Expected + $Actual -contains '-' ? ' ' : '-'
        for ($column = 0; $column -lt $Expected.Count; $column++) {
            [string[]] $cells = (($Expected[$column] ?? $gap), ($Actual[$column] ?? $gap)) -replace '\n', '\n' -replace '\t', '\t' -replace '[\p{Cc}\p{Cf}\p{Mn}\p{Z}-[ ]]', { '\u{0:X4}' -f [int] $_.Value[0] }
            [int] $size = [Math]::Max($cells[0].Length, $cells[1].Length)
            $cells += ($Comparer.Equals([string] $Expected[$column], [string] $Actual[$column]) ? ' ' : '^') * $size
            0..2 | ForEach-Object { $rows[$_] += $cells[$_].PadRight($size) + $Between }
        }
        $rows.TrimEnd()
    }

    function Test-NoDrift {
        param([object] $ActualValue, [object] $Reference, [object] $Ignore, [object] $Key, [object] $Property, [object] $NameProperty, [object] $Role,
            [switch] $Strict, [switch] $Negate, [string] $Because, [object] $CallerSessionState)
        [hashtable] $options = Select-Option $PSBoundParameters Reference, Ignore, Key, Property, NameProperty, Role, Strict
        Get-Verdict ($Negate ? 'drift' : 'no drift') $Negate $Because {
            [object[]] $items = Get-Input $ActualValue
            if ($items[0] -is [MsaTools.TextDrift]) { throw 'Pipe in the files or objects themselves, and not their drift.' }
            [object[]] $drift = @($items | MsaTools\Get-TextDrift @options -WarningVariable warnings)
            if ($blind = $warnings.Where({ $_.FullyQualifiedWarningId -eq 'NotCompared' })) { throw "$blind" }
            $drift.Count -eq 0
            $drift ? "found it in $(@($drift.Name | Sort-Object -Unique).Count) of the inputs:`n$(Format-Short $drift)" : 'found none.'
        }
    }

    function Test-Similar {
        param([object] $ActualValue, [object] $ExpectedValue, [object] $Unit = 'Character', [object] $MaxDistance = 0, [switch] $CaseSensitive,
            [switch] $Negate, [string] $Because, [object] $CallerSessionState)
        Get-Verdict "the texts to differ by $($Negate ? 'more than' : 'at most') $MaxDistance $("$Unit".ToLowerInvariant())$($MaxDistance -eq 1 ? '' : 's')" $Negate $Because {
            if ([double] $MaxDistance -lt 0) { throw '-MaxDistance is negative.' }
            [object[]] $actual = Get-Input $ActualValue
            [hashtable[]] $texts = @{ Name = 'Expected'; Text = Resolve-Text $ExpectedValue $actual $Unit }, @{ Name = 'Actual'; Text = Resolve-Text $actual $ExpectedValue $Unit }
            $scheme = MsaTools\New-ScoringScheme -CaseSensitive:$CaseSensitive
            $pair = $texts.ForEach({ [pscustomobject] $_ }) | MsaTools\Invoke-CenterStar -Property Text -NameProperty Name -Unit $Unit -Scoring $scheme -WarningAction SilentlyContinue
            [bool] $holds = $pair.Score -le [double] $MaxDistance
            $holds
            "they differ by $($pair.Score).$(if ($pair.Score -gt 0 -and $holds -eq $Negate) { "`n$(Format-Difference $pair)" })"
        }
    }

    function Test-Optimal {
        param([object] $ActualValue, [switch] $Negate, [string] $Because, [object] $CallerSessionState)
        Get-Verdict "$($Negate ? 'no' : 'a') proof that the alignment is optimal" $Negate $Because {
            [object[]] $alignments = (Get-Input $ActualValue) | MsaTools\ConvertTo-Alignment
            [string[]] $gaps = foreach ($alignment in $alignments) {
                if ($alignment.Count -lt 2) { throw 'An alignment has two rows or more.' }

                # A search may have proven more than the pairs' optima do.
                $measured = $alignment | MsaTools\Measure-SPScore -IncludeBound
                [double] $bound = @($measured.Bound; $alignment.Bound).Where({ $null -ne $_ }) | Sort-Object { [Math]::Abs($_ - $measured.Score) } -Top 1
                if ($bound -ne $measured.Score) {
                    "$($alignment.Source ? "in $($alignment.Source) " : '')its score is $($measured.Score) and the bound is $bound, a gap of $([Math]::Abs([decimal] $measured.Score - [decimal] $bound))."
                    if ($alignment.Unsettled) { "The gap lies in the columns $(($alignment.Unsettled | Sort-Object Gap -Descending -Top $MostPlaces).ForEach({ "$($_.Start) to $($_.End)" }) -join ', ')." }
                }
            }
            -not $gaps
            $gaps ? "$(Format-Short $gaps)`nInvoke-ExactSPAlignment may find a better alignment, or the proof." : "its score, $($alignments[0].Score), meets the bound."
        }
    }

    function Test-AlignmentOf {
        param([object] $ActualValue, [object] $ExpectedValue, [switch] $Negate, [string] $Because, [object] $CallerSessionState)
        Get-Verdict "$($Negate ? 'no' : 'an') alignment of the given sequences" $Negate $Because {
            if (-not $ExpectedValue) { throw 'No sequences are given.' }
            [object[]] $checks = (Get-Input $ActualValue) | MsaTools\Test-Alignment -Sequence $ExpectedValue -Detailed
            if (-not $checks) { throw 'There is no alignment.' }
            $checks.IsValid -notcontains $false
            $checks.IsValid -contains $false ? "it is none:`n$(Format-Short $checks.Reasons)" : 'it is one.'
        }
    }
}

foreach ($operator in @{ HaveNoDrift = 'Test-NoDrift'; BeSimilarTo = 'Test-Similar'; BeOptimal = 'Test-Optimal'; BeAlignmentOf = 'Test-AlignmentOf' }.GetEnumerator()) {
    Add-ShouldOperator -Name $operator.Key -Test (& $operators { Get-Command $args[0] } $operator.Value).ScriptBlock -SupportsArrayInput
}
