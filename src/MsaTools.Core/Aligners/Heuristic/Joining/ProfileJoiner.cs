using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Joining;

/// <summary>
/// Joins two profiles: by match probabilities where the fitted model leads and its table is small enough, else by score
/// in linear space.
/// </summary>
/// <remarks>See Feng and Doolittle (1987).</remarks>
internal sealed class ProfileJoiner(JoinSetting setting, AlignerParameters parameters, Work work) : IDisposable
{
    private readonly PairModel? _model = setting.JoinsByModel ? setting.Model(parameters) : null;
    private readonly PairHmm[] _sweeps =
    [
        .. Enumerable.Range(0, work.Threads).Select(_ => new PairHmm(work) { Cutoff = 0.02f }),
    ];
    private readonly Work _inner = work.Inner;

    /// <summary>
    /// Joins the leaves' profiles up a tree, as far as each of the tops. A node may be given to another joiner.
    /// </summary>
    public (Profile Top, int[] Leaves, Layout Layout)[] AlignUp(
        Dendrogram tree,
        IReadOnlyList<int> tops,
        Func<int, Profile> leaf,
        Func<int, ProfileJoiner>? joinerOf = null
    ) =>
        TreeWalk.Align(
            tree,
            tops,
            node =>
            {
                var profile = leaf(node);
                return (profile, profile.Width);
            },
            (first, second, node, worker) =>
            {
                var path = (joinerOf?.Invoke(node) ?? this).Join(first, second, worker);
                return (Profile.Join(first, second, path), path);
            },
            work
        );

    /// <summary>Makes a profile ready for many joins.</summary>
    public Prepared Prepare(Profile profile) =>
        new(
            profile,
            _model is null || profile.Width >= SparsePosterior.MostColumns ? null : new HmmSide(profile, _model)
        );

    public Layout Join(Profile first, Profile second, int worker) => Join(Prepare(first), Prepare(second), worker);

    public Layout Join(Prepared first, Prepared second, int worker) => JoinWithPosterior(first, second, worker).Path;

    /// <summary>The path, and the match probabilities behind it, which a join by score does not have.</summary>
    public (Layout Path, SparsePosterior? Posterior) JoinWithPosterior(Prepared first, Prepared second, int worker)
    {
        if (setting.Constraints is not null)
        {
            return (setting.Constraints.Join(first.Profile, second.Profile, setting.Set.Costs, _inner), null);
        }
        return first.Side is { } a && second.Side is { } b && PairHmm.Fits(a.Length, b.Length)
            ? ByProbability(a, b, _sweeps[worker])
            : (ByScore(first.Profile, second.Profile), null);
    }

    public void Dispose() => Array.ForEach(_sweeps, sweep => sweep.Dispose());

    [MethodImpl(Jit.Hot)]
    private static (Layout, SparsePosterior?) ByProbability(HmmSide a, HmmSide b, PairHmm hmm)
    {
        // Chains take whole weights.
        const int Precision = 1024;
        var first = a.Profile;
        var second = b.Profile;

        // The side with fewer symbols a column is the cheaper one to take row by row.
        var posterior = first.Entries <= second.Entries ? hmm.Posterior(a, b) : hmm.Posterior(b, a).Transposed();
        var chain = new MatchChain(first.Width, second.Width);
        for (int position = 0; position < a.Length; position++)
        {
            foreach (uint entry in posterior[position])
            {
                int row = a.Columns[position];
                int column = b.Columns[SparsePosterior.Position(entry)];
                float fullness = MathF.Sqrt(first.Occupancy(row) * second.Occupancy(column));
                chain.Add(row, column, 1 + (long)(SparsePosterior.Probability(entry) * Precision * fullness));
            }
        }
        return (chain.ToPath(overlay: true), posterior);
    }

    private Layout ByScore(Profile first, Profile second)
    {
        using var grid = new SumOfPairsGrid(first, second, setting.Set.Costs);
        return grid.Align(_inner);
    }

    /// <summary>A profile, and its side of the pair model if that can take it.</summary>
    internal sealed record Prepared(Profile Profile, HmmSide? Side);
}
