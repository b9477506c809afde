using MsaTools.Aligners.Certified.Division;
using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Aligners.Heuristic.Trees;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Planning;

/// <summary>The everyday aligner's pipeline: classify, plan, tree, join, refine and place.</summary>
/// <remarks>A route picks a joiner and its parameters. docs/architecture.md follows a family through it.</remarks>
internal sealed class ProgressiveAligner
{
    private readonly ProgressiveOptions _options;
    private readonly Work _work;

    /// <summary>The distinct rows, and the first of them, which are whole.</summary>
    private readonly JoinSetting _distinct;
    private readonly JoinSetting _wholes;

    /// <summary>Each whole row's sets of bases, where seeds may join them.</summary>
    private byte[][] _sets;
    private ReadingFrames? _frames;

    /// <summary>What planning aligned already.</summary>
    private (int[] Rows, Layout Layout)? _sample;
    private AnchoredAligner? _anchored;

    private ProgressiveAligner(JoinSetting setting, Classification rows, ProgressiveOptions options, Work work)
    {
        _options = options;
        _work = work;
        _distinct = setting.Among(rows.Rows);
        _wholes = setting.Among(rows.Rows[..rows.Wholes]);
        _sets = setting.JoinsBySeeds ? Sets(_wholes) : [];
    }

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
        var rows = Classification.Of(setting, keepsCopies: given is not null, work);
        var aligner = new ProgressiveAligner(setting, rows, options, work);
        var plan = aligner.Plan(InputSummary.Of(setting, rows));
        plan.Announce(work);
        var draft = aligner.Join(plan, given?.Among(rows.Rows[..rows.Wholes]));
        draft = aligner.Refine(plan, draft);
        draft = aligner.Place(plan, draft);

