namespace MsaTools.Tests;

/// <summary>Drift on real configuration files.</summary>
public class DriftCorpusTests
{
    [CorpusFact]
    public void One_changed_character_or_lost_line_is_never_missed_and_gives_few_rows()
    {
        var counts = new List<int>();
        foreach (var (name, text) in Files("single"))
        {
            var random = new Random(1);
            string[] lines = text.Split('\n');
            bool IsPlain(char symbol) => char.IsAsciiDigit(symbol) || symbol is >= 'a' and < 'z';
            int[] settings =
            [
                .. Enumerable
                    .Range(0, lines.Length)
                    .Where(line =>
                        lines[line].TrimStart() is not (['#' or '!' or ';', ..] or ['<', '?' or '!', ..])
                        && !lines[line].Contains(" #")
                        && !lines[line].Contains("xmlns")
                        && lines[line].Any(IsPlain)
                    ),
            ];
            foreach (int line in random.GetItems(settings, 120))
            {
                char[] symbols = lines[line].ToCharArray();
                int place = random.Pick([.. Enumerable.Range(0, symbols.Length).Where(own => IsPlain(symbols[own]))]);
                symbols[place] = symbols[place] == '9' ? '8' : (char)(symbols[place] + 1);
                bool isLost =
                    random.Next(4) == 0
                    && !lines[line].Contains('{')
                    && !lines[line].Contains('<')
                    && lines.ElementAtOrDefault(line + 1)?.TakeWhile(char.IsWhiteSpace).Count()
                        <= lines[line].TakeWhile(char.IsWhiteSpace).Count();
                var changed = new NamedText(
                    $"c/{name}",
                    string.Join(
                        '\n',
                        lines[..line].Append(isLost ? "" : new string(symbols)).Concat(lines[(line + 1)..])
                    )
                );
                NamedText[] copies = [.. "abde".Select(folder => new NamedText($"{folder}/{name}", text))];
                foreach (
                    var drift in new[]
                    {
                        Msa.GetDrift([changed], new() { Reference = copies[0] }),
                        Msa.GetDrift([.. copies, changed]),
                    }
                )
                {
                    Assert.True(
                        drift.Any() && drift.All(row => row.Name == changed.Name),
                        $"{name}:{line + 1} {new string(symbols)}"
                    );
                    counts.Add(drift.Count());
                }
            }
        }
        Assert.InRange(counts.Count(rows => rows <= 2), 0.98 * counts.Count, counts.Count);
    }

    [CorpusFact]
    public void Every_changed_line_of_the_routers_is_shown()
    {
        foreach (var (before, after) in Files("before").Zip(Files("after")))
        {
            static string[] Lines(IEnumerable<string> texts) =>
                [
                    .. texts
                        .SelectMany(text => (text ?? "").Split('\n', StringSplitOptions.TrimEntries))
                        .Where(line => line is not ("" or ['!', ..])),
                ];
            var drift = Msa.GetDrift([after], new() { Reference = before }).ToList();
            Assert.Empty(
                Lines([before.Text]).Except(Lines([after.Text])).Except(Lines(drift.Select(row => row.Expected)))
            );
            Assert.Empty(
                Lines([after.Text]).Except(Lines([before.Text])).Except(Lines(drift.Select(row => row.Observed)))
            );
            Assert.Equal(before.Text == after.Text, drift.Count == 0);
        }
    }

    [CorpusFact]
    public void The_radios_with_a_value_of_their_own_are_named_first() =>
        Assert.Superset(
            "new_firmware rf_general_ctrl ptp_ip ptp_domain frequency"
                .Split(' ')
                .Select(name => $"retro_{name}.json")
                .ToHashSet(),
            Msa.GetDrift(Files("radios")).Select(row => row.Name).Distinct().Take(8).ToHashSet()
        );

    private static IEnumerable<NamedText> Files(string folder) =>
        Directory
            .GetFiles(Path.Combine(CorpusFactAttribute.Folder, "configs", folder))
            .Order()
            .Select(file => new NamedText(Path.GetFileName(file), File.ReadAllText(file)));
}
