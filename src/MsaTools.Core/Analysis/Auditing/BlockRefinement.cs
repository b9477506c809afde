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
        int[] depths = best.Alignment.Layout.ResiduesByColumn();
        bool StandsAlone(SuspectRange suspect)
        {
            var row = best.Alignment.Rows[suspect.Row];
            int copies = refinement!._copies[refinement._places[suspect.Row]].Length;
            int[] columns = row.Gaps.Columns(row.Sequence.Length)[suspect.Residues.Start..suspect.Residues.End];
            return 2 * columns.Count(column => depths[column] <= copies) > columns.Length;
        }

        // What was taken out of the alignment no longer looks suspect, but the user must know of it.
        var apart = first.Suspects.Where(suspect => suspect.Kind == FindingKind.Unrelated && StandsAlone(suspect));
        return new Audited(
            best.Alignment with
            {
                Plan = plan,
            },
            [.. apart.Select(suspect => suspect with { IsSure = true, IsSetApart = true }), .. best.Suspects]
        );
    }

    private Audited Better(Audited draft, bool movesAll)
    {
        var mended = Audited.Of(Realigned(draft, movesAll), _code, _work);
        bool isBetter =
            mended.Weight < draft.Weight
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
