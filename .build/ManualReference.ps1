# Makes the sections of a cmdlet's page that follow from the cmdlet itself.
function Get-Section([string] $Markdown, [string] $Title) { [regex]::Match($Markdown, "(?ims)^## $Title\n(.*?)(?=^## |\z)").Groups[1].Value }

# The page's own text for each parameter, or else that of the shared sections that it links to.
function Get-ParameterText([string] $Page) {
    [string] $shared = Get-Content "$Root/docs/cmdlets/README.md" -Raw
    [string] $own = Get-Section $Page 'Parameters'
    [string] $linked = [regex]::Matches($own, '\[([^\]]+)\]\(README') | ForEach-Object { Get-Section $shared $_.Groups[1].Value }
    $texts = @{}
    foreach ($match in [regex]::Matches("$linked`n$own", '(?m)^- `-(\w+)`: (.+)$')) { $texts[$match.Groups[1].Value] = $match.Groups[2].Value }
    $texts
}

function Get-TypeName([type] $Type) {
    [type] $plain = [Nullable]::GetUnderlyingType($Type) ?? $Type
    $plain -eq [switch] ? 'switch' : $plain.Name
}

function Join-Code([string[]] $Names, [string] $Separator) { $Names -replace '.+', '`$0`' -join $Separator }

function Get-OwnParameter([object[]] $Parameters) {
    [string[]] $common = [Management.Automation.Cmdlet]::CommonParameters + [Management.Automation.Cmdlet]::OptionalCommonParameters
    $Parameters.Where({ $_.Name -notin $common }) | Sort-Object { $_.Position -lt 0 }, { [Math]::Max(0, $_.Position) } -Stable
}

function Get-SyntaxLine([string] $Name, [object[]] $Parameters, [string] $Ending) {
    [string[]] $words = foreach ($parameter in Get-OwnParameter $Parameters) {
        [string] $type = Get-TypeName $parameter.ParameterType
        [string] $label = $parameter.Position -ge 0 ? "[-$($parameter.Name)]" : "-$($parameter.Name)"
        [string] $word = $type -eq 'switch' ? $label : "$label`u{A0}<$type>"
        $parameter.IsMandatory ? $word : "[$word]"
    }

    # Lines break between parameters, so the blank within one is of another kind until then.
    ("$Name $words$Ending" -replace '(.{1,96})(?: |$)', "`$1`n    ").TrimEnd() -replace "`u{A0}", ' '
}

# A default that the cmdlet works out from its input is left to the parameter's text.
function Get-DefaultText([Management.Automation.CommandParameterInfo] $Parameter, [object] $Cmdlet, [string] $Text) {
    $value = $Cmdlet.($Parameter.Name)
    if ($Parameter.IsMandatory) { 'required' }
    elseif ($Parameter.Name -eq 'ThrottleLimit') { 'all cores' }
    elseif ($value -is [switch]) { 'off' }
    elseif ($Text -match 'default' -and ($null -eq $value -or ($value -is [enum] -and $Text -notmatch "\b$value\b"))) { 'see its text' }
    elseif ($value -is [double] -and [double]::IsInfinity($value) -or $value -eq [int]::MaxValue) { 'no limit' }
    elseif ($value -is [ValueType] -or $value -is [string] -and "$value") { "``$value``" }
    else { 'none' }
}

function Get-SyntaxSection([Management.Automation.CmdletInfo] $Command, [hashtable] $Texts) {
    $cmdlet = [Activator]::CreateInstance($Command.ImplementingType)
    '## Syntax'
    ''
    '```syntax'
    $first, $others = $Command.ParameterSets | Sort-Object { -not $_.IsDefault } -Stable
    [string[]] $everywhere = ($Command.ParameterSets.Parameters | Group-Object Name | Where-Object Count -EQ $Command.ParameterSets.Count).Name
    Get-SyntaxLine $Command.Name $first.Parameters
    foreach ($set in $others) {
        Get-SyntaxLine $Command.Name $set.Parameters.Where({ $_.IsMandatory -or $_.Name -notin $everywhere }) ' [the options above]'
    }
    '```'
    ''
    '| parameter | type | default | from the pipeline |'
    '|---|---|---|---|'
    foreach ($sets in Get-OwnParameter $Command.ParameterSets.Parameters | Group-Object Name) {
        $parameter = $sets.Group[0]
        [type] $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
        [string] $kind = $type.IsEnum ? [enum]::GetNames($type) -join ', ' : (Get-TypeName $type)
        [bool] $isOfOneSet = $parameter.IsMandatory -and $sets.Count -lt $Command.ParameterSets.Count
        [string] $default = $isOfOneSet ? 'none' : (Get-DefaultText $parameter $cmdlet $Texts[$parameter.Name])
        [string] $binding = $parameter.ValueFromPipeline ? 'by value' : $parameter.ValueFromPipelineByPropertyName ? 'by property name' : 'no'
        "| ``-$($parameter.Name)`` | $kind | $default | $binding |"
    }
}

function Get-ObjectSection([Management.Automation.CmdletInfo] $Command) {
    [string[]] $piped = $Command.ParameterSets.Parameters.Where({ $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName }).Name | Sort-Object -Unique
    '## Inputs and outputs'
    ''
    $piped ? "Piped objects go to $(Join-Code ($piped -replace '^', '-') ' or ')." : 'It takes nothing from the pipeline.'
    foreach ($type in $Command.OutputType.Type) {
        [string[]] $properties = $type.GetProperties('Public, Instance').Where({ -not $_.GetIndexParameters() }).Name | Sort-Object
        ''
        $type.Namespace -eq 'MsaTools' ? "It gives ``$($type.FullName)`` objects, with the properties $(Join-Code $properties ', ')." : "It gives ``$($type.FullName)`` objects."
    }
}

# The syntax follows the description, and the objects stand before the examples.
function Add-Reference([string] $Page, [Management.Automation.CmdletInfo] $Command) {
    $Page = $Page -replace '(?ms)^## (Syntax|Inputs and outputs)\n.*?(?=^## )'
    [int] $examples = $Page.IndexOf('## Examples')
    $Page = $Page.Insert($examples, "$((Get-ObjectSection $Command) -join "`n")`n`n")
    $Page.Insert($Page.IndexOf("`n## ") + 1, "$((Get-SyntaxSection $Command (Get-ParameterText $Page)) -join "`n")`n`n")
}
