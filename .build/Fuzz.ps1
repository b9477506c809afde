# Coverage-guided fuzzing of every reader, with SharpFuzz under afl-fuzz. MSATOOLS_FUZZ_SECONDS sets how long.
. "$PSScriptRoot/Common.ps1"
if (-not (Get-Command afl-fuzz -ErrorAction Ignore)) { throw 'This task needs afl-fuzz, which Debian has in the package afl++.' }
[string] $folder = "$Artifacts/fuzz"
[int] $seconds = $env:MSATOOLS_FUZZ_SECONDS ?? 1800
Remove-Item -LiteralPath "$folder/bin", "$folder/findings" -Recurse -ErrorAction Ignore
Invoke-Checked dotnet 'publish', "$Root/tests/MsaTools.Fuzzing", '--output', "$folder/bin", '--verbosity', 'quiet', '--nologo'
if (-not (Test-Path "$folder/tools/sharpfuzz")) {
    Invoke-Checked dotnet 'tool', 'install', 'SharpFuzz.CommandLine', '--version', '2.3.0', '--tool-path', "$folder/tools"
}
$env:DOTNET_ROLL_FORWARD = 'Major'
Invoke-Checked "$folder/tools/sharpfuzz" "$folder/bin/MsaTools.Core.dll", 'MsaTools.Formats', 'MsaTools.Trees.Newick', 'MsaTools.SubstitutionMatrix'

'AFL_SKIP_BIN_CHECK', 'AFL_SKIP_CPUFREQ', 'AFL_NO_UI', 'AFL_NO_AFFINITY', 'AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES' | ForEach-Object { Set-Item "env:$_" 1 }
[string[]] $options = '-i', "$Root/tests/MsaTools.Core.Tests/Samples", '-o', "$folder/findings", '-t', 5000, '-V', $seconds, '-G', 4096
$null = Invoke-Checked afl-fuzz ($options + '--', (Get-Command dotnet).Source, "$folder/bin/MsaTools.Fuzzing.dll")
Get-Content "$folder/findings/default/fuzzer_stats" | Select-String '^(execs_done|corpus_count|saved_crashes|saved_hangs) ' | ForEach-Object Line
$found = Get-ChildItem "$folder/findings/default/crashes", "$folder/findings/default/hangs" -Filter id*
if ($found) { throw "$($found.Count) inputs crash or hang a reader. They are in $folder/findings." }
