namespace MsaTools.Model.Alignments;

/// <summary>One line of an alignment's annotations, which take Stockholm's form.</summary>
internal sealed record Markup(string Kind, string? Row, string Feature, string Text)
{
    /// <summary>Whether the text has a character for each column.</summary>
    public bool RunsAlong => Kind is "#=GC" or "#=GR";

    public string Label => Row is null ? $"{Kind} {Feature}" : $"{Kind} {Row} {Feature}";

    public static Markup? Parse(string line)
    {
        line = line.Trim();
        int labels =
            line.StartsWith("#=GS", StringComparison.Ordinal) || line.StartsWith("#=GR", StringComparison.Ordinal)
                ? 3
                : 2;
        string[] fields = line.Split((char[]?)null, labels + 1, StringSplitOptions.RemoveEmptyEntries);
        return fields.Length < labels || fields[0] is not ("#=GF" or "#=GS" or "#=GC" or "#=GR")
            ? null
            : new Markup(
                fields[0],
                labels == 3 ? fields[1] : null,
                fields[labels - 1],
                fields.Length > labels ? fields[labels] : ""
            );
    }

    public override string ToString() => $"{Label} {Text}";
}
