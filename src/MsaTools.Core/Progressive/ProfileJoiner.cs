using MsaTools.Posteriors;
using MsaTools.Profiles;

namespace MsaTools.Progressive;

/// <summary>Joins two profiles: by match probabilities where the fitted model leads and its table is small enough, else by score in linear space.</summary>
internal sealed class ProfileJoiner(JoinSetting setting, Recipe recipe, Work work) : IDisposable
{
    private readonly PairModel? _model = setting.JoinsByModel ? setting.Model(recipe) : null;
    private readonly PairHmm[] _sweeps =
    [
        .. Enumerable.Range(0, work.Threads).Select(_ => new PairHmm(work) { Cutoff = 0.02f }),
    ];
    private readonly Work _inner = work.Inner;
    private HmmSide? _latest;

    [MethodImpl(Jit.Hot)]
    public Layout Join(Profile first, Profile second, int worker)
    {
        if (setting.Constraints is not null)
        {
            return setting.Constraints.Join(first, second, setting.Set.Costs, _inner);
        }
        if (
            _model is null
            || Math.Max(first.Width, second.Width) >= SparsePosterior.MostColumns
            || (long)first.Width * second.Width > 16 * PairHmm.MostCells
        )
        {
            return ByScore(first, second);
        }

        // Adding sequences asks for the same first profile again and again.
        HmmSide a = _latest is { } latest && latest.Profile == first ? latest : _latest = new(first, _model),
            b = new(second, _model);
        if ((a.Length + 8L) * (b.Length + 8) > PairHmm.MostCells)
        {
            return ByScore(first, second);
        }

        // The side with fewer symbols a column is the cheaper one to take row by row.
        var posterior =
            first.Entries <= second.Entries
                ? _sweeps[worker].Posterior(a, b)
                : _sweeps[worker].Posterior(b, a).Transposed();
        var chain = new MatchChain(first.Width, second.Width);
        for (int position = 0; position < a.Length; position++)
        {
            foreach (uint entry in posterior[position])
            {
                int row = a.Columns[position],
                    column = b.Columns[SparsePosterior.Position(entry)];
                chain.Add(
                    row,
                    column,
                    1
                        + (long)(
                            SparsePosterior.Probability(entry)
                            * 1024
                            * MathF.Sqrt(first.Occupancy(row) * second.Occupancy(column))
                        )
                );
            }
        }
        return chain.ToPath(overlay: true);
    }

    public void Dispose() => Array.ForEach(_sweeps, sweep => sweep.Dispose());

    private Layout ByScore(Profile first, Profile second)
    {
        using var grid = new SumOfPairsGrid(first, second, setting.Set.Costs);
        return grid.Align(_inner);
    }
}
