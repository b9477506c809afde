# Generated alignments of every kind: how many are wrong in silence, and how many right ones draw a finding.
. "$PSScriptRoot/Common.ps1"

# The first seed, the number of cases and their greatest size. No constant was chosen on these seeds.
Invoke-Checked dotnet 'run', '-c', 'Release', '--project', "$Root/tests/MsaTools.Tuning", '--', 'planted', 100000, 4000, 10000
