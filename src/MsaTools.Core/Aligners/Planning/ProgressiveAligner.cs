using MsaTools.Aligners.Certified.Division;
using MsaTools.Aligners.Heuristic.Consistency;
using MsaTools.Aligners.Heuristic.Nucleotides;
using MsaTools.Aligners.Heuristic.Placement;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Planning;

/// <summary>
/// The everyday aligner: summarises the distinct sequences, asks the planner, and follows its plan.
/// </summary>
internal sealed class ProgressiveAligner(JoinSetting setting, ProgressiveOptions options, Work work)
{
    /// <summary>Aligns a user's sequences, and warns where the scheme does not suit them.</summary>
    public static Alignment Align(IReadOnlyList<Sequence> sequences, ProgressiveOptions options, Work work)
    {
        var setting = work.Aside(sequences.Count, () => new JoinSetting(sequences, options));
        setting.WarnOfScheme(work);
        return Align(setting, options, work);
    }

    public static Alignment Align(JoinSetting setting, ProgressiveOptions options, Work work)
    {
        var set = work.Aside(setting.Count, () => setting.Set);
        var given = options.GuideTree?.Over(set.Sequences);
        var (rows, places) = work.Aside(set.Count, () => Distinct(set, keepsCopies: given is not null));
        var (plan, result) = new ProgressiveAligner(setting, options, work).Align(rows, given?.Among(rows));
        var empty = new Gaps.Builder().Add(0, result.Layout.Width).Build();
        var layout = new Layout(
            result.Layout.Width,
            [.. places.Select(place => place < 0 ? empty : result.Layout.Rows[place])]
        );
        var terms = new PairTerms(set.Scheme, set.Count);
        if (plan.ScoreRounds > 0)
        {
            layout = Refinement
                .Improvements(set, layout, terms, plan.ScoreRounds, work)
                .Select(better => better.Layout)
                .LastOrDefault(layout);
        }
        bool isAccurate = plan.Strategy == AlignmentStrategy.Accurate;
        return Alignment.FromLayout(set, layout, work, terms) with
        {
            Method = plan.Strategy + (isAccurate && result.IsClustered ? " (clusters)" : ""),
            Plan = plan.Public,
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

    /// <summary>Sets the pieces aside, aligns the whole sequences as planned, and adds the pieces.</summary>
    private (Plan, Result) Align(int[] rows, Dendrogram? given)
    {
        var bases = setting.JoinsBySeeds && rows.Length > 1 ? Nucleotides(rows) : null;
        var peptides =
            setting.JoinsByModel && bases is null && rows.Length > 1
                ? new PeptideFragments([.. rows.Select(row => setting.Set.Sequences[row])], settled: 0, work)
                : null;
        int[]? places = bases?.Wholes ?? peptides?.Wholes;
        int[] wholes = places is null ? rows : [.. places.Select(place => rows[place])];
        given = places is null ? given : given?.Among(places);
        var first = bases?.FirstPass(given);

        var summary = InputSummary.Of(setting, rows, wholes);
        summary = first?.Pairs is { } pairs
            ? summary with
            {
                Identity = pairs.Identity,
                OneBaseIndels = pairs.OneBaseIndels,
                RateHeterogeneity = pairs.RateHeterogeneity,
            }
            : summary;
        var plan = Planner.For(summary, options);
        var anchored = Planner.TriesAnchor(plan, summary, options)
            ? new AnchoredAligner(setting.Set.Among(wholes), work)
            : null;
        plan = anchored is null ? plan : Planner.WithAnchor(plan, anchored.GappedShare);
        plan.Announce(work);

        var result = Follow(plan, new Job(wholes, given, bases, first?.Layout) { Anchored = anchored });
        if (peptides is not null)
        {
            return (plan, work.Aside(rows.Length, () => WithPeptides(result, peptides, plan)));
        }
        return (plan, bases is null ? result : WithReads(result, bases));
    }

    /// <summary>The one place that dispatches on a route.</summary>
    private Result Follow(Plan plan, Job job)
    {
        if (plan.Route != AlignmentRoute.Seeded && job.Bases is not null)
        {
            // The other routes expect rising lengths, and whole nucleotides come in falling ones.
            int[] rising = [.. Numbers.Range(job.Rows.Length).Reverse<int>()];
            var turned = Follow(plan, new Job([.. rising.Select(place => job.Rows[place])], job.Tree?.Among(rising)));
            return turned with { Layout = turned.Layout.Reorder(rising) };
        }
        ushort[][] codes = [.. job.Rows.Select(row => setting.Set.Codes[row])];
        var parameters = plan.Parameters;
        switch (plan.Route)
        {
            case AlignmentRoute.OneSequence:
                return new Result(Layout.Single(codes[0].Length)) { Confidence = [.. codes[0].Select(_ => 1.0)] };
            case AlignmentRoute.Seeded:
                var seeded = job.Bases!.Finish(job.FirstPass!, plan);
                bool isAccurate = plan.Strategy == AlignmentStrategy.Accurate;
                return new Result(seeded) { Confidence = isAccurate ? job.Bases.Confidence(seeded) : null };
            case AlignmentRoute.Anchored:
                return new Result(job.Anchored!.Align());
            case AlignmentRoute.Segments:
                Layout Segments(Dendrogram? tree) => SegmentAligner.Align(codes, setting, tree, parameters, work);
                var segments = Segments(job.Tree);
                return new Result(parameters.RebuildsTree ? Segments(SecondTree.Of(codes, segments, work)) : segments);
            case AlignmentRoute.Backbone:
                var placed = new BackboneAligner(codes, setting, parameters, work).Align();
                return new Result(placed.Layout) { Confidence = placed.Confidence, IsClustered = true };
            default:
                // Progressive, Consistency and FoldedRna differ only in their parameters.
                var joined = new ClusterAligner(codes, setting, parameters, work).Align(job.Tree);
                bool isClustered = joined.Clusters < codes.Length;
                return new Result(joined.Layout) { Confidence = joined.Confidence, IsClustered = isClustered };
        }
    }

    private NucleotideAligner Nucleotides(int[] rows)
    {
        byte[][] sets = work.Map(rows.Length, null, place => Letters.Sets(setting.Set.Sequences[rows[place]]));
        return new NucleotideAligner(sets, Planner.BaseParameters(sets.Sum(own => (long)own.Length), options), work);
    }

    private static Result WithReads(Result wholes, NucleotideAligner bases)
    {
        var all = wholes.With(bases.AddPieces(wholes.Layout));
        return all.Confidence is { } known && all.Layout.Rows.Length > bases.Wholes.Length
            ? all with
            {
                Confidence = bases.ConfidenceWithPieces(known, all.Layout),
            }
            : all;
    }

    private static Result WithPeptides(Result wholes, PeptideFragments peptides, Plan plan)
    {
        var attached = plan.Strategy == AlignmentStrategy.Segment ? wholes : wholes.WithEndsAttached();
        return attached.With(peptides.AddPieces(attached.Layout));
    }

    /// <summary>The whole rows, the user's tree over them, and for nucleotides their first alignment.</summary>
    private sealed record Job(int[] Rows, Dendrogram? Tree, NucleotideAligner? Bases = null, Layout? FirstPass = null)
    {
        public AnchoredAligner? Anchored { get; init; }
    }

    private sealed record Result(Layout Layout)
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