        // Copies weigh in the score, so the rounds that improve it see all rows.
        var terms = new PairTerms(set.Scheme, set.Count);
        var layout = Refinement.Best(set, rows.WithCopies(draft.Layout), terms, plan.ScoreRounds, work);
        bool isAccurate = plan.Strategy == AlignmentStrategy.Accurate;
        return Alignment.FromLayout(set, layout, work, terms) with
        {
            Method = plan.Strategy + (isAccurate && draft.IsClustered ? " (clusters)" : ""),
            Plan = (draft.Reason is null ? plan : plan.Because($"{draft.Reason}")).Public,
            IsOfGenes = plan.IsOfGenes,
            Confidence = isAccurate ? aligner.Confidence(plan, draft)?.AsReadOnly() : null,
        };
    }

    private Plan Plan(InputSummary input)
    {
        input = input with { Pairs = _wholes.JoinsBySeeds && _distinct.Count > 1 ? SampledPairs() : null };
        _frames =
            _sample is var (rows, layout) && Planner.LooksForFrames(input)
                ? ReadingFrames.Find(_sets, rows, layout, _work)
                : null;
        var plan = Planner.For(input with { Coding = _frames?.Summary }, _options);
        _anchored = Planner.TriesAnchor(plan, input, _options) ? new AnchoredAligner(_wholes.Set, _work) : null;
        return _anchored is null ? plan : Planner.WithAnchor(plan, _anchored.GappedShare);
    }

    private PairSummary SampledPairs()
    {
        var (pairs, _) = Sample(Numbers.Spaced(_wholes.Count, Planner.SampledRows));
        if (_wholes.Count > Planner.SampledRows && pairs is not { Identity: >= Planner.ChainIdentity })
        {
            // Reads in a long chain overlap only their neighbours, which a tree has side by side.
            var tree = WordTree.Of(_wholes.Sequences, _work);
            var (near, areStaggered) = Sample([.. tree.LeavesBelow(tree.Root).Take(Planner.SampledRows).Order()]);
            pairs = pairs is null || (areStaggered && near?.Identity >= Planner.ChainIdentity) ? near : pairs;
        }
        return pairs ?? new PairSummary(0, 0);
    }

    private (PairSummary? Pairs, bool AreStaggered) Sample(int[] rows)
    {
        byte[][] sets = Array.ConvertAll(rows, row => _sets[row]);
        var tree = WordTree.Of(_wholes.Among(rows).Sequences, _work);
        var layout = TreeAligner.Align(sets, tree, new BaseModel(sets, Planner.BaseModel(_options)), _work);
        _sample ??= (rows, layout);

        return (PairSummary.Median(sets, layout), layout.Width > Planner.ChainWidth * sets[^1].Length);
    }

    /// <summary>The one place that dispatches on a route. Each joiner has its own kind of guide tree.</summary>
    private Draft Join(Plan plan, Dendrogram? given)
    {
        ushort[][] codes = _wholes.Set.Codes;
        var parameters = plan.Parameters;
        switch (plan.Route)
        {
            case AlignmentRoute.OneSequence:
                return new Draft(Layout.Single(codes[0].Length)) { Confidence = [.. codes[0].Select(_ => 1.0)] };
            case AlignmentRoute.Seeded:
                return new Draft(JoinBetweenSeeds(plan, given));
            case AlignmentRoute.Consistency when plan.Code is not null:
                return CodonAligner.Join(_wholes.Sequences, _frames!.Summary, _options, _work);
            case AlignmentRoute.Anchored:
                return new Draft(_anchored!.Align());
            case AlignmentRoute.Backbone:
                return new BackboneAligner(codes, _wholes, parameters, _work).Align();
            case AlignmentRoute.Segments:
                Draft Segments(Dendrogram? own) => new(SegmentAligner.Align(codes, _wholes, own, parameters, _work));
                var segments = Segments(given);
                return _options.RebuildTree
                    ? Segments(AlignedTree.OfCodes(_wholes.Set, segments.Layout, _work))
                    : segments;
            default:
                // Progressive, Consistency and FoldedRna differ only in their parameters.
                var clusters = new ClusterAligner(codes, _wholes, parameters, _work);
                var tree = given ?? SimilarityTree.Of(codes, _wholes.Set.Costs.Size, _work);
                var draft = clusters.Align(tree, followsTree: given is not null);
                if (!_options.RebuildTree)
                {
                    return draft;
                }
                var rebuilt = AlignedTree.OfCodes(_wholes.Set, draft.Layout, _work);
                int changed = AlignedTree.ChangedJoins(tree, rebuilt);
                _work.Note($"The rebuilt tree changes {changed} of {codes.Length - 1} joins.");
                return changed == 0 ? draft : clusters.Align(rebuilt, followsTree: true);
        }
    }

    private Layout JoinBetweenSeeds(Plan plan, Dendrogram? tree)
    {
        var model = new BaseModel(_sets, Planner.BaseModel(_options));
        Layout Joined() => TreeAligner.Align(_sets, tree ??= WordTree.Of(_wholes.Sequences, _work), model, _work);
        var layout = tree is null && _sample?.Rows.Length == _sets.Length ? _sample.Value.Layout : Joined();
        if (plan.Code is null)
        {
            return layout;
        }
        _sets = _frames!.Phased(_sets, layout, _work);
        return HasInnerGaps(layout, 0) ? Joined() : layout;
    }

    /// <summary>Joins by consistency have refined their units already, while they held the probabilities.</summary>
    private Draft Refine(Plan plan, Draft draft) =>
        plan.Route == AlignmentRoute.Seeded ? SeededRefinement.Of(_wholes.Sequences, _sets, draft.Layout, plan, _work)
        : _wholes is { JoinsByModel: true, JoinsBySeeds: false } && plan.Route != AlignmentRoute.Segments
            ? _work.Aside(_wholes.Count, () => LooseEnds.Attach(draft))
        : draft;

    private Draft Place(Plan plan, Draft draft)
    {
        AlignedGroup[] pieces =
        [
            .. Numbers
                .Range(_distinct.Count)[_wholes.Count..]
                .Select(row => AlignedGroup.Single(row, _distinct.Sequences[row].Length)),
        ];
        if (pieces.Length == 0)
        {
            return draft;
        }
        Draft By(IPlacer placer)
        {
            var (all, gained) = placer.Add(new AlignedGroup(Numbers.Range(_wholes.Count), draft.Layout), pieces);
            return draft.Widened(all.Layout.Reorder(all.Rows), gained);
        }
        var placed = By(IPlacer.For(_distinct, plan.Parameters, _work));
        if (plan.Code is null || !HasInnerGaps(placed.Layout, _wholes.Count))
        {
            return placed;
        }
        byte[][] phased = _frames!.Phased(Sets(_distinct), placed.Layout, _work);
        return By(new SeededPlacer(_distinct.Sequences, plan.Parameters.Bases, _work) { Phased = phased });
    }

    private static bool HasInnerGaps(Layout layout, int fromRow) =>
        layout.Rows.Skip(fromRow).Any(row => row.Runs.Any(run => run.Slot > 0 && run.Slot < layout.Width - row.Total));

    /// <summary>Joins between seeds keep no probabilities, so a sample of their pairs is weighed afterwards.</summary>
    private double[]? Confidence(Plan plan, Draft draft)
    {
        bool hasPieces = _distinct.Count > _wholes.Count;
        if (
            plan.Route != AlignmentRoute.Seeded
            && !(_distinct.JoinsBySeeds && hasPieces && draft.Confidence is not null)
        )
        {
            return draft.Confidence;
        }
        byte[][] sets = hasPieces ? Sets(_distinct) : _sets;
        double[] found = ColumnConfidence.Of(
            sets,
            draft.Layout,
            new BaseModel(_sets, Planner.BaseModel(_options)),
            _work
        );
        if (_wholes.Count == 1)
        {
            // Where no piece lies, nothing is aligned with the one whole row, and so nothing can be wrong.
            int[] residues = draft.Layout.ResiduesByColumn();
            Array.ForEach(draft.Layout.Columns(0), column => found[column] = residues[column] == 1 ? 1 : found[column]);
        }
        return [.. found.Select((own, column) => draft.Confidence?[column] is > 0 and double known ? known : own)];
    }

    private byte[][] Sets(JoinSetting rows) => _work.Map(rows.Count, null, row => Letters.Sets(rows.Sequences[row]));
}
