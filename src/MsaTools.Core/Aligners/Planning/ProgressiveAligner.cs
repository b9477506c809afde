using MsaTools.Aligners.Heuristic.Consistency;
using MsaTools.Aligners.Heuristic.Nucleotides;
using MsaTools.Aligners.Heuristic.Outliers;
using MsaTools.Aligners.Heuristic.Placement;
using MsaTools.Aligners.Heuristic.Posteriors;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Planning;

/// <summary>
/// The everyday aligner: picks a route by the input's kind and size, and runs it on the distinct sequences in an order
/// of their own.
/// </summary>
internal sealed class ProgressiveAligner(JoinSetting setting, ProgressiveOptions options, Work work)
{
    /// <summary>Aligns a user's sequences, and warns of those that the result may misrepresent.</summary>
    public static Alignment Align(IReadOnlyList<Sequence> sequences, ProgressiveOptions options, Work work)
    {
        var setting = work.Aside(sequences.Count, () => new JoinSetting(sequences, options));
        setting.WarnOfScheme(work);
        var alignment = Align(setting, options, work);
        OutlierDetector.Warn(alignment.Rows, setting.Alphabet, work);
        return alignment;
    }

    public static Alignment Align(JoinSetting setting, ProgressiveOptions options, Work work)
    {
        var set = work.Aside(setting.Count, () => setting.Set);
        var given = options.GuideTree?.Over(set.Sequences);
        var (rows, places) = work.Aside(set.Count, () => Distinct(set, keepsCopies: given is not null));
        var result = new ProgressiveAligner(setting, options, work).Align(rows, given?.Among(rows));
        var empty = new Gaps.Builder().Add(0, result.Layout.Width).Build();
        var layout = new Layout(
            result.Layout.Width,
            [.. places.Select(place => place < 0 ? empty : result.Layout.Rows[place])]
        );
        var terms = new PairTerms(set.Scheme, set.Count);
        if (result.Strategy == AlignmentStrategy.Fast && !setting.IsFitted && setting.Constraints is null)
        {
            // A round joins all rows again for each edge of a tree, which only a small set can afford.
            const int MostRowsRefined = 100;
            int rounds = options.MaxIterations ?? (set.Count <= MostRowsRefined ? 2 : 0);
            layout = Refinement
                .Improvements(set, layout, terms, rounds, work)
                .Select(better => better.Layout)
                .LastOrDefault(layout);
        }
        bool isAccurate = result.Strategy == AlignmentStrategy.Accurate;
        return Alignment.FromLayout(set, layout, work, terms) with
        {
            Method = result.Strategy + (isAccurate && result.IsClustered ? " (clusters)" : ""),
            Confidence = isAccurate ? result.Confidence?.AsReadOnly() : null,
        };
    }

    /// <summary>
    /// The rows that differ and are not empty, by length and then content, and each row's place among them.
    /// </summary>
    private static (int[] Rows, int[] Places) Distinct(EncodedSet set, bool keepsCopies)
    {
        var rows = new List<int>();
        var seen = new Dictionary<ushort[], int>(SameCodes.Instance);
        int[] places = [.. Enumerable.Repeat(-1, set.Count)];
        var ordered = Enumerable
            .Range(0, set.Count)
            .Where(row => set.Codes[row].Length > 0)
            .OrderBy(row => set.Codes[row].Length)
            .ThenBy(row => set.Sequences[row].Residues, StringComparer.OrdinalIgnoreCase);
        foreach (int row in ordered)
        {
            if (keepsCopies || !seen.TryGetValue(set.Codes[row], out places[row]))
            {
                seen[set.Codes[row]] = places[row] = rows.Count;
                rows.Add(row);
            }
        }
        return (rows.Count > 0 ? [.. rows] : [0], places);
    }

    private Result Align(int[] rows, Dendrogram? given)
    {
        if (setting.JoinsBySeeds && rows.Length > 1)
        {
            return AlignBases(rows, given);
        }
        if (!setting.JoinsByModel || rows.Length == 1)
        {
            return AlignByPairs(rows, given);
        }
        var peptides = new PeptideFragments([.. rows.Select(row => setting.Set.Sequences[row])], settled: 0, work);
        var wholes = AlignByPairs([.. peptides.Wholes.Select(place => rows[place])], given?.Among(peptides.Wholes));
        return work.Aside(rows.Length, () =>
        {
            var attached = wholes.Strategy == AlignmentStrategy.Segment ? wholes : wholes.WithEndsAttached();
            return attached.With(peptides.AddPieces(attached.Layout));
        });
    }

