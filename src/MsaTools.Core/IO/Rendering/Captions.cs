namespace MsaTools.IO.Rendering;

/// <summary>The words that every view puts above an alignment.</summary>
internal static class Captions
{
    public static string Shape(Alignment alignment) =>
        $"{Plural(alignment.Count, "row")}, "
        + Plural(alignment.Length, "column")
        + (alignment.Unit == TextUnit.Character ? "" : $" of {alignment.Unit.ToString().ToLowerInvariant()}s")
        + $"; {Names.Printable(alignment.Method)}"
        + (alignment.Center is null ? "" : $" around {Names.Printable(LastFolder(alignment.Center))}")
        + $"; {alignment.Scoring}{(alignment.Weight is null ? "" : ", weighted")}";

    /// <summary>A name that may be a whole path, of which the last folder and the file's name tell most.</summary>
    public static string LastFolder(string name) =>
        Path.IsPathRooted(name) && name.Split('/', '\\') is [_, _, .., var folder, var file]
            ? $"{folder}/{file}"
            : name;

    public static string Certificate(Alignment alignment) =>
        Certificate("Score", alignment.Score, alignment.Bound, alignment.Guarantee);

    public static string Certificate(string title, double score, double? bound, double? guarantee)
    {
        if (score == bound)
        {
            return $"{title} {score.Text()}, bound {score.Text()}: proven optimal";
        }
        string distance = bound is { } least
            ? $", bound {least.Text()}: within {Math.Abs(score - least).Text()} of optimal"
            : "";
        string factor = guarantee is { } most ? $"; guarantee {Math.Round(most, 3).Text()}" : "";
        return $"{title} {score.Text()}{distance}{factor}";
    }

    public static string Differing(int differing, int all, string noun) =>
        differing == 0 ? "All are the same." : $"They differ in {differing.Text()} of {Plural(all, noun)}.";

    public static string Plural(int count, string noun) => $"{count.Text()} {noun}{(count == 1 ? "" : "s")}";
}
