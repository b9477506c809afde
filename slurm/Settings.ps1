# Reads the -Setting of a job, for the script that submits it and for its steps.
Import-Module (Join-Path (Split-Path $PSScriptRoot) 'MsaTools.psd1')

# The settings by their whole names, without those that change nothing.
function Resolve-Setting([string] $Job, [hashtable] $Setting) {
    $command = Get-Command ($Job -eq 'Alignment' ? 'Invoke-ProgressiveAlignment' : 'Get-PairwiseDistance')
    [hashtable] $resolved = @{}
    foreach ($entry in $Setting.GetEnumerator()) {
        try { $parameter = $command.ResolveParameter($entry.Key) }
        catch { throw "A job in parts cannot take the setting $($entry.Key): it names no one parameter of $command." }

        if ($resolved.ContainsKey($parameter.Name)) { throw "The setting $($parameter.Name) is given twice." }

        # A stored switch comes back as an object with the property IsPresent.
        $value = $entry.Value
        [type] $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
        try {
            if ($parameter.SwitchParameter) { $value = [Convert]::ToBoolean($value.IsPresent ?? $value) }
            elseif ($type.IsValueType -and $null -ne $value) { $value = [Management.Automation.LanguagePrimitives]::ConvertTo($value, $type) }
        }
        catch { throw "The setting $($entry.Key) cannot be '$($entry.Value)'." }
        [bool] $isUsual = $parameter.SwitchParameter ? -not $value : $parameter.Name -eq 'Unit' -and "$value" -like 'C*'
        if (-not $isUsual) { $resolved[$parameter.Name] = $value }
    }
    $resolved
}