    /// <summary>
    /// Nucleotides go by seeds and ancestors. Whole ones that prove too far apart for that go by all pairs.
    /// </summary>
    private Result AlignBases(int[] rows, Dendrogram? given)
    {
        var strategy = options.Strategy == AlignmentStrategy.Auto ? AlignmentStrategy.Accurate : options.Strategy;
        long total = rows.Sum(row => (long)setting.Set.Codes[row].Length);
        var parameters = options.Tune(FittedParameters.ForBases(strategy, total, options.MaxIterations)).Bases;

        // This route's first round of refinement starts over from a tree of its own alignment.
        parameters = options.RebuildTree
            ? parameters with
            {
                Refinements = Math.Max(1, parameters.Refinements),
            }
            : parameters;
        byte[][] sets = work.Map(rows.Length, null, place => Letters.Sets(setting.Set.Sequences[rows[place]]));
        var aligner = new NucleotideAligner(sets, parameters, work);
        work.Note(
            $"Aligning {aligner.Wholes.Length} distinct whole sequences and {rows.Length - aligner.Wholes.Length} pieces as {setting.Alphabet} by the {strategy} strategy, led by seeds and the fitted model."
        );
        given = given?.Among(aligner.Wholes);
        var (layout, identity) = aligner.AlignWholes(given);
        int[] wholeRows = [.. aligner.Wholes.Select(place => rows[place])];
        if (
            !FittedParameters.NeedsPairs(
                identity,
                setting.Alphabet,
                [.. wholeRows.Select(row => setting.Set.Codes[row])]
            )
        )
        {
            double[]? confidence = strategy == AlignmentStrategy.Accurate ? aligner.Confidence(layout) : null;
            return new Result(layout, strategy) { Confidence = confidence }.With(aligner.AddPieces(layout));
        }

        // That route expects rising lengths, and these fall.
        int[] rising = [.. Numbers.Range(wholeRows.Length).Reverse<int>()];
        var wholes = AlignByPairs([.. rising.Select(place => wholeRows[place])], given?.Among(rising));
        return wholes.With(aligner.AddPieces(wholes.Layout.Reorder(rising)));
    }

    private Result AlignByPairs(int[] rows, Dendrogram? given)
    {
        ushort[][] codes = [.. rows.Select(row => setting.Set.Codes[row])];
        var strategy = Choose(codes);
        var parameters = options.Tune(
            FittedParameters.For(strategy, setting, codes, options.MaxIterations) with
            {
                RebuildsTree = options.RebuildTree,
            }
        );
        work.Note(
            $"Aligning {codes.Length} distinct sequences as {setting.Alphabet} by the {strategy} strategy, led by {(setting.JoinsByModel ? "the fitted model" : setting.Set.Scheme)}."
        );
        if (codes is [var only])
        {
            return new Result(Layout.Single(only.Length), strategy) { Confidence = [.. only.Select(_ => 1.0)] };
        }
        if (strategy == AlignmentStrategy.Segment)
        {
            var segments = SegmentAligner.Align(codes, setting, given, parameters, work);
            return new Result(
                parameters.RebuildsTree
                    ? SegmentAligner.Align(codes, setting, SecondTree.Of(codes, segments, work), parameters, work)
                    : segments,
                strategy
            );
        }
        if (given is null && setting.JoinsByModel && codes.Length > parameters.Backbone)
        {
            var placed = new BackboneAligner(codes, setting, parameters, work).Align();
            return new Result(placed.Layout, strategy) { Confidence = placed.Confidence, IsClustered = true };
        }
        var (layout, confidence, clusters) = new ClusterAligner(codes, setting, parameters, work).Align(given);
        return new Result(layout, strategy) { Confidence = confidence, IsClustered = clusters < codes.Length };
    }

    private AlignmentStrategy Choose(ushort[][] codes)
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
        bool fits = FittedParameters.FitsProbabilities(codes) && setting.Set.Costs.Size <= PairModel.MostSymbols;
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

    private sealed record Result(Layout Layout, AlignmentStrategy Strategy)
    {
        public double[]? Confidence { get; init; }

        public bool IsClustered { get; init; }

        public Result WithEndsAttached()
        {
            var layout = Layout with
            {
                Rows = [.. Layout.Rows.Select(row => LooseEnds.Attach(row, Layout.Width - row.Total))],
            };
            int[] residues = layout.ResiduesByColumn();
            return this with
            {
                Layout = layout.WithoutEmptyColumns(),
                Confidence = Confidence?.Where((_, column) => residues[column] > 0).ToArray(),
            };
        }

        /// <summary>The result once pieces have been added. The columns that they bring have no confidence.</summary>
        public Result With((Layout Layout, Gaps Gained) all) =>
            this with
            {
                Layout = all.Layout,
                Confidence = Confidence is null ? null : all.Gained.Spread(Confidence, 0),
            };
    }
}
