using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>Aligns two ancestors.</summary>
/// <remarks>
/// Seeds place them, and a sweep finds the best path between the anchors. That path gives their distance. Under the
/// model for that distance, a sum over the paths near it then settles each stretch that has gaps.
/// </remarks>
internal sealed class SeededProfileAligner
{
    /// <summary>The distance assumed where seeds cover most of a chain, until a first path gives an estimate.</summary>
    private const float NearDistance = 0.1f;

    /// <summary>Seeds on one diagonal with so few differences between them count as one.</summary>
    private const int MostFusedDifferences = 2;

    private readonly Side _first;
    private readonly Side _second;
    private readonly Ends _ends;
    private readonly BaseModel _model;
    private readonly Work _work;
    private readonly List<Run> _seeds;

    public SeededProfileAligner(Side first, Side second, Ends ends, BaseModel model, Work work)
    {
        _first = first;
        _second = second;
        _ends = ends;
        _model = model;
        _work = work;
        var chain = SeedChain.Of(first.Index, second.Spelling.Span);
        chain = StraightWays.Taken(chain, first.Spelling.Span, second.Spelling.Span);
        chain = SpuriousSeedHops.Straightened(chain, first.Spelling.Span, second.Spelling.Span, work);
        _seeds = Fused(chain, first.Spelling.Span, second.Spelling.Span)
            .Map(first.PositionsOfLetters, second.PositionsOfLetters);
    }

    /// <summary>Whether the two share exact matches that chance does not explain.</summary>
    public bool IsSeeded => _seeds.Count > 0;

    /// <summary>
    /// The two rows in which the ancestors' columns align, and the length of the branch between them.
    /// </summary>
    public static (Layout Path, float Distance) Join(
        Ancestor first,
        Ancestor second,
        Ends ends,
        BaseModel model,
        Work work
    )
    {
        using var rows = new Side(first, model);
        using var columns = new Side(second, model);
        var (matches, distance) = new SeededProfileAligner(rows, columns, ends, model, work).Align();
        return (matches.ToPath(first.Width, second.Width), distance);
    }

    /// <summary>The matched columns, and the length of the branch between the two.</summary>
    public (List<Run> Matches, float Distance) Align()
    {
        bool isNear = IsSeeded && 2L * _seeds.Sum(seed => seed.Length) > _seeds[^1].SecondEnd - _seeds[0].Second;
        var apart = new Separation(isNear ? NearDistance : _model.Parameters.FarDistance);
        var steps = IsSeeded ? new WindowPlan(_first, _second, _ends, _seeds).Steps : [(Unguided(), default)];
        var paths = steps.ConvertAll(step => Best(step.Strip, apart).Matches);
        List<Run> Matches()
        {
            var matches = new List<Run>();
            for (int step = 0; step < steps.Count; step++)
            {
                paths[step].ForEach(matches.Extend);
                matches.Extend(steps[step].Anchor);
            }
            return matches.Map(_first.Columns, _second.Columns);
        }

        apart = _model.Separation(_first.Ancestor, _second.Ancestor, Matches());

        for (int step = 0; step < steps.Count; step++)
        {
            var window = steps[step].Strip.Window;
            bool isPlain = isNear && paths[step] is [var only] && only.Length == Math.Min(window.Rows, window.Columns);
            isPlain &= window.Rows == window.Columns || window.FreeStart || window.FreeEnd;
            if (!isPlain && paths[step].Count > 0)
            {
                var strip = WindowPlan.Around(window, paths[step], _model.Parameters.Margin);
                using var grid = new Grid(_first, _second, strip, apart, _model);
                (paths[step], float nats) = PosteriorDecoder.Of(grid, _work);

                // A sweep charges nothing for opening no gap, which its odds have to make up for here.
                nats -= _model.Parameters.GapsPerMatch(apart) * paths[step].Sum(run => run.Length);
                if (steps.Count == 1 && _ends == Ends.Free && nats < -_model.Parameters.UnrelatedNats)
                {
                    return ([], BaseModel.FarthestDistance);
                }
            }
        }
        var tidy = new GapLeftAligner(_first.Ancestor, _second.Ancestor, apart.Distance, _model).Tidy(Matches(), _ends);
        return (tidy, apart.Distance);
    }

    private unsafe (List<Run> Matches, float Nats) Best(Strip strip, Separation apart)
    {
        using var grid = new Grid(_first, _second, strip, apart, _model);
        return Traceback.Best(grid, null, _work);
    }

    /// <summary>
    /// Where to sweep without seeds: everywhere or, if one side dwarfs the other, in its most promising slice.
    /// </summary>
    private Strip Unguided()
    {
        // What padding to whole vectors adds to each antidiagonal, at most.
        const int Padding = 16;
        var whole = new Window(0, 0, _first.Length, _second.Length, _ends.FreeStart, _ends.FreeEnd);
        int shorter = Math.Min(whole.Rows, whole.Columns);
        int longer = Math.Max(whole.Rows, whole.Columns);
        int slice = (int)(WindowPlan.MostCells / 2 / (shorter + Padding));
        if (longer <= slice || slice < 4 * shorter || _ends != Ends.Free)
        {
            return WindowPlan.Whole(whole);
        }

        // Slices overlap by twice the shorter side, so that one of them holds all of its match.
        int stride = slice - (2 * shorter);
        Window Slice(int start) =>
            whole.Rows == longer
                ? whole with
                {
                    Top = start,
                    Bottom = start + slice,
                }
                : whole with
                {
                    Left = start,
                    Right = start + slice,
                };
        return Enumerable
            .Range(0, Numbers.DivideUp(longer - slice, stride) + 1)
            .Select(index => WindowPlan.Whole(Slice(Math.Min(index * stride, longer - slice))))
            .MaxBy(strip => Best(strip, new Separation(_model.Parameters.FarDistance)).Nats)!;
    }

    /// <summary>
    /// Joins seeds across a lone substitution or a run of N, which spares close genomes most of their sweeps.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static List<Run> Fused(List<Run> seeds, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        var fused = new List<Run>(seeds.Count);
        foreach (var seed in seeds)
        {
            var last = fused.Count > 0 ? fused[^1] : default;
            int differences = fused.Count > 0 && last.Diagonal == seed.Diagonal ? 0 : MostFusedDifferences + 1;
            for (int i = last.FirstEnd; i < seed.First && differences <= MostFusedDifferences; i++)
            {
                byte own = first[i];
                byte other = second[i + seed.Diagonal];
                differences += own != other && own != Letters.Unknown && other != Letters.Unknown ? 1 : 0;
            }
            if (differences <= MostFusedDifferences)
            {
                fused[^1] = last with { Length = seed.FirstEnd - last.First };
            }
            else
            {
                fused.Add(seed);
            }
        }
        return fused;
    }
}
