using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class DriftTests
{
    /// <summary>A section's start, a setting, and a section's end.</summary>
    private static readonly (string Open, string Line, string Close)[] Syntaxes =
    [
        ("[{0}]", "{0} = {1}", ""),
        ("{0} {{", "  {0} {1};", "}}"),
        ("{0}:", "  {0}: {1}", ""),
        ("section {0}", " {0} {1}", "!"),
        ("<Section {0}>", "  {0} {1}", "</Section>"),
    ];

    [Fact]
    public void Empty_texts_do_not_pass_in_silence()
    {
        var warnings = new List<string>();
        Assert.Empty(Msa.GetDrift([new("a", ""), new("b", "\n")], null, new() { Warning = warnings.Add }));
        Assert.Contains("nothing is compared", Assert.Single(warnings));
    }

    [Fact]
    public void Planted_drift_is_found_and_nothing_else() => Repeat(300, random =>
        {
            var (open, line, close) = random.Pick(Syntaxes);
            int hosts = random.Pick(3, 4, 5, 9, 40);
            int sections = random.Next(1, 5);
            int keys = random.Next(2, 12);
            var planted = new List<(string, DriftKind)>();
            var texts = new List<NamedText>();
            for (int host = 0; host < hosts; host++)
            {
                string name = $"srv{host}";
                var lines = new List<string>();
                for (int section = 0; section < sections; section++)
                {
                    (string Key, string Value)[] own =
                    [
                        ("hostname", name),
                        ("address", $"10.1.{host}.7"),
                        ("saved", $"2025-03-01 10:{host:00}:00"),
                    ];
                    var settings = Enumerable
                        .Range(0, keys)
                        .Select(key => (Key: $"key{key}", Value: $"v{key}"))
                        .Concat(own)
                        .ToList();

                    // Each section has its drift in another host and key, so that it is always in the minority.
                    if (host == section % hosts)
                    {
                        var kind = random.Pick(DriftKind.Changed, DriftKind.Missing, DriftKind.Extra);
                        planted.Add((name, kind));
                        settings.RemoveAll(setting => kind != DriftKind.Extra && setting.Key == "key1");
                        settings.AddRange(
                            kind == DriftKind.Missing ? [] : [(kind == DriftKind.Extra ? "more" : "key1", "odd")]
                        );
                    }
                    lines.Add(string.Format(null, open, $"part{section}"));
                    lines.AddRange(
                        settings
                            .OrderBy(_ => random.Next())
                            .Select(setting => string.Format(null, line, setting.Key, setting.Value))
                    );
                    lines.Add(string.Format(null, close, $"part{section}"));
                }
                texts.Add(new NamedText(name, string.Join(random.Pick("\n", "\r\n", "\n\n# note\n"), lines)));
            }
            Assert.Equal(planted.Order(), Msa.GetDrift(texts).Select(drift => (drift.Name, drift.Kind)).Order());
        });

    [Fact]
    public void Any_text_has_no_drift_from_its_copies_and_is_compared_without_a_fault() => Repeat(2000, random =>
        {
            const string Parts =
                "a|b|no |1|10.0.0.1|10:00:00 Mar|{|}|[|]|<a>|</a>|<|;|:|=|- |\"|#|/*|*/|\\| |  |\n|\n|\n|\n |\r\n";
            string[] parts = Parts.Split('|');
            string Text() => string.Concat(Enumerable.Range(0, random.Next(40)).Select(_ => random.Pick(parts)));
            var options = new DriftOptions { Strict = random.Next(3) == 0, All = random.Next(2) == 0 };
            string text = Text();
            Assert.Empty(Msa.GetDrift([new("x1", text), new("x2", text), new("x3", text)], options));
            NamedText[] texts =
            [
                .. Enumerable
                    .Range(0, random.Next(2, 7))
                    .Select(file => new NamedText($"x{file}", random.Pick(text, Text()))),
            ];
            var reference = random.Pick(null, new NamedText("r", text));
            try
            {
                var drifts = Msa.GetDrift(texts, options with { Reference = reference }).ToList();
                Assert.All(drifts, drift => Assert.InRange(drift.Agree, 0, drift.Peers));
                Assert.All(drifts, drift => Assert.InRange(drift.Score, 0, 1));
                bool differ = texts.Append(reference ?? texts[0]).DistinctBy(own => own.Text).Count() > 1;
                Assert.True(!options.Strict || !options.All || differ == (drifts.Count > 0));
            }
            catch (MsaException error) when (reference is not null)
            {
                Assert.Equal(MsaError.ParseError, error.Error);
            }
        });
}
