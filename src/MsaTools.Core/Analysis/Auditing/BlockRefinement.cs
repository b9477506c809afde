using MsaTools.Aligners.Heuristic.Refining.ByBlocks;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>
/// The stage before the audit: joins the rows of suspect ranges again by the blocks that they share, and keeps the
/// result against which there is less evidence.
/// </summary>
internal sealed class BlockRefinement
{
    /// <summary>Leaving rows apart clears any suspicion, so pairs of rows must also stay about as alike.</summary>
    private const double MostLost = 0.005;

    /// <summary>
    /// A row that is moved alone is compared with the partners of suspect ranges, and with so many others.
    /// </summary>
    private const int OtherWitnesses = 8;

    private readonly LetterCode _code;
    private readonly Work _work;
    private readonly bool _isOfGenes;

    /// <summary>
    /// The rows of each distinct sequence, longest first. So copies stay alike, in any order of the input.
    /// </summary>
    private readonly int[][] _copies;

    /// <summary>Each row's place among them.</summary>
    private readonly int[] _places;

    private BlockRefinement(Alignment alignment, LetterCode code, Work work)
    {
        _code = code;
        _work = work;
        _isOfGenes = alignment.IsOfGenes;
        _copies =
        [
            .. Numbers
                .Range(alignment.Count)
                .GroupBy(row => alignment.Rows[row].Residues, StringComparer.OrdinalIgnoreCase)
                .OrderByDescending(group => group.Key.Length)
                .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase)
                .Select(group => group.ToArray()),
        ];
        _places = new int[alignment.Count];
        for (int place = 0; place < _copies.Length; place++)
        {
            Array.ForEach(_copies[place], row => _places[row] = place);
        }
    }

    /// <summary>The best alignment that was found, and the suspect ranges that are left.</summary>
    public static Audited Refine(Audited first, LetterCode code, Work work)
    {
        BlockRefinement? refinement = null;
        var best = first;
        foreach (bool movesAll in (bool[])[true, false])
        {
            var moved = movesAll ? Enumerable.Range(0, best.Alignment.Count) : best.SuspectRows;
            if (best.Weight > 0 && Planner.Mends(best.Alignment, moved, best.Weight))
            {
                refinement ??= new BlockRefinement(first.Alignment, code, work);
                best = refinement.Better(best, movesAll);
            }
        }
        if (ReferenceEquals(best, first))
        {
            return first;
        }
        const string Reason =
            "Rows were joined again by shared blocks, because the first joins left some of those apart.";
        work.Note(Reason);
        var plan = first.Alignment.Plan is { } own ? new AlignmentPlan(own.Route, [.. own.Reasons, Reason]) : null;
        return new Audited(
            best.Alignment with
            {
                Plan = plan,
            },
            [.. refinement!.SetApart(first.Suspects, best.Alignment), .. best.Suspects]
        );
    }

    /// <summary>
    /// What was taken out of the others' columns no longer looks suspect, but the user must know of it.
    /// </summary>
    private IEnumerable<SuspectRange> SetApart(List<SuspectRange> suspects, Alignment mended)
    {
        var layout = mended.Layout;
        int[] depths = layout.ResiduesByColumn();
        var spans = mended.Rows.Select(row => row.Gaps.Span(row.Sequence.Length)).ToList();
        bool IsApart(SuspectRange suspect)
        {
            int copies = _copies[_places[suspect.Row]].Length;
            int[] columns = layout.Columns(suspect.Row)[suspect.Residues.Start..suspect.Residues.End];
            int middle = columns[columns.Length / 2];

            // At the end of a chain of reads, a row has nothing to be aligned with.
            return 2 * columns.Count(column => depths[column] <= copies) > columns.Length
                && spans.Count(span => span.Start <= middle && middle < span.End) > copies;
        }
        return suspects
            .Where(suspect => suspect.Kind == FindingKind.Unrelated && IsApart(suspect))
            .Select(suspect => suspect with { IsSure = true, IsSetApart = true });
    }

    /// <summary>Whether most rows gain a gap out of frame. Blocks know nothing of codons.</summary>
    private static bool BreaksFrames(Alignment draft, Alignment mended)
    {
        static int Shifts(Alignment own) =>
            own.Rows.Sum(row =>
                row.Gaps.Runs.Count(run => run.Length % 3 != 0 && run.Slot > 0 && run.Slot < row.Sequence.Length)
            );
        return 2 * (Shifts(mended) - Shifts(draft)) > draft.Count;
    }

    private Audited Better(Audited draft, bool movesAll)
    {
        var mended = Audited.Of(Realigned(draft, movesAll), _code, _work);
        bool isBetter =
            mended.Weight < draft.Weight
            && !(_isOfGenes && BreaksFrames(draft.Alignment, mended.Alignment))
            && PairLogOdds.Gain(draft.Alignment, mended.Alignment, _code, _work) > -MostLost;
        return isBetter ? mended : draft;
    }

    private Alignment Realigned(Audited audited, bool movesAll)
    {
        var (draft, suspects) = audited;
        AlignedRow[] rows = Array.ConvertAll(_copies, own => draft.Rows[own[0]]);
        var aligner = new PartialOrderAligner(
            Array.ConvertAll(rows, row => _code.Spell(row.Sequence)),
            _code,
            new Layout(draft.Length, Array.ConvertAll(rows, row => row.Gaps)),
            _work
        );
        foreach (var suspect in suspects.Where(suspect => suspect.Kind == FindingKind.Unrelated))
        {
            aligner.Loosen(_places[suspect.Row], suspect.Residues);
        }
        int[] all = Numbers.Range(rows.Length);
        int[] moved = movesAll ? all : [.. audited.SuspectRows.Select(row => _places[row]).Distinct().Order()];
        int[] witnesses =
        [
            .. suspects
                .Where(suspect => suspect.Partner is not null)
                .Select(suspect => _places[suspect.Partner!.Row])
                .Union(Numbers.Spaced(rows.Length, OtherWitnesses))
                .Except(moved)
                .Order(),
        ];
        var (layout, origins) = aligner.Align(moved, witnesses);
        AlignedRow[] placed = [.. draft.Rows.Select((row, index) => row with { Gaps = layout.Rows[_places[index]] })];
        return Alignment.FromRows(placed, draft.Terms, _work).DescribedAs(draft) with
        {
            Confidence = draft.Confidence is { } known ? [.. origins.Select(origin => origin.Confidence(known))] : null,
        };
    }
}
