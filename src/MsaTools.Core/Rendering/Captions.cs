namespace MsaTools.Rendering;

/// <summary>The words that every view puts above an alignment.</summary>
internal static class Captions
{
    public static string Shape(Alignment alignment) =>
        $"{Plural(alignment.Count, "row")}, {Plural(alignment.Length, "column")}{(alignment.Unit == TextUnit.Character ? "" : $" of {alignment.Unit.ToString().ToLowerInvariant()}s")}; {Names.Printable(alignment.Method)}"
        + (alignment.Center is null ? "" : $" around {Names.Printable(alignment.Center)}")
        + $"; {alignment.Scoring}{(alignment.Weight is null ? "" : ", weighted")}";

    public static string Certificate(Alignment alignment) =>
        $"Score {alignment.Score.Text()}"
        + (
            alignment.Bound is not { } bound
                ? ""
                : $", bound {bound.Text()}"
                    + (
                        alignment.IsOptimal
                            ? ": proven optimal"
                            : $": within {Math.Abs(alignment.Score - bound).Text()} of optimal"
                    )
        )
        + (
            alignment.Guarantee is { } factor && !alignment.IsOptimal
                ? $"; guarantee {Math.Round(factor, 3).Text()}"
                : ""
        );

    public static string Plural(int count, string noun) => $"{count.Text()} {noun}{(count == 1 ? "" : "s")}";
}
