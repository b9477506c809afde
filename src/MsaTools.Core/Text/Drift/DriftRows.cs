using MsaTools.Text.Drift.Judging;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift;

/// <summary>Collects the rows of the output, and puts them in order.</summary>
/// <param name="inputs">By their numbers.</param>
/// <param name="shortNames">What to call them in a tally.</param>
/// <param name="keepsAll">Whether what is passed over is wanted.</param>
internal sealed class DriftRows(IReadOnlyList<DriftInput> inputs, string[] shortNames, bool keepsAll)
{
    private const int MostValues = 8;
    private const int MostNames = 3;
    private const int LongestValue = 200;

    private readonly List<TextDrift> _rows = [];

    /// <summary>The most surprising first. The sort is stable, so the rows of a split stay together.</summary>
    public static List<TextDrift> InOrder(IEnumerable<TextDrift> rows) =>
        [
            .. rows.OrderByDescending(row => row.Score)
                .ThenBy(row => row.Kind)
                .ThenBy(row => row.Kind == DriftKind.Split ? "" : row.Name, StringComparer.Ordinal)
                .ThenBy(row => row.Kind == DriftKind.Split ? 0 : row.LineNumber),
        ];

    public static TextDrift Unlike(string name, string why, int peers) =>
        new(name, DriftKind.Unlike)
        {
            Score = 1,
            Observed = why,
            Agree = Math.Max(0, peers - 1),
            Peers = peers,
        };

    public List<TextDrift> Sorted() => InOrder(_rows);

    public void AddUnlike(int input, string why, int line, string? role = null) =>
        _rows.Add(
            Unlike(inputs[input].Name, why, inputs.Count) with
            {
                LineNumber = line > 0 ? line : null,
                Role = role,
            }
        );

    public void Add(List<Finding> findings, string? role, Describer describer)
    {
        foreach (var same in findings.Where(finding => keepsAll || !finding.IsPassedOver).GroupBy(own => own.Split))
        {
            var rows = same.Select(finding => (finding.Input, Row: describer.Of(finding, role))).ToList();
            string? tally = same.Key is null ? null : Tally(rows);
            _rows.AddRange(rows.Select(own => tally is null ? own.Row : own.Row with { Tally = tally }));
        }
    }

    private static string Shown(string? text) =>
        text is null ? "(absent)"
        : text.Length > LongestValue ? Shown(text[..(LongestValue - 1)] + "…")
        : string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries));

    private string Tally(List<(int Input, TextDrift Row)> rows)
    {
        var values = rows.GroupBy(own => own.Row.Observed, own => own.Input)
            .OrderByDescending(same => same.Count())
            .ToList();
        string NameOf(int input) => shortNames[input] == "" ? inputs[input].Name : shortNames[input];
        var lines = values
            .Take(MostValues)
            .Select(same =>
                $"{same.Count().Text()} with {Shown(same.Key)}  ("
                + string.Join(", ", same.Take(MostNames).Select(NameOf))
                + (same.Count() > MostNames ? ", …)" : ")")
            );
        int rest = values.Skip(MostValues).Sum(same => same.Count());
        return string.Join(
            '\n',
            rest == 0 ? lines : lines.Append($"{rest.Text()} with {(values.Count - MostValues).Text()} other values")
        );
    }
}
