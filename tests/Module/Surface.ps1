# Lists all that scripts and programs can depend on. To pin an addition, write this list to Fixtures/surface.txt.
Import-Module "$PSScriptRoot/../../MsaTools.psd1"
$lines = foreach ($command in Get-Command -Module MsaTools) {
    foreach ($parameter in $command.ParameterSets.Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
        [string[]] $traits = @(
            if ($parameter.Position -ge 0) { "position $($parameter.Position)" }
            if ($parameter.IsMandatory) { 'mandatory' }
            if ($parameter.ValueFromPipeline -or $parameter.ValueFromPipelineByPropertyName) { 'piped' }
        )
        # An alias that only keeps an abbreviation working has a line of its own, so that no released line changes.
        $abbreviations, $aliases = $parameter.Aliases.Where({ $parameter.Name -like "$_*" -or $parameter.Aliases -like "${_}?*" }, 'Split')
        $abbreviations.ForEach({ "$command -$_ abbreviates -$($parameter.Name)" })
        # A parameter stands with its aliases and without, so that it can gain one.
        [string] $plain = "$command -$($parameter.Name) $(([Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType).Name) $traits"
        $plain, "$plain $aliases" -replace ' +', ' ' -replace ' $'
    }
}
$lines += foreach ($type in [MsaTools.Alignment].Assembly.GetExportedTypes()) {
    if ($type.IsEnum) { [enum]::GetValues($type).ForEach({ "$type $_ = $([int] $_)" }) }
    else { $type.GetMembers('Public, Instance, Static, DeclaredOnly').Where({ $_.Name -notmatch '^([gs]et_|op_|<|Equals|GetHashCode|ToString)' }).ForEach({ "$type $_" -replace 'System\.(\w+\.)*' }) }
}
$lines | Sort-Object -Unique -Culture ''
