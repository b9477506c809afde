namespace MsaTools.Aligners.Heuristic.Refining.ByBlocks;

/// <summary>Where a column of a mended alignment comes from.</summary>
/// <param name="Column">The draft's column, or <see cref="ColumnGraph.None"/>.</param>
/// <param name="Residues">How many it holds.</param>
/// <param name="Proven">How many of them a shared block ties to an earlier one.</param>
internal record struct ColumnOrigin(int Column, int Residues, int Proven)
{
    /// <summary>The share that blocks prove or, if that is more, what the draft said of the column.</summary>
    public readonly double Confidence(IReadOnlyList<double> draft) =>
        Residues < 2
            ? 0
            : Math.Max(Math.Round(Proven / (Residues - 1.0), 3), Column == ColumnGraph.None ? 0 : draft[Column]);
}
