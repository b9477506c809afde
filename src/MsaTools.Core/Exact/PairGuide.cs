using MsaTools.Pairwise;

namespace MsaTools.Exact;

/// <summary>The pairwise bound: each pair's best way to finish, inside the band that a better alignment cannot leave.</summary>
internal sealed unsafe class PairGuide : IDisposable
{
    private readonly MemoryBudget _budget;
    private readonly Work _work;

    /// <summary>The tables hold every alignment that costs at most <paramref name="limit"/>.</summary>
    public PairGuide(Lattice lattice, long limit, MemoryBudget budget, Work work)
    {
        (Guide, _budget, _work) = (Guide.Blind(lattice), budget, work);
        var (pairs, inner) = (lattice.Pairs, work.Inner);
        long[] optima = work.Map(pairs.Length, null, i =>
        {
            using var aligner = new PairAligner(pairs[i].Costs, inner);
            return aligner.Cost(pairs[i].FirstCodes, pairs[i].SecondCodes);
        });
        long spare = Math.Max(0, limit - pairs.Zip(optima, (pair, optimum) => pair.Factor * optimum).Sum());
        Bands =
        [
            .. pairs.Zip(optima, (pair, optimum) =>
                Band.Holding(
                    pair.Factor == 0 ? long.MaxValue : optimum + (spare / pair.Factor),
                    pair.FirstCodes.Length,
                    pair.SecondCodes.Length,
                    pair.Costs
                )
            ),
        ];
        work.For(pairs.Length, null, i => Guide.Faces[i].Fill(Bands[i], budget, inner));
    }

    public Guide Guide { get; }

    public Band[] Bands { get; }

    /// <summary>For each pair and cell, at least how much worse than the pair's optimum any path through the cell is.</summary>
    public BandTable[] Slacks() => _work.Map(Bands.Length, null, [MethodImpl(Jit.Hot)] (i) =>
        {
            var (suffixes, band) = (Guide.Faces[i], Bands[i]);
            using var prefixes = new Face(null, null, suffixes.YZ.Reversed(), 1, 1);
            prefixes.Fill(band, _budget, _work.Inner);
            var slack = new BandTable(band, _budget);
            // A gap that runs through the cell is opened in both halves.
            int least = (int)(
                suffixes.Best + (suffixes.YZ.Factor * Math.Max(suffixes.YZ.Costs.Open, suffixes.YZ.Costs.EndOpen))
            );
            for (int y = 0; y <= band.Rows; y++)
            {
                int* row = slack.Row(y);
                for (int z = band.First(y); z <= band.Last(y); z++)
                {
                    row[z] = Math.Max(
                        0,
                        suffixes.Value(0, y, z) + prefixes.Value(0, band.Rows - y, band.Columns - z) - least
                    );
                }
            }
            return slack;
        });

    public void Dispose() => Guide.Dispose();
}
