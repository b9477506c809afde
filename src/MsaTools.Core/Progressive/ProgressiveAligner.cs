using MsaTools.Pairwise;
using MsaTools.Posteriors;
using MsaTools.Profiles;

namespace MsaTools.Progressive;

/// <summary>The everyday aligner: picks a route by the input's size, and runs it on the distinct sequences in an order of their own.</summary>
internal static class ProgressiveAligner
{
    public static Alignment Align(IReadOnlyList<Sequence> sequences, ProgressiveOptions options, Work work)
    {
        var setting = new JoinSetting(sequences, options);
        var (set, given) = (setting.Set, options.GuideTree?.Over(sequences));
        var (codes, places) = given is null ? Distinct(set) : (set.Codes, Numbers.Range(set.Count));
        var strategy = Choose(options, setting, codes, work);
        var recipe = options.Tune(Recipes.For(strategy, setting, codes, options.MaxIterations));
        work.Note(
            $"Aligning {codes.Length} distinct sequences as {setting.Alphabet} by the {strategy} strategy, led by {(setting.JoinsByModel ? "the fitted model" : set.Scheme)}."
        );
        var (layout, confidence, clusters) =
            codes.Length == 1 ? (Layout.Single(codes[0].Length), [.. codes[0].Select(_ => 1.0)], 1)
            : strategy == AlignmentStrategy.Segment
                ? (SegmentAligner.Align(codes, setting, given, recipe, work), null, codes.Length)
            : new ClusterAligner(codes, setting, recipe, work).Align(given);
        layout = new Layout(
            layout.Width,
            [
                .. places.Select(place =>
                    place < 0 ? new Gaps.Builder().Add(0, layout.Width).Build() : layout.Rows[place]
                ),
            ]
        );
        var terms = new PairTerms(set.Scheme, set.Count);
        if (strategy == AlignmentStrategy.Fast && !setting.IsFitted && setting.Constraints is null)
        {
            layout = Refinement
                .Improvements(set, layout, terms, options.MaxIterations ?? (set.Count <= 100 ? 2 : 0), work)
                .Select(better => better.Layout)
                .LastOrDefault(layout);
        }
        bool clustered = strategy == AlignmentStrategy.Accurate && clusters < codes.Length;
        return Alignment.FromLayout(set, layout, work, terms) with
        {
            Method = strategy + (clustered ? " (clusters)" : ""),
            Confidence = strategy == AlignmentStrategy.Accurate ? confidence?.AsReadOnly() : null,
        };
    }

    /// <summary>The sequences that differ and are not empty, by length and then content, and each row's place among them.</summary>
    private static (ushort[][] Codes, int[] Places) Distinct(EncodedSet set)
    {
        var codes = new List<ushort[]>();
        int[] places = [.. Enumerable.Repeat(-1, set.Count)];
        foreach (
            var copies in Enumerable
                .Range(0, set.Count)
                .Where(row => set.Codes[row].Length > 0)
                .OrderBy(row => set.Codes[row].Length)
                .ThenBy(row => set.Sequences[row].Residues, StringComparer.OrdinalIgnoreCase)
                .GroupBy(row => set.Codes[row], SameCodes.Instance)
        )
        {
            copies.ToList().ForEach(row => places[row] = codes.Count);
            codes.Add(copies.Key);
        }
        return (
            codes.Count > 0
                ? [.. codes]
                :
                [
                    [],
                ],
            places
        );
    }

    private static AlignmentStrategy Choose(
        ProgressiveOptions options,
        JoinSetting setting,
        ushort[][] codes,
        Work work
    )
    {
        if (setting.Constraints is not null)
        {
            return options.Strategy is AlignmentStrategy.Auto or AlignmentStrategy.Fast
                ? AlignmentStrategy.Fast
                : throw new MsaException(
                    MsaError.InvalidArgument,
                    $"-Band and -Pattern constrain joins by score, which -Strategy {options.Strategy} does not make. Use -Strategy Fast."
                );
        }
        bool fits = Recipes.FitsProbabilities(codes) && setting.Set.Costs.Size <= PairModel.MostSymbols;
        if (options.Strategy == AlignmentStrategy.Accurate && !fits)
        {
            work.Warn(
                "These sequences are too long, or have too many symbols, for match probabilities. The Fast strategy aligns them instead."
            );
            return AlignmentStrategy.Fast;
        }
        return options.Strategy != AlignmentStrategy.Auto ? options.Strategy
            : fits && (setting.IsFitted || setting.Set.Scheme.Matrix is not null) ? AlignmentStrategy.Accurate
            : AlignmentStrategy.Fast;
    }
}
