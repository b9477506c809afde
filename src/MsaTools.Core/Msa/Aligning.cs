using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Local;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Merging;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Aligners.Planning;
using MsaTools.Analysis.Auditing;
using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Seeds;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>The likeliest alignment, by the route that suits the input, as Invoke-ProgressiveAlignment.</summary>
    /// <remarks>The result is audited. What could not be mended stands in its findings.</remarks>
    public static Alignment Align(
        IEnumerable<Sequence> sequences,
        ProgressiveOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        var code = options.GeneticCode is { } number ? new GeneticCode(number) : null;
        var all = Some(sequences);
        var draft = Oriented(all, new(options.Reorient, Alphabet: options.Alphabet), job, (own, work) =>
            code is null
                ? ProgressiveAligner.Align(own, options, work)
                : new CodonAligner(own, options, work).Align(code)
        );

        var work = WorkOf(job);
        var alphabet = work.Aside(all.Count, () => JoinSetting.AlphabetOf(all, options));
        if (LetterCode.Of(alphabet) is not { } letters)
        {
            return draft;
        }
        var audited = Audited.Of(draft, letters, work);
        var refined = Planner.RefinesByBlocks(options) ? BlockRefinement.Refine(audited, letters, work) : audited;
        return Audit.Report(refined, alphabet, work);
    }

    /// <summary>Gusfield's center star, with a bound, as Invoke-CenterStar.</summary>
    public static Alignment AlignStar(
        IEnumerable<Sequence> sequences,
        StarOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Require(options.CliqueSize is >= 2 and <= 4, "CliqueSize must be 2, 3 or 4.");
        var scheme = options.Scoring ?? ScoringScheme.UnitCost;
        return Oriented(Some(sequences), new(options.Reorient, scheme), job, (own, work) =>
        {
            RequireRow(options.Center, own.Count);
            var star = Aligners.Certified.Star.CenterStar.Align(
                own,
                scheme,
                work,
                options.CenterSelection,
                options.Center
            );
            return options.CliqueSize == 2 ? star : CliqueStar.Improve(star, options.CliqueSize, options.Center, work);
        });
    }

    /// <summary>The best sum of pairs, or the best found and a bound, as Invoke-ExactSPAlignment.</summary>
    public static Alignment AlignExact(
        IEnumerable<Sequence> sequences,
        ExactOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        var all = Some(sequences);
        var terms = PairTerms.Of(
            all.Count,
            options.Scoring,
            options.Previous?.Terms,
            options.Weight,
            options.PairScoring
        );
        return Oriented(all, new(options.Reorient, terms.Scheme), job, (own, work) =>
        {
            // Rows that were turned no longer fit the alignment that they came from.
            var start = options.InitialAlignment ?? (ReferenceEquals(own, all) ? options.Previous : null);
            var set = new EncodedSet(own, terms.Scheme);
            return new ExactAligner(set, terms, options with { InitialAlignment = start }, work).Align();
        });
    }

    /// <summary>The best alignment of two sequences, as Invoke-PairwiseAlignment.</summary>
    public static Alignment AlignPair(
        IEnumerable<Sequence> sequences,
        PairwiseMode mode = PairwiseMode.Global,
        AlignerOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        var scheme = options.Scoring ?? ScoringScheme.UnitCost;
        bool isLocal = mode == PairwiseMode.Local;
        return Oriented(Some(sequences), new(options.Reorient, isLocal ? null : scheme), job, (own, work) =>
            isLocal ? PairwiseAlignment.Local(own, scheme, work) : PairwiseAlignment.Global(own, scheme, work)
        );
    }

    /// <summary>
    /// The block that all share, as Invoke-LocalAlignment. The default is the alphabet's usual matrix.
    /// </summary>
    public static Alignment AlignLocal(
        IEnumerable<Sequence> sequences,
        AlignerOptions? options = null,
        JobOptions? job = null
    )
    {
        static ScoringScheme Similarity(Alphabet alphabet) =>
            alphabet == Alphabet.Text
                ? new ScoringScheme(new ScoringOptions { Objective = Objective.Maximize })
                : JoinSetting.UsualScheme(alphabet);

        options ??= new();
        return Oriented(Some(sequences), new(options.Reorient), job, (own, work) =>
            LocalAligner.Align(own, options.Scoring ?? Similarity(Alphabets.Detect(own)), work)
        );
    }

    /// <summary>An alignment in which each edge of a tree is optimal, as Invoke-TreeConsistentAlignment.</summary>
    public static Alignment AlignEdges(
        IEnumerable<Sequence> sequences,
        EdgeOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Require(options.Tree is null || options.Edges is null, "Give Edges or Tree, not both.");
        var scheme = options.Scoring ?? ScoringScheme.UnitCost;
        return Oriented(Some(sequences), new(options.Reorient, scheme), job, (own, work) =>
        {
            foreach (var (first, second) in options.Edges ?? [])
            {
                RequireRow(first, own.Count);
                RequireRow(second, own.Count);
            }
            var set = new EncodedSet(own, scheme);
            int[] parents =
                options.Tree is { } tree ? tree.Parents(own)
                : options.Edges is { } edges ? TreeEdges.From(edges, own)
                : TreeEdges.Spanning(own, scheme, work);
            return Alignment.FromLayout(set, TreeConsistent.Align(set, parents, work), work) with
            {
                Method = "TreeConsistent",
            };
        });
    }

    /// <summary>Leaves and ancestors on a tree, by default from neighbour joining, as Invoke-TreeAlignment.</summary>
    public static TreeAlignment AlignAncestors(
        IEnumerable<Sequence> sequences,
        GuideTree? tree = null,
        ScoringScheme? scoring = null,
        JobOptions? job = null
    )
    {
        var all = Some(sequences);
        var work = WorkOf(job);
        var scheme = TreeObjective.Scheme(scoring, null, work);
        FragmentWarning.Check(all, scheme, job?.Source, work);

        // Nothing is turned here, but wrong strands and origins are warned of.
        StrandFlips.Of(all, Alphabet.Auto, Reorientation.None, job?.Source, work);
        var unnamed = job is null ? null : job with { Source = null };
        tree ??= BuildTree(MeasureMatrix(all, new() { Scoring = scheme }, unnamed), TreeMethod.NeighborJoining, job);
        return new TreeObjective(all, tree, scheme, work).Align();
    }

    /// <summary>Joins alignments and adds sequences, keeping the columns that exist, as Merge-Alignment.</summary>
    public static Alignment Merge(
        IEnumerable<Alignment> alignments,
        IEnumerable<Sequence>? added = null,
        MergeOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Alignment[] all = [.. alignments];
        Require(all.Length > 0, "There is nothing to merge. Give at least one alignment.");
        Require(
            !(options.Exact && options.KeepLength),
            "An exact join scores every residue, and KeepLength drops some."
        );
        var joins = new ProgressiveOptions
        {
            Alphabet = options.Alphabet,
            Scoring = options.Scoring,
            Band = options.Band,
            Patterns = options.Patterns,
            IsExact = options.Exact,
        };
        IReadOnlyList<Sequence> more = [.. added ?? []];
        if (Array.TrueForAll(all, alignment => alignment.Unit == TextUnit.Event))
        {
            // The new runs bring evidence, and lines that have no kind yet.
            var runs = new Queue<Sequence>(
                Coded([.. all.SelectMany(own => own.Sequences), .. more], TextUnit.Event, WorkOf(job))
            );
            all = Array.ConvertAll(all, own => own.Relabel((row, _) => row with { Sequence = runs.Dequeue() }));
            more = [.. runs];
        }
        return AlignmentMerger.Merge(all, more, joins, options.KeepLength, WorkOf(job), options.AdjustDirection);
    }

    /// <summary>Improves the score by realigning across the edges of a tree, as Optimize-Alignment.</summary>
    public static Alignment Refine(Alignment alignment, int? maxIterations = null, JobOptions? job = null) =>
        Refinement.Optimize(alignment, maxIterations ?? Refinement.UsualRounds, WorkOf(job));

    /// <summary>Parts of related sequences, to be aligned apart and merged, as Split-Sequence.</summary>
    public static IEnumerable<SequencePart> Split(
        IEnumerable<Sequence> sequences,
        int count,
        Reorientation reorient = Reorientation.None,
        JobOptions? job = null
    )
    {
        Require(count >= 1, "The count of parts must be at least 1.");
        var work = WorkOf(job);
        var all = Some(sequences.Select(sequence => sequence.Plain()));
        if (reorient != Reorientation.None)
        {
            all = StrandFlips.Of(all, Alphabet.Auto, reorient, job?.Source, work).Apply(all);
        }
        return SequencePart.Split(all, count, job?.Source, work);
    }

    /// <summary>Texts as sequences of words or lines. Those that are to be compared go in one call.</summary>
    public static IReadOnlyList<Sequence> Tokenize(IEnumerable<Sequence> texts, TextUnit unit) =>
        Coded(Some(texts), unit, WorkOf(null));

    /// <summary>
    /// What every aligner does first and last: strands and origins are settled, and the rows say how.
    /// </summary>
    private static Alignment Oriented(
        IReadOnlyList<Sequence> all,
        InputChecks checks,
        JobOptions? job,
        Func<IReadOnlyList<Sequence>, Work, Alignment> align
    )
    {
        var work = WorkOf(job);
        var turns = StrandFlips.Of(all, checks.Alphabet, checks.Reorient, job?.Source, work);
        if (checks.WholeRows is { } scheme)
        {
            FragmentWarning.Check(all, scheme, job?.Source, work);
        }
        var result = align(turns.Apply(all), work) with { Source = job?.Source };
        return turns.Length == 0
            ? result
            : result.Relabel((row, i) => row with { IsReversed = turns[i].IsReversed, Rotation = turns[i].Rotation });
    }

    /// <param name="Reorient">What may be turned.</param>
    /// <param name="WholeRows">The scheme, if it scores whole rows, which pieces of a sequence do not suit.</param>
    /// <param name="Alphabet">The alphabet, if it was named.</param>
    private sealed record InputChecks(
        Reorientation Reorient,
        ScoringScheme? WholeRows = null,
        Alphabet Alphabet = Alphabet.Auto
    );
}
