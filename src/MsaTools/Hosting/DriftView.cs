using System.Globalization;
using MsaTools.Binding;
using MsaTools.IO.Rendering;

namespace MsaTools.Commands;

/// <summary>Lays out the findings of Get-TextDrift, live or stored.</summary>
internal static class DriftView
{
    private const int NameCells = 60;

    /// <summary>Of a section that is missing or extra, so many lines are shown.</summary>
    private const int MostLines = 6;

    /// <summary>Where there are splits, the rows get the view that shows each split once.</summary>
    public static IEnumerable<object> WithView(List<TextDrift> rows) =>
        rows.Exists(row => row.Tally is not null) ? rows.Select(Folded) : rows;

    public static string Entry(object drift)
    {
        var (peers, kind) = (Get(drift, nameof(TextDrift.Peers)), Get(drift, nameof(TextDrift.Kind))!);
        if (Get(drift, nameof(TextDrift.Tally)) is { } tally)
        {
            string role = Get(drift, nameof(TextDrift.Role)) is { } name ? $" of {name}" : "";
            return Block(
                $"{Score(drift)}  {kind} among {peers}{role}",
                Marked("", Get(drift, nameof(TextDrift.Section))).Concat(tally.Split('\n').Select(Visible))
            );
        }
        string place = Views.Place(
            Get(drift, nameof(TextDrift.Name))!,
            (int?)Properties.Number(drift, nameof(TextDrift.LineNumber)),
            NameCells
        );
        return Block(
            $"{Score(drift)}  {kind}  {place}  {Get(drift, nameof(TextDrift.Agree))}/{peers} agree",
            Lines(drift)
        );
    }

    public static IEnumerable<string> Lines(object drift)
    {
        var (expected, observed) = (Get(drift, nameof(TextDrift.Expected)), Get(drift, nameof(TextDrift.Observed)));
        bool isPair =
            Get(drift, nameof(TextDrift.Kind)) is nameof(DriftKind.Extra)
            || (expected is not null && expected != observed);
        return Marked("", Get(drift, nameof(TextDrift.Section)))
            .Concat(isPair ? Changes(expected, observed) : Marked("  ", observed ?? "(no line)"));
    }

    /// <summary>Two long texts are shown from where they start to differ.</summary>
    private static IEnumerable<string> Changes(string? expected, string? observed)
    {
        const int Context = 60;
        int same = expected.AsSpan().CommonPrefixLength(observed);
        int start =
            same == 0
                ? 0
                : Math.Max(expected!.LastIndexOf('\n', same - 1) + 1, same > 2 * Context ? same - Context : 0);
        string? Rest(string? text) => start == 0 ? text : $"…{text![start..]}";
        return Marked("- ", Rest(expected)).Concat(Marked("+ ", Rest(observed)));
    }

    /// <summary>A stored kind is a number that only its wrapper can name.</summary>
    private static string? Get(object drift, string property) =>
        PSObject.AsPSObject(drift).Properties[property]?.Value?.ToString();

    private static string Score(object drift) =>
        Properties.Number(drift, nameof(TextDrift.Score))?.ToString("0.00", CultureInfo.InvariantCulture) ?? "";

    private static string Visible(string line) => Views.Text(TokenTable.Visible(line));

    private static IEnumerable<string> Marked(string sign, string? text) =>
        (text?.Split('\n') ?? []) is var lines && lines.Length > MostLines + 1
            ? lines
                .Take(MostLines)
                .Append($"({lines.Length - MostLines} more lines)")
                .Select(line => sign + Visible(line))
            : lines.Select(line => sign + Visible(line));

    private static string Block(string head, IEnumerable<string> lines) =>
        string.Join("\n      ", lines.Prepend(Views.Text(head)));

    private static object Folded(TextDrift row)
    {
        var shown = new PSObject(row);
        shown.TypeNames.Insert(0, $"{typeof(TextDrift).FullName}#Folded");
        return shown;
    }
}
